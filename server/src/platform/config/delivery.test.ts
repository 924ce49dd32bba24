import { mkdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { tempFile, tempFolder } from '../../../../test/support/files.ts'
import { loadConfig } from './config.ts'

const SECRET = 'x'.repeat(32)
const load = (settings) => loadConfig(settings, 'dev')

test.each([
  ['in double quotes', (value) => `"${value}"`],
  ['in single quotes', (value) => `'${value}'`],
  ['with a line end', (value) => `${value}\r\n`],
  ['between spaces', (value) => ` "${value}" `],
])('a value %s is read as meant', (_, spell) => {
  const settings = {
    PORT: '8080',
    HOST: '127.0.0.1',
    DATABASE_URL: 'mysql://user:password@db/app',
    KEYTURN_FALLBACK_SECRET: '',
    KEYTURN_APP_URL: 'https://app.example.com',
    KEYTURN_REQUIRE_VERIFIED_EMAIL: 'true',
    KEYTURN_PROFILES: 'flat,camel',
    KEYTURN_MAIL_FROM: 'Acme <no-reply@example.org>',
    KEYTURN_AUDIENCE: 'acme',
    SMTP_URL: 'smtps://user:password@mail',
    GOOGLE_CLIENT_ID: 'id',
    GOOGLE_CLIENT_SECRET: 'secret',
  }
  const spelled = Object.entries(settings).map(([name, value]) => [name, spell(value)])
  expect(load(Object.fromEntries(spelled))).toEqual({
    ...load(settings),
    acceptedAudiences: ['acme', spell('acme')],
  })
})

test('a data folder that exists under a name with a stray space is still the one used', () => {
  const KEYTURN_DATA_DIR = `${tempFolder()}/data `
  expect(load({ KEYTURN_DATA_DIR }).dataDir).toBe(KEYTURN_DATA_DIR.trim())
  mkdirSync(KEYTURN_DATA_DIR)
  expect(load({ KEYTURN_DATA_DIR }).dataDir).toBe(KEYTURN_DATA_DIR)
})

test('what Kubernetes adds for Services named keyturn and keyturn-metrics is passed over', () => {
  const added = ['KEYTURN', 'KEYTURN_METRICS'].flatMap((service) => [
    [`${service}_SERVICE_HOST`, '10.0.0.11'],
    [`${service}_SERVICE_PORT`, '3000'],
    [`${service}_SERVICE_PORT_HTTP`, '3000'],
    [`${service}_PORT`, 'tcp://10.0.0.11:3000'],
    [`${service}_PORT_3000_TCP`, 'tcp://10.0.0.11:3000'],
    [`${service}_PORT_3000_TCP_PROTO`, 'tcp'],
    [`${service}_PORT_3000_TCP_PORT`, '3000'],
    [`${service}_PORT_3000_TCP_ADDR`, '10.0.0.11'],
  ])
  expect(load(Object.fromEntries(added))).toEqual(load({}))
})

test('an unknown name gets a warning, without its value', () => {
  const { warnings } = load({
    KEYTURN_REQUIRE_VERIFED_EMAIL: 'true',
    KEYTURN_SMTP_URL: 'smtp://user:password@mail',
    keyturn_secret: SECRET,
    EDITOR: 'vi',
  })
  expect(warnings).toEqual([
    'KEYTURN_REQUIRE_VERIFED_EMAIL is not a setting, and has no effect.',
    'KEYTURN_SMTP_URL is not a setting, and has no effect. Did you mean SMTP_URL?',
    'keyturn_secret is not a setting, and has no effect. Did you mean KEYTURN_SECRET?',
  ])
})

test('secrets come from files', () => {
  const config = loadConfig(
    {
      KEYTURN_SECRET_FILE: tempFile(`${SECRET}\n`),
      KEYTURN_FALLBACK_SECRET_FILE: tempFile(Buffer.from(`\uFEFF${SECRET}y\r\n`, 'utf16le')),
      DATABASE_URL_FILE: tempFile('mysql://user:password@db/app\n'),
      SMTP_URL_FILE: tempFile('smtps://mail\n'),
      GOOGLE_CLIENT_ID: 'id',
      GOOGLE_CLIENT_SECRET_FILE: tempFile('secret\n'),
    },
    'serve',
  )
  expect(config).toMatchObject({
    secret: SECRET,
    fallbackSecret: `${SECRET}y`,
    database: { database: 'app' },
    smtpUrl: 'smtps://mail',
    providers: [{ clientSecret: 'secret' }],
    warnings: [],
  })
})

test('a file that is missing or empty is named', () => {
  expect(() => load({ SMTP_URL_FILE: `${tempFolder()}/none` })).toThrow(/SMTP_URL_FILE .*ENOENT/)
  expect(() => load({ KEYTURN_SECRET_FILE: tempFile('\n') })).toThrow(/SECRET_FILE .*empty/)
})

test("a setting wins over its file, and another program's Google file is left alone", () => {
  const both = (text) => load({ KEYTURN_SECRET: SECRET, KEYTURN_SECRET_FILE: tempFile(text) })
  expect(both(`${SECRET}\n`).warnings).toEqual([])
  expect(both('other')).toMatchObject({
    secret: SECRET,
    warnings: ['KEYTURN_SECRET_FILE has no effect, because KEYTURN_SECRET is set too.'],
  })
  expect(load({ GOOGLE_CLIENT_SECRET_FILE: tempFile('{}') }).providers).toEqual([])
})

test.each([
  ['no-reply@example.org', ''],
  ['<no-reply@example.org>', ''],
  ['Acme no-reply@example.org', 'Acme'],
  ['no-reply@example.org (Acme)', 'Acme'],
  ['"Acme, Inc." <no-reply@example.org>', 'Acme, Inc.'],
  ['Acme, Inc. <no-reply@example.org>', 'Acme, Inc.'],
  ['Acme: Accounts (EU) <no-reply@example.org>', 'Acme: Accounts (EU)'],
  ['"\\"Acme\\" <no-reply@example.org>"', 'Acme'],
  ['help@example.org <no-reply@example.org>', 'help@example.org'],
])('the sender %s is one name and one address', (KEYTURN_MAIL_FROM, name) => {
  expect(load({ KEYTURN_MAIL_FROM })).toMatchObject({
    mailFrom: { name, address: 'no-reply@example.org' },
    warnings: [],
  })
})

test.each(['a@example.org, b@example.org', 'a@example.org, B <b@example.org>'])(
  'of the senders %s the first is used, with a warning',
  (KEYTURN_MAIL_FROM) => {
    expect(load({ KEYTURN_MAIL_FROM })).toMatchObject({
      mailFrom: { address: 'a@example.org' },
      warnings: [expect.stringContaining('KEYTURN_MAIL_FROM')],
    })
  },
)

test('an SMTP password that could travel in the clear gets a warning', () => {
  const warningsOf = (SMTP_URL) => load({ SMTP_URL }).warnings
  expect(warningsOf('smtp://user:hunter2@mail:587')).toEqual([
    expect.stringMatching(/^(?!.*hunter2).*requireTLS=true/),
  ])
  for (const url of ['smtp://mail', 'smtps://u:p@mail', 'smtp://u:p@mail?requireTLS=true']) {
    expect(warningsOf(url)).toEqual([])
  }
})

test.each(['#', '/', '?'])('a %s in the SMTP password never sends mail to another host', (sign) => {
  expect(() => load({ SMTP_URL: `smtps://user:pass${sign}word@mail` })).toThrow('percent-encoded')
  for (const start of ['user:25', 'user:', 'ada@example.com:25', 'user:p@ss']) {
    expect(load({ SMTP_URL: `smtps://${start}${sign}word@mail` })).toMatchObject({
      smtpUrl: undefined,
      warnings: [expect.stringContaining('percent-encoded')],
    })
  }
})

test.each([
  ['https://app.example.org/#/', 'https://app.example.org/#'],
  ['https://app.example.org#', 'https://app.example.org/#'],
  ['https://app.example.org/shop/#!/', 'https://app.example.org/shop/#!'],
])('the app may be at %s, behind a hash router', (KEYTURN_APP_URL, appUrl) => {
  expect(load({ KEYTURN_APP_URL }).appUrl).toBe(appUrl)
})

test.each(['?', '?lang=en', '#/?'])(
  'an app URL that ends in %s is refused, with the reason',
  (end) => {
    expect(() => load({ KEYTURN_APP_URL: `https://app.example.org/${end}` })).toThrow(
      /KEYTURN_APP_URL .*"\?"/,
    )
  },
)

test.each(['?', '#'])('a stray %s after the public URL stays out of links and tokens', (end) => {
  expect(load({ KEYTURN_PUBLIC_URL: `https://auth.example.org/${end}` }).publicUrl).toBe(
    'https://auth.example.org',
  )
})
