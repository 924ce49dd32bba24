import { randomUUID } from 'node:crypto'
import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http'
import { ApiError, toProblem } from '#openapi/runtime/api-error.ts'

const MAX_WAIT_MS = 20_000

/**
 * Answers for Keyturn while it starts: it is alive and not ready, and other requests wait a while.
 * The returned function hands them, and all later ones, to the real listener.
 */
export function openWaitingRoom(server: Server): (listener: RequestListener) => void {
  const waiting = new Map<ServerResponse, NodeJS.Timeout>()

  function leave(response: ServerResponse) {
    clearTimeout(waiting.get(response))
    waiting.delete(response)
  }

  function receive({ url }: IncomingMessage, response: ServerResponse) {
    const path = url?.split('?')[0]
    if (path === '/healthz') {
      return send(response, 200, { 'Content-Type': 'application/json' }, { status: 'ok' })
    }
    if (path === '/readyz') return refuse(response)

    const giveUp = () => {
      leave(response)
      refuse(response)
    }
    waiting.set(response, setTimeout(giveUp, MAX_WAIT_MS))
    response.once('close', () => leave(response))
  }

  server.on('request', receive)
  return (listener) => {
    server.off('request', receive).on('request', listener)
    for (const response of waiting.keys()) {
      leave(response)
      listener(response.req, response)
    }
  }
}

function refuse(response: ServerResponse): void {
  const id = randomUUID()
  const starting = new ApiError('UNAVAILABLE', { detail: 'The server is starting.' })
  const { status, headers, body } = toProblem(starting, id)
  send(response, status, { ...headers, 'X-Request-Id': id }, body)
}

function send(response: ServerResponse, status: number, headers: object, body: object): void {
  response.writeHead(status, { ...headers, 'Cache-Control': 'no-store' }).end(JSON.stringify(body))
}
