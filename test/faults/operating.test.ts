import { once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { PASSWORD, rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { freePort } from '../support/ports.ts'
import { KEYTURN, keyturn, startProgram } from '../support/programs.ts'
import { withDatabaseServer } from './harness.ts'

const newDatabase = withDatabaseServer()

async function openSocket({ url }) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  await once(socket, 'connect')
  return socket
}

const body = JSON.stringify({ email: 'ada@example.com', password: PASSWORD })
const head = `POST /api/v1/auth/register HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n`

test('on SIGTERM a request under way is finished, and no new one is taken', async () => {
  const server = await (await newDatabase()).serve()
  const socket = await openSocket(server)
  socket.write(`${head}Expect: 100-continue\r\n\r\n`)
  await once(socket, 'data')
  const answer = text(socket)

  const ended = server.kill('SIGTERM')
  await server.printed(/Keyturn is stopping/)
  await expect.poll(() => fetch(`${server.url}/healthz`).catch(() => 'refused')).toBe('refused')
  socket.write(body)
  expect([await answer, (await ended).status]).toEqual([expect.stringContaining('201 Created'), 0])
})

test.each([
  ['headers', head],
  ['body', `${head}\r\n{`],
])('a client that stalls in its %s is cut off', async (_, beginning) => {
  const socket = await openSocket(
    await (await newDatabase()).serve({ KEYTURN_REQUEST_TIMEOUT_SECONDS: '1' }),
  )
  socket.write(beginning)
  expect(await text(socket)).toContain('408')
})

test('a health check in HTTP/1.0, with no Host header, is answered', async () => {
  const socket = await openSocket(await (await newDatabase()).serve())
  socket.write('GET /readyz HTTP/1.0\r\n\r\n')
  expect(await text(socket)).toContain('200 OK')
})

test('metrics are served on their own port, and never on the public one', async () => {
  const port = await freePort()
  const server = await (await newDatabase()).serve({ KEYTURN_METRICS_PORT: String(port) })
  const { signUp, refresh } = rawApi(server)
  const { refresh_token } = await signUp()
  for (let i = 0; i < 2; i++) await refresh(refresh_token)

  const { body } = await send(`http://127.0.0.1:${port}/metrics`)
  expect(body).toContain(
    'keyturn_request_duration_seconds_count{operation="refresh",status="401",code="TOKEN_REVOKED"} 1',
  )
  expect(body).toContain('keyturn_refresh_reuses_total 1')
  expect((await send(`${server.url}/metrics`)).status).toBe(404)
})

test('without SMTP_URL the start says what will not work, and there is no /dev', async () => {
  const server = await (await newDatabase()).serve()
  expect(server.output.stdout).toMatch(/SMTP_URL is not set.*password reset/)
  expect((await send(`${server.url}/dev/mail.json`)).status).toBe(404)
})

test('a running server publishes the key that `keys rotate` adds', async () => {
  const { serve, env } = await newDatabase()
  const { url } = await serve()
  const rotate = (KEYTURN_SECRET) =>
    keyturn(['keys', 'rotate'], { env: { ...env, KEYTURN_SECRET } })
  expect((await rotate('w'.repeat(32))).stderr).toContain('KEYTURN_SECRET is not the secret')
  const [, kid] = /The key (\S+)/.exec((await rotate(SECRET)).stdout)
  const published = async () =>
    (await send(`${url}/.well-known/jwks.json`)).body.keys.map(({ kid }) => kid)
  await expect
    .poll(published, { timeout: 30_000, interval: 500 })
    .toEqual([expect.any(String), kid])
})

test('on a terminal, `users create` makes no user until the password is typed twice alike', async () => {
  const { env, serve } = await newDatabase()
  const command = `"${process.execPath}" "${KEYTURN}" users create ada@example.com`
  const type = (input) =>
    startProgram('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
      env,
      input,
    }).ended

  expect(await type(`${PASSWORD}x\n${PASSWORD}\n`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('The two passwords differ'),
  })
  expect((await type(`${PASSWORD}\n${PASSWORD}\n`)).status).toBe(0)
  expect((await rawApi(await serve()).login('ada@example.com')).status).toBe(200)
})
