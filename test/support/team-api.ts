import { createHash } from 'node:crypto'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { listen } from './ports.ts'

export const tokensNumbered = (n: number) => ({
  access_token: `access-${n}`,
  refresh_token: `refresh-${n}`,
  token_type: 'bearer' as const,
  expires_in: 900,
})

/** What arrived. `text` is the start of the body. */
function describeRequest({ method, url, headers }: IncomingMessage, body: Buffer) {
  const sha256 = createHash('sha256').update(body).digest('hex')
  return { method, url, headers, text: body.toString('utf8', 0, 500), bytes: body.length, sha256 }
}

/**
 * A team's own API on a real socket, open to every origin. It also grants every refresh, so that it
 * can be a client's `baseUrl`. A path that is not listed here echoes its request.
 */
export async function startTeamApi() {
  const seen: ReturnType<typeof describeRequest>[] = []
  const open = new Set<ServerResponse>()
  let refreshes = 0

  const http = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-headers', '*, authorization')
    response.setHeader('access-control-allow-methods', '*')
    if (request.method === 'OPTIONS') return response.end()

    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const { status = 200, to, bytes } = Object.fromEntries(searchParams)
    const echo = describeRequest(request, await buffer(request).catch(() => Buffer.alloc(0)))
    const json = (body, code = status) =>
      response
        .writeHead(Number(code), { 'content-type': 'application/json' })
        .end(JSON.stringify(body))
    function stayOpen() {
      open.add(response.on('close', () => open.delete(response)))
    }
    const routes = {
      '/api/v1/auth/refresh': () => json(tokensNumbered(++refreshes)),
      '/redirect': () => response.writeHead(Number(status), { location: to }).end(),
      '/download': () => response.end(Buffer.alloc(Number(bytes), 7)),
      '/silent': stayOpen,
      '/endless': () => [
        stayOpen(),
        response.writeHead(Number(status), { 'content-type': 'text/event-stream' }).write('first'),
      ],
      '/cut': () => response.write('first', () => response.destroy()),
      '/picky': () => json(echo, request.headers.authorization === 'Bearer access-0' ? 401 : 200),
    }
    if (!pathname.endsWith('/refresh')) seen.push(echo)
    ;(routes[pathname] ?? (() => json(echo)))()
  })
  onTestFinished(() => http.close().closeAllConnections())

  /** `open` holds the answers that neither side has ended. */
  return { url: `http://127.0.0.1:${await listen(http)}`, seen, open, refreshes: () => refreshes }
}
