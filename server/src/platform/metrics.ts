export type Metrics = Awaited<ReturnType<typeof createMetrics>>

/** No label comes from a request's text, so the number of series is bounded. */
export async function createMetrics() {
  const { Counter, collectDefaultMetrics, Histogram, Registry } = await import('prom-client')
  const registry = new Registry()
  const registers = [registry]
  collectDefaultMetrics({ register: registry })

  return {
    registry,
    requests: new Histogram({
      name: 'keyturn_request_duration_seconds',
      help: 'Requests by operation, status and error code.',
      labelNames: ['operation', 'status', 'code'],
      buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 5],
      registers,
    }),
    mails: new Counter({
      name: 'keyturn_mail_attempts_total',
      help: 'Attempts at mail by outcome: sent, deferred, refused or expired.',
      labelNames: ['outcome'],
      registers,
    }),
    webhooks: new Counter({
      name: 'keyturn_webhook_attempts_total',
      help: "Attempts at webhooks by the delivery's status after them: delivered, pending or failed.",
      labelNames: ['status'],
      registers,
    }),
    tokenReuses: new Counter({
      name: 'keyturn_refresh_reuses_total',
      help: 'Sessions that were ended because a spent refresh token came back.',
      registers,
    }),
  }
}
