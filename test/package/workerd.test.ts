import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { PASSWORD, rawApi } from '../support/http.ts'
import { listen } from '../support/ports.ts'
import { startProgram } from '../support/programs.ts'
import { startServer } from '../support/server.ts'
import { pack, projectWith, writeFiles } from './project.ts'

const WORKER = `
  import { createAuthClient } from '@keyturn/sdk'
  import { createServerAuth } from '@keyturn/sdk/ssr'
  import { createTokenVerifier } from '@keyturn/sdk/verify'

  const verifier = createTokenVerifier({ baseUrl: KEYS_URL, issuer: KEYTURN_URL })
  const keyturn = createServerAuth({ baseUrl: KEYTURN_URL, appUrl: 'https://app.example.com' })
  const realNow = Date.now
  const routes = {
    async client(credentials) {
      const auth = createAuthClient({ baseUrl: KEYTURN_URL })
      await auth.login(credentials)
      const { error } = await auth.refresh()
      const me = await (await auth.fetch(KEYTURN_URL + '/api/v1/auth/me')).json()
      return [error, me.email, (await auth.logout()).error, await auth.getSession()]
    },
    async render(credentials, request) {
      const signedIn = await keyturn.handle(request, async (auth) =>
        Response.json(await auth.login(credentials)),
      )
      const [cookie] = signedIn.headers.get('set-cookie').split(';')
      const page = await keyturn.handle(new Request(request.url, { headers: { cookie } }), async (auth) =>
        Response.json((await auth.getSession()).claims.sub),
      )
      return page.json()
    },
    verify: async ({ token }) => (await verifier.verify(token)).error?.code ?? 'ok',
    // Answers, and so ends, while its download of the keys is under way.
    abandon: ({ token }) => Promise.race([verifier.verify(token), scheduler.wait(300)]),
    advanceClock: ({ ms }) => void (Date.now = () => realNow() + ms),
  }

  export default {
    async fetch(request) {
      const route = routes[new URL(request.url).pathname.slice(1)]
      return Response.json((await route(await request.json(), request)) ?? null)
    },
  }`

const CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2026-01-01",
      )),
      (name = "internet", network = (allow = ["local"])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`

async function startWorker(urls) {
  const cwd = await projectWith(await pack('sdk'), 'workerd')
  await build({
    stdin: { contents: WORKER, resolveDir: cwd },
    define: Object.fromEntries(Object.entries(urls).map(([name, url]) => [name, `"${url}"`])),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    outfile: join(cwd, 'worker.js'),
  })
  writeFiles(cwd, { 'config.capnp': CONFIG })
  const binary = createRequire(join(cwd, 'package.json'))('workerd').default
  const workerd = startProgram(binary, ['serve', 'config.capnp', '--control-fd=1'], { cwd })
  onTestFinished(async () => void (await workerd.kill()))
  const [, port] = await workerd.printed(/"port":(\d+)/)
  return `http://127.0.0.1:${port}`
}

/** Stands between the verifier and the keys, to hold them back or to hand out others. */
async function startKeyServer(keyturnUrl) {
  const keys = { url: '', isHeld: false, set: undefined }
  keys.set = await (await fetch(`${keyturnUrl}/.well-known/jwks.json`)).json()
  const http = createServer((_, response) => keys.isHeld || response.end(JSON.stringify(keys.set)))
  onTestFinished(() => http.close().closeAllConnections())
  keys.url = `http://127.0.0.1:${await listen(http)}`
  return keys
}

test('the client, `handle` and the verifier work in workerd, which drops downloads', async () => {
  const server = await startServer()
  const keys = await startKeyServer(server.url)
  const url = await startWorker({ KEYTURN_URL: server.url, KEYS_URL: keys.url })
  const call = async (route, input) =>
    (await fetch(`${url}/${route}`, { method: 'POST', body: JSON.stringify(input) })).json()
  const { signUp, login } = rawApi(server)
  const { email, id } = await signUp()
  const token = (await login(email)).body.tokens.access_token

  expect(await call('client', { email, password: PASSWORD })).toEqual([null, email, null, null])
  expect(await call('render', { email, password: PASSWORD })).toBe(id)

  keys.isHeld = true
  await call('abandon', { token })
  keys.isHeld = false
  expect(await call('verify', { token })).toBe('ok')
  expect(await call('verify', { token: `${token.slice(0, -8)}AAAAAAAA` })).toBe('TOKEN_INVALID')

  // The reload behind a request is dropped too, and a withdrawn key must not live on through that.
  keys.isHeld = true
  await call('advanceClock', { ms: 6 * 60_000 })
  expect(await call('verify', { token })).toBe('ok')
  keys.isHeld = false
  keys.set.keys = keys.set.keys.map((key) => ({ ...key, kid: 'another' }))
  await call('advanceClock', { ms: 7 * 60_000 })
  await expect.poll(() => call('verify', { token }), { timeout: 30_000 }).toBe('TOKEN_INVALID')
})
