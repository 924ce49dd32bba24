import { generateKeyPairSync } from 'node:crypto'
import { expect, test } from 'vitest'
import { tempFile } from '../../../../test/support/files.ts'
import { loadConfig } from './config.ts'

const load = (settings) => loadConfig(settings, 'dev')
const pemOf = (namedCurve) =>
  generateKeyPairSync('ec', { namedCurve }).privateKey.export({ format: 'pem', type: 'pkcs8' })

const acme = {
  KEYTURN_OIDC: 'Acme-EU',
  KEYTURN_OIDC_ACME_EU_ISSUER: 'https://id.example.com',
  KEYTURN_OIDC_ACME_EU_CLIENT_ID: 'id',
  KEYTURN_OIDC_ACME_EU_CLIENT_SECRET: 'secret',
}
const apple = {
  KEYTURN_APPLE_CLIENT_ID: 'id',
  KEYTURN_APPLE_TEAM_ID: 't',
  KEYTURN_APPLE_KEY_ID: 'k',
}

test("a provider's settings are found by its id, and its secret may be in a file", () => {
  const { providers, warnings } = load({
    ...acme,
    KEYTURN_OIDC_ACME_EU_CLIENT_SECRET: undefined,
    KEYTURN_OIDC_ACME_EU_CLIENT_SECRET_FILE: tempFile('from a file\n'),
    KEYTURN_OIDC_ACME_EU_DOMAINS: 'Example.com, bücher.example',
  })
  expect(warnings).toEqual([])
  expect(providers).toMatchObject([
    {
      id: 'acme-eu',
      clientSecret: 'from a file',
      domains: ['example.com', 'xn--bcher-kva.example'],
    },
  ])
})

test("a host's own GITHUB_CLIENT_ID, and a provider that is not listed, turn nothing on", () => {
  const { providers, warnings } = load({
    ...acme,
    KEYTURN_OIDC: '',
    GITHUB_CLIENT_ID: 'id',
    GITHUB_CLIENT_SECRET: 's',
  })
  expect(providers).toEqual([])
  expect(warnings).toEqual(Array(3).fill(expect.stringContaining('KEYTURN_OIDC does not list')))
})

test.each(['\n', '\r\n', '\\n', ' '])("Apple's key may have %j for its line ends", (end) => {
  const KEYTURN_APPLE_PRIVATE_KEY = pemOf('P-256').replaceAll('\n', end)
  expect(load({ ...apple, KEYTURN_APPLE_PRIVATE_KEY }).providers).toMatchObject([{ id: 'apple' }])
})

test.each([
  [{ KEYTURN_OIDC: 'github' }, 'KEYTURN_OIDC cannot have the id github'],
  [{ KEYTURN_OIDC: 'a/b' }, 'KEYTURN_OIDC must list ids'],
  [{ KEYTURN_OIDC: 'acme' }, 'KEYTURN_OIDC_ACME_ISSUER is required'],
  [{ ...acme, KEYTURN_OIDC_ACME_EU_ISSUER: 'http://id.example.com' }, 'http only on loopback'],
  [
    {
      ...acme,
      KEYTURN_OIDC_ACME_EU_ISSUER: 'https://id.example.com/.well-known/openid-configuration',
    },
    'must be the issuer itself',
  ],
  [{ ...acme, KEYTURN_OIDC_ACME_EU_DOMAINS: '@example.com' }, 'DOMAINS must be a domain'],
  [{ KEYTURN_GITHUB_CLIENT_ID: 'id' }, 'KEYTURN_GITHUB_CLIENT_SECRET is required with'],
  [{ KEYTURN_MICROSOFT_TENANT: '../other' }, "must be a tenant's id"],
  [apple, 'KEYTURN_APPLE_PRIVATE_KEY is required with'],
  [{ ...apple, KEYTURN_APPLE_PRIVATE_KEY: pemOf('P-384') }, 'the text of a .p8 file'],
  [{ ...apple, KEYTURN_APPLE_PRIVATE_KEY: 'AuthKey.p8' }, 'the text of a .p8 file'],
])('wrong settings stop the start (%#)', (settings, cause) => {
  expect(() => load(settings)).toThrow(cause)
})
