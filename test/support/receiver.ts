import { createServer, type ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { WebhookEventType } from '../../openapi/generated/schemas.ts'
import { listen } from './ports.ts'

export const ALL_EVENTS = [...WebhookEventType.values]

export interface Received {
  path: string
  headers: Record<string, string>
  body: string
}

/** A team's webhook endpoint on loopback. `answer` gives a status, or does what it likes with the response. */
export async function startReceiver(
  answer: (request: Received, response: ServerResponse) => unknown = () => 204,
) {
  const received: Received[] = []
  const http = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined)
    if (body === undefined) return
    const seen = { path: `${request.url}`, headers: request.headers as Received['headers'], body }
    received.push(seen)
    const status = answer(seen, response)
    if (typeof status === 'number') response.writeHead(status).end()
  })
  const port = await listen(http)
  onTestFinished(() => http.close().closeAllConnections())
  return { url: `http://127.0.0.1:${port}/hook`, port, http, received }
}
