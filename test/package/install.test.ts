import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { expect, onTestFinished, test } from 'vitest'
import { startDatabaseServer } from '../support/database-server.ts'
import { PASSWORD, rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { ROOT, startProgram, succeed, urlOf } from '../support/programs.ts'
import { createScratchDatabase } from '../support/sql.ts'
import { pack, projectWith } from './project.ts'

function runCommand(cwd, command, env = {}) {
  const program = startProgram(join(cwd, 'node_modules/.bin/keyturn'), [command], {
    cwd,
    env: { PORT: '0', HOST: '127.0.0.1', ...env },
  })
  onTestFinished(async () => void (await program.kill()))
  return program
}

test.each([
  ['the tarballs', async () => [await pack('server'), await pack('sdk')], '@keyturn/'],
  // This installs the last commit, whatever the working tree holds.
  ['git', async () => [`git+file://${ROOT}`], 'keyturn/'],
])('installed from %s, the server serves and the SDK signs in', async (_, sources, prefix) => {
  const cwd = await projectWith(...(await sources()))
  expect(['msw', 'react'].filter((name) => existsSync(join(cwd, 'node_modules', name)))).toEqual([])
  const dev = runCommand(cwd, 'dev')
  const url = await urlOf(dev)
  for (const path of [
    'docs',
    'docs/start.js',
    'docs/swagger-ui.css',
    'openapi.json',
    'openapi/flat.json',
    'auth/page.css',
  ]) {
    expect((await send(`${url}/${path}`)).status, path).toBe(200)
  }

  expect((await send(`${url}/console/users`)).body).toContain('../console/assets/console.js')
  for (const [file, text] of Object.entries({
    'console.js': 'Keyturn console',
    'console.css': 'inter.woff2',
    'inter.woff2': 'wOF2',
    'licenses.txt': 'react-dom',
  })) {
    const served = await (await fetch(`${url}/console/assets/${file}`)).text()
    expect(served.includes(text), file).toBe(true)
  }

  const { email } = await rawApi({ url }).signUp()
  for (const [file, load] of [
    ['app.mjs', 'import'],
    ['app.cjs', 'require'],
  ]) {
    const script = `(async () => {
      const { createAuthClient } = await ${load}('${prefix}sdk')
      const { createFileStorage } = await ${load}('${prefix}sdk/node')
      const { createTokenVerifier } = await ${load}('${prefix}sdk/verify')
      const auth = createAuthClient({ baseUrl: '${url}', storage: createFileStorage('sessions') })
      await auth.login({ email: '${email}', password: '${PASSWORD}' })
      const { data } = await createTokenVerifier({ baseUrl: '${url}' }).verify(await auth.getAccessToken())
      console.log(data.aud, (await auth.getMe()).data.email)
    })()`
    writeFileSync(join(cwd, file), script)
    expect(await succeed(process.execPath, [file], { cwd })).toBe(`keyturn ${email}\n`)
  }

  await dev.kill('SIGTERM')
  const mounting = `
    import { createKeyturn } from '${prefix}server'
    const { app, close } = await createKeyturn({ development: true })
    console.log((await app.request('/readyz')).status)
    await close()`
  writeFileSync(join(cwd, 'server.js'), mounting)
  expect(await succeed(process.execPath, ['server.js'], { cwd })).toBe('200\n')
})

test('without its optional packages, `serve` works and `dev` says what it lacks', async () => {
  const cwd = await projectWith('--omit=optional', await pack('server'))
  expect(
    ['lite4mariadb', '@node-rs/argon2'].filter((name) =>
      existsSync(join(cwd, 'node_modules', name)),
    ),
  ).toEqual([])
  expect((await runCommand(cwd, 'dev').ended).stderr).toContain(
    'needs the optional package lite4mariadb',
  )

  const mariadb = await startDatabaseServer('mariadb')
  onTestFinished(mariadb.close)
  const env = {
    DATABASE_URL: await createScratchDatabase(mariadb.url, 'app'),
    KEYTURN_SECRET: SECRET,
  }
  const { signUp, login } = rawApi({ url: await urlOf(runCommand(cwd, 'serve', env)) })
  expect((await login((await signUp()).email)).status).toBe(200)
})

test('both packages pass publint, and the SDK are-the-types-wrong', async () => {
  const [server, sdk] = [
    new Uint8Array(readFileSync(await pack('server'))),
    new Uint8Array(readFileSync(await pack('sdk'))),
  ]
  for (const { buffer } of [server, sdk]) {
    expect(
      (await publint({ pack: { tarball: buffer }, strict: true, level: 'warning' })).messages,
    ).toEqual([])
  }
  const { types, problems } = await checkPackage(createPackageFromTarballData(sdk))
  expect([types.kind, problems]).toEqual(['included', []])
})
