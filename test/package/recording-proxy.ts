import { createServer, type IncomingHttpHeaders, request } from 'node:http'
import { pipeline } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import { listen } from '../support/ports.ts'

const LULL_MS = 1000

interface Exchange {
  method: string
  path: string
  sent: IncomingHttpHeaders
  headers: IncomingHttpHeaders
  body: string
}

/** Stands before an app and keeps all that it answers. Playwright cannot read a prefetch's body. */
export async function startRecordingProxy(port: number) {
  const exchanges: Exchange[] = []
  let ended = 0

  const http = createServer((incoming, outgoing) => {
    const { method, url: path } = incoming
    const sent = { ...incoming.headers, 'accept-encoding': 'identity' }
    const exchange = { method, path, sent, headers: {}, body: '' }
    exchanges.push(exchange)

    const onward = request({ host: '127.0.0.1', port, method, path, headers: sent, agent: false })
    onward.on('response', (answer) => {
      exchange.headers = answer.headers
      answer.on('data', (chunk) => (exchange.body += chunk))
      pipeline(answer, outgoing.writeHead(answer.statusCode, answer.headers), () => {})
    })
    onward.on('error', () => outgoing.destroy())
    onward.on('close', () => ended++)
    incoming.pipe(onward)
  })
  onTestFinished(() => http.close().closeAllConnections())

  return {
    url: `http://localhost:${await listen(http)}`,
    exchanges,

    /** Resolves once no request has been under way for a while. */
    async lull() {
      for (let endedBefore = -1; exchanges.length !== endedBefore; await sleep(LULL_MS)) {
        endedBefore = ended
      }
    },
  }
}
