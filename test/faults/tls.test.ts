import { expect, test } from 'vitest'
import { rawApi, send } from '../support/http.ts'
import { keyturn } from '../support/programs.ts'
import { withCertificates } from './certificates.ts'
import { flavor, withDatabaseServer } from './harness.ts'
import { startRelay } from './relay.ts'

const makeCertificate = withCertificates()
const NO_TLS = flavor === 'mysql' ? '--tls-version=' : '--skip-ssl'
let authority: string

const newDatabase = withDatabaseServer(async () => {
  const { cert, key } = await makeCertificate('localhost')
  authority = cert
  return [`--ssl-cert=${cert}`, `--ssl-key=${key}`]
})

async function migrateWith({ env }, options) {
  const DATABASE_URL = `${env.DATABASE_URL.replace('127.0.0.1', 'localhost')}?${options}`
  const { status, stderr } = await keyturn(['migrate'], { env: { DATABASE_URL } })
  return status === 0 ? 'connects' : stderr
}

test.each([
  ['', false],
  ['?ssl-mode=DISABLED', true],
])('with the options "%s", an eavesdropper reads the queries: %s', async (options, isRead) => {
  const { env, serve } = await newDatabase()
  const relay = await startRelay(env.DATABASE_URL)
  await rawApi(await serve({ DATABASE_URL: relay.url + options })).signUp('ada@example.com')
  expect(relay.overheard().includes('ada@example.com')).toBe(isRead)
})

test('a certificate is checked when the URL asks for it, in any spelling', async () => {
  const database = await newDatabase()
  const foreign = (await makeCertificate('other')).cert
  for (const options of ['ssl-mode=VERIFY_IDENTITY', 'sslaccept=strict', `ssl-ca=${foreign}`]) {
    expect(await migrateWith(database, options), options).toContain('TLS failed')
  }
  for (const options of ['ssl-mode=REQUIRED', `sslmode=verify-full&sslrootcert=${authority}`]) {
    expect(await migrateWith(database, options), options).toBe('connects')
  }
  expect(await migrateWith(database, 'ssl-mode=VERIFY_CA')).toContain(
    'accepts any public certificate',
  )
})

test('TLS is done without only while the server offers none, and is taken up once it is required', async () => {
  const database = await newDatabase()
  const { dbServer, serve } = database
  await dbServer.restart([NO_TLS])
  const { url } = await serve()
  expect(await migrateWith(database, 'ssl-mode=REQUIRED')).toContain('offers no TLS')

  await dbServer.restart(['--require-secure-transport=ON'])
  expect((await send(`${url}/readyz`)).status).toBe(200)
  expect(await migrateWith(database, 'ssl-mode=DISABLED')).toContain('requires TLS')
})
