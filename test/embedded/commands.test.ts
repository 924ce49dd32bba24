import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createAuthClient } from '@keyturn/sdk'
import { createFileStorage } from '@keyturn/sdk/node'
import { expect, test } from 'vitest'
import { tryChunkedBodies } from '../support/chunked.ts'
import { tempFolder } from '../support/files.ts'
import { PASSWORD, rawApi } from '../support/http.ts'
import { startInstance } from '../support/instances.ts'
import { freePort } from '../support/ports.ts'
import { keyturn, ROOT, succeed } from '../support/programs.ts'

test('`keyturn dev` keeps users and sessions through a restart and a SIGKILL, and keeps others out', async () => {
  const options = { cwd: tempFolder(), env: { PORT: String(await freePort()) } }
  let server = await startInstance('dev', options)
  const api = rawApi(server)
  expect(server.output.stdout).toContain(`${server.url}/docs`)
  let tokens = await api.signUp()
  await server.printed(/Mail to ada@example.com: Verify/)
  expect(await tryChunkedBodies(server.url)).toEqual(['INVALID_CREDENTIALS', 'PAYLOAD_TOO_LARGE'])

  expect(await keyturn(['dev'], options)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Port \d+ is in use\. .*\n$/),
  })
  expect(await keyturn(['dev'], { ...options, env: { PORT: '0' } })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^The data folder .* is in use by another Keyturn process\. .*\n$/,
    ),
  })

  for (const [signal, status] of [
    ['SIGKILL', null],
    ['SIGINT', 0],
  ]) {
    tokens = (await api.refresh(tokens.refresh_token)).body
    expect((await server.kill(signal)).status).toBe(status)
    server = await startInstance('dev', options)
    expect((await api.getMe(tokens.access_token)).body.email).toBe('ada@example.com')
  }
  expect([
    (await api.refresh(tokens.refresh_token)).status,
    (await api.login('ada@example.com')).status,
  ]).toEqual([200, 200])
})

test("the README's example runs, and clients in several processes outlive their tokens together", async () => {
  const cwd = tempFolder()
  await keyturn(['users', 'create', 'bo@example.com'], { cwd, input: PASSWORD })
  const { url } = await startInstance('dev', {
    cwd,
    env: { KEYTURN_ACCESS_TTL_SECONDS: '2' },
  })
  const run = (script) =>
    succeed(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT })
  const [, example, printed] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(
    readFileSync(join(ROOT, 'README.md'), 'utf8'),
  )
  expect(await run(example.replace('http://localhost:3000', url))).toBe(printed)

  const folder = tempFolder()
  const auth = createAuthClient({ baseUrl: url, storage: createFileStorage(folder) })
  await auth.login({ email: 'bo@example.com', password: PASSWORD })
  await sleep(2100)
  const tool = `
    import { createAuthClient } from '@keyturn/sdk'
    import { createFileStorage } from '@keyturn/sdk/node'
    const auth = createAuthClient({ baseUrl: '${url}', storage: createFileStorage(${JSON.stringify(folder)}) })
    for (let i = 0; i < 10; i++) process.stdout.write((await auth.refresh()).error?.code ?? '.')`
  expect(await Promise.all([run(tool), run(tool), run(tool)])).toEqual(
    Array(3).fill('.'.repeat(10)),
  )
  expect((await auth.getMe()).data.email).toBe('bo@example.com')
})

test('one message names every setting at fault, from the environment or .env', async () => {
  const cwd = tempFolder()
  writeFileSync(
    join(cwd, '.env'),
    Buffer.from('\uFEFFKEYTURN_SECRET=short\r\nPORT=80\r\n', 'utf16le'),
  )
  const { status, stderr } = await keyturn(['serve'], { cwd, env: { PORT: 'eighty' } })
  expect([status, stderr.match(/(?<=- )\w+/g)]).toEqual([
    1,
    ['PORT', 'KEYTURN_SECRET', 'DATABASE_URL'],
  ])
  expect(stderr).not.toContain('short')
})

test('the setting after an indented comment in .env is read', async () => {
  const cwd = tempFolder()
  writeFileSync(join(cwd, '.env'), 'PORT=80\n  # for now\nKEYTURN_REQUIRE_VERIFIED_EMAIL=maybe\n')
  const { stderr } = await keyturn(['serve'], { cwd })
  expect(stderr).toContain('KEYTURN_REQUIRE_VERIFIED_EMAIL must be true or false')
})
