import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { dumpDatabase } from '../support/database.ts'
import { tempFile } from '../support/files.ts'
import { rawApi } from '../support/http.ts'
import { exportText, FIREBASE, importFiles, SAMPLE_PASSWORD, sample } from '../support/imports.ts'
import { startServer } from '../support/server.ts'

// What a login gives, and then what else is stored of that user.
const IN = 200
const BARRED = 'ACCOUNT_INACTIVE'
const NO_PASSWORD = 'INVALID_CREDENTIALS'

const created_at = '2023-04-05T06:07:08.000Z'
const verified = { email_verified: true }
const unverified = { email_verified: false }
const ANA_ID = 'bd46b240-f49d-4fe1-ae60-cff7fc185925'

const auth0 = {
  ana: [IN, { ...verified, external_id: 'auth0|f9c87947e0d28836873c2290', first_name: 'Ana' }],
  banned: [NO_PASSWORD, { is_active: false }],
  new: [IN, { ...unverified, external_id: 'auth0|42' }],
}
const django = {
  ana: [IN, { numeric_id: 1 }],
  argon: [IN, { numeric_id: 2, roles: [] }],
  banned: [BARRED],
  bsha: [IN],
  bplain: [IN],
  social: [NO_PASSWORD, { numeric_id: 6, password_hash: null }],
}
const firebase = {
  ana: [IN, { ...verified, created_at, external_id: 'dbdaa577b8a7ecbb033491826854' }],
  banned: [BARRED],
}
const quoted = (more = {}) => ({
  ana: [IN, { numeric_id: 1, name: 'Zoë "Zo" Quill', ...more }],
  new: [IN, { numeric_id: 2, ...unverified }],
  red: [IN, { numeric_id: 3, name: '"Red" Quill' }],
})
const psql = { ana: [IN, { id: ANA_ID, ...verified }], banned: [BARRED], new: [IN, unverified] }
const excel = (banned = {}) => ({
  ana: [IN, { name: 'Zoë Quill', ...verified }],
  banned: [BARRED, banned],
})
const inApril = { created_at: '2023-04-05T06:07:00.000Z' }

const SAMPLES = [
  ['auth0-users.ndjson auth0-hashes.ndjson', auth0],
  ['auth0-hashes.ndjson auth0-users.ndjson', auth0],
  [
    'auth0-users.csv',
    { ana: [NO_PASSWORD, { name: 'Ana Quill', ...verified }], bo: [NO_PASSWORD] },
  ],
  [
    'supabase-psql-copy.csv',
    {
      ...psql,
      ana: [
        IN,
        {
          id: ANA_ID,
          ...verified,
          roles: [],
          user_metadata: { full_name: 'Ana Quill' },
          app_metadata: { provider: 'email' },
        },
      ],
    },
  ],
  ['firebase.json', firebase, FIREBASE],
  ['firebase.csv', firebase, FIREBASE],
  ['clerk.csv', { ana: [IN, verified], new: [IN, unverified] }],
  ['better-auth.csv', { ana: [IN, verified], banned: [BARRED] }],
  ['django-auth_user.csv', django],
  ['django-dumpdata.json', django],
  [
    'keycloak-users-0.json',
    {
      ana: [IN, { id: '57524b2a-7caa-49e1-ac7e-6fdffbd52ec9', roles: ['editor'], created_at }],
      banned: [BARRED],
    },
  ],
  ['wordpress-phpmyadmin.csv', { ana: [IN, { numeric_id: 1 }], old: [IN], plugin: [IN] }],
  ['laravel-phpmyadmin.csv', quoted(verified)],
  ['laravel-phpmyadmin.json', quoted(verified)],
  ['laravel-mysql-B.tsv', quoted(verified)],
  ['mysql-into-outfile.csv', quoted()],
  [
    'cognito-list-users.json',
    { ana: [NO_PASSWORD, verified], banned: [NO_PASSWORD, { is_active: false }] },
  ],
  ['soft-delete-with-is_active.csv', { ana: [IN], deleted: [BARRED], banned: [BARRED] }],
  ['php-false-as-empty.csv', { ana: [IN], banned: [BARRED] }, { default: { is_active: 'false' } }],
  [
    'mongoexport.jsonl',
    { ana: [IN, { external_id: '1d9758c7bbc65a5e7be4585a', created_at }], banned: [BARRED] },
  ],
  ['mysql-B-bit-column.tsv', { ana: [IN, { name: 'CORP\\ana' }], banned: [BARRED] }],
  ['devise-pepper.csv', { ana: [NO_PASSWORD] }],
  ['psql-copy-text.tsv', psql],
  ['psql-json-agg.json', psql],
  ['excel-unicode.txt', excel()],
  ['excel-utf8-us.csv', excel(inApril)],
  ['excel-ansi-de.csv', excel(inApril), { encoding: 'windows-1252' }],
]

test('every sample is in the table', () => {
  const named = SAMPLES.flatMap(([names]) => names.split(' '))
  const others = readdirSync(sample('')).filter((name) => !named.includes(name))
  expect(others).toEqual(['README.md', 'firebase-config.txt'])
})

// On one server, since to start one takes longer than a sample does.
test('each sample gives its users, who sign in, or do not, as they did before', async () => {
  const server = await startServer()
  const { login } = rawApi(server)
  const stored = async () => (await exportText(server.services)).trim().split('\n').map(JSON.parse)

  for (const [names, users, flags] of SAMPLES) {
    await server.reset()
    const report = await importFiles(server.services, names.split(' ').map(sample), flags)
    expect(report, names).toMatchObject({ imported: Object.keys(users).length, refused: 0 })

    const answers = await Promise.all(
      Object.keys(users).map((name) => login(`${name}@example.com`, SAMPLE_PASSWORD)),
    )
    const rows = await stored()
    for (const [index, [name, [outcome, fields = {}]]] of Object.entries(users).entries()) {
      const { status, body } = answers[index]
      const row = rows.find(({ email }) => email === `${name}@example.com`)
      expect([body.code ?? status, row], `${name} of ${names}`).toMatchObject([outcome, fields])
      if (outcome === IN) expect(row.password_hash, names).toMatch(/^\$argon2id\$/)
    }
  }
})

test("Firebase's signer key is not stored, and its users outlast an export and a new secret", async () => {
  const first = await startServer()
  await importFiles(first.services, [sample('firebase.json')], FIREBASE)
  const text = await exportText(first.services)
  // The key is 64 bytes of 7, and the hash with the key stream would give it away.
  expect((await dumpDatabase(first.services)) + text).not.toMatch(/BwcHBwcH|07070707|DuKgbAc1/)
  await first.close()

  const server = await startServer({
    settings: { KEYTURN_SECRET: 'quite another secret'.repeat(2) },
  })
  await importFiles(server.services, [tempFile(text)])
  const attempt = async (password) =>
    (await rawApi(server).login('ana@example.com', password)).status
  expect([await attempt('wrong'), await attempt(SAMPLE_PASSWORD)]).toEqual([401, 200])
})
