import { expect, test } from 'vitest'
import { loadConfig } from './config.ts'

const DATABASE_URL = 'mysql://user:p%23ss@db.example.com/app'

test('production is closed by default, and development stays on loopback', () => {
  const serve = loadConfig({ DATABASE_URL, KEYTURN_SECRET: 'x'.repeat(32) }, 'serve')
  expect(serve).toMatchObject({
    development: false,
    profiles: [],
    metricsPort: undefined,
    rateLimit: 20,
    refreshGraceSeconds: 0,
  })
  expect(serve.database).toMatchObject({
    password: 'p#ss',
    port: 3306,
    database: 'app',
    tlsMode: 'PREFERRED',
  })
  expect(loadConfig({}, 'dev')).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    profiles: { length: 4 },
  })
})

test("the pool has the size of its setting, or else that of the URL's connection_limit", () => {
  const sizeWith = (more) =>
    loadConfig({ DATABASE_URL: `${DATABASE_URL}?connection_limit=4`, ...more }, 'dev')
      .databaseLimits.poolSize
  expect([sizeWith({}), sizeWith({ KEYTURN_DATABASE_POOL_SIZE: '7' })]).toEqual([4, 7])
})

test.each([
  [{ KEYTURN_PASSKEY_RP_ID: 'Example.com' }, []],
  [{ KEYTURN_PASSKEY_RP_ID: 'ample.com' }, [expect.stringContaining('will refuse passkeys')]],
  [{ KEYTURN_ADMIN_SECOND_FACTOR: 'true' }, [expect.stringContaining('no administrator can')]],
])('with %o, the start warns of what cannot work', (more, warnings) => {
  const given = {
    DATABASE_URL,
    KEYTURN_SECRET: 'x'.repeat(32),
    KEYTURN_APP_URL: 'https://app.example.com',
  }
  expect(loadConfig({ ...given, ...more }, 'serve').warnings).toEqual(warnings)
})

test.each([
  ['HOST', '0.0.0.0', 'loopback'],
  ['DATABASE_URL', 'postgres://db.example.com/app', 'a URL like mysql://'],
  ['DATABASE_URL', 'mysql://user:p#ss@db.example.com/app', 'percent-encoded'],
  ['KEYTURN_ALLOWED_ORIGINS', '*', 'origins like'],
  ['KEYTURN_ALLOWED_ORIGINS', 'https://*.com', 'origins like'],
  ['KEYTURN_ALLOWED_ORIGINS', 'https://pr-*.example.com', 'origins like'],
  ['KEYTURN_ALLOWED_ORIGINS', 'localhost:5173', 'origins like'],
  ['KEYTURN_ALLOWED_ORIGINS', 'https://app.example.com/home', 'without a path'],
  ['KEYTURN_ALLOWED_REDIRECTS', 'javascript://example.com/%0A', 'URLs like'],
  ['KEYTURN_ALLOWED_REDIRECTS', 'https://app.example.com/*', 'URLs like'],
  ['KEYTURN_ALLOWED_REDIRECTS', 'localhost:5173/back', 'URLs like'],
  ['KEYTURN_TRUSTED_PROXIES', 'proxy', 'ranges like'],
  ['KEYTURN_PASSKEY_RP_ID', 'https://example.com', 'without a scheme'],
  ['KEYTURN_PASSKEY_RP_ID', '127.0.0.1', 'IP address'],
  ['KEYTURN_PROFILES', 'flat,round', 'one of flat'],
  ['KEYTURN_ARGON2_MEMORY_KIB', '1024', 'from 19456'],
  ['KEYTURN_REQUIRE_VERIFIED_EMAIL', 'ture', 'true or false'],
  ['KEYTURN_COOKIE_SAME_SITE', 'none', 'https'],
  ['GOOGLE_ISSUER', 'http://accounts.example.com', 'http only on loopback'],
])('%s=%s is refused', (name, value, cause) => {
  expect(() => loadConfig({ [name]: value }, 'dev')).toThrow(new RegExp(`- ${name} .*${cause}`))
})
