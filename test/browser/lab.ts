import { createServer } from 'node:http'
import { build } from 'esbuild'
import { onTestFinished } from 'vitest'
import { sql } from '../support/database.ts'
import { PASSWORD } from '../support/http.ts'
import { listen } from '../support/ports.ts'
import { startServer } from '../support/server.ts'
import { newDevice } from './harness.ts'

export const ada = { email: 'ada@example.com', password: PASSWORD }

/** The built SDK as a script, which defines the global `Keyturn`. */
export async function sdkScript(): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: "export * from '@keyturn/sdk'", resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'Keyturn',
    write: false,
  })
  return outputFiles[0].text
}

/**
 * Pages with a client, `auth`, and no app around it, and the real server on another origin.
 * `/worker.js` makes the same client, and `/elsewhere` has none.
 */
export async function startLab(transport: string) {
  const sdk = await sdkScript()
  const http = createServer(({ url }, response) => {
    const options = JSON.stringify({ baseUrl: server.url, transport })
    const script = `${sdk}; self.auth = Keyturn.createAuthClient(${options})`
    const page = url === '/elsewhere' ? 'Elsewhere' : '<script src="/page.js"></script>'
    const isScript = url.endsWith('.js')
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html')
    response.end(isScript ? script : page)
  })
  onTestFinished(() => http.close().closeAllConnections())
  const appUrl = `http://localhost:${await listen(http)}`
  const server = await startServer({ settings: { KEYTURN_APP_URL: appUrl } })

  const device = await newDevice()
  const page = await device.open(appUrl)
  await page.evaluate((user) => auth.register(user), ada)
  const session = async () =>
    (await sql(server.services, 'SELECT generation, revoked_at FROM keyturn_sessions'))[0]
  return { appUrl, server, device, page, session }
}

/** Holds back each request to the server until `gate` resolves for it. */
export function holdRequests({ http }, gate: (request) => Promise<unknown> | undefined) {
  const [listener] = http.listeners('request')
  http.removeAllListeners('request').on('request', async (request, response) => {
    await gate(request)
    listener(request, response)
  })
}

/** Calls a method of `auth` in a page or a worker, and gives its error's code or "ok". */
export const call = (place, method: string, input?: object) =>
  place.evaluate(
    async ([method, input]) => (await auth[method](input)).error?.code ?? 'ok',
    [method, input],
  )
