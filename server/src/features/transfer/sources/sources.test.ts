import { pbkdf2Sync } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { tempFile } from '../../../../../test/support/files.ts'
import { FIREBASE, readFiles, readText, sample } from '../../../../../test/support/imports.ts'
import { parseForeignHash } from '../../../platform/hashing/foreign-hash.ts'

const textOf = (name) => readFileSync(sample(name), 'utf8')

describe.each([
  'auth0-users.csv',
  'better-auth.csv',
  'clerk.csv',
  'django-auth_user.csv',
  'supabase-psql-copy.csv',
  'wordpress-phpmyadmin.csv',
  'laravel-phpmyadmin.csv',
])('%s gives the same users', (name) => {
  test.each([
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['with CR for line ends', (text) => text.replace(/\r?\n/g, '\r')],
    ['with its header in capitals', (text) => text.replace(/.*/, (line) => line.toUpperCase())],
    ['with month names', (text) => text.replace(/2023-04-05[ T]/g, '5 April 2023 ')],
  ])('%s', async (_, save) => {
    expect((await readText(save(textOf(name)))).rows).toEqual((await readText(textOf(name))).rows)
  })
})

describe('Keycloak', () => {
  const credential = (type, secret, data) => ({
    type,
    secretData: JSON.stringify(secret),
    credentialData: JSON.stringify(data),
  })
  const realm = (user) =>
    JSON.stringify({ users: [{ email: 'a@example.com', realmRoles: ['admin'], ...user }] })
  const otp = { subType: 'totp', digits: 6, period: 30, algorithm: 'HmacSHA1' }

  test('its admin role opens nothing unasked', async () => {
    const { rows, notices } = await readText(realm({}))
    expect([rows[0].roles, notices.join()]).toEqual([[], expect.stringContaining('--keep-admins')])
    expect((await readText(realm({}), { keepAdmins: true })).rows[0].roles).toEqual(['admin'])
  })

  test.each([
    ['pbkdf2', 'sha1'],
    ['pbkdf2-sha256', 'sha256'],
    ['pbkdf2-sha512', 'sha512'],
  ])('%s is read with its salt decoded', async (algorithm, digest) => {
    const salt = Buffer.alloc(16, 250)
    const value = pbkdf2Sync('pässword', salt, 100, 64, digest).toString('base64')
    const data = { algorithm, hashIterations: 100 }
    const credentials = [credential('password', { value, salt: salt.toString('base64') }, data)]
    const { rows } = await readText(realm({ credentials }))
    const { verify } = parseForeignHash(rows[0].columns.passwordHash)
    expect([(await verify('pässword')).matches, (await verify('other')).matches]).toEqual([
      true,
      false,
    ])
  })

  test("an authenticator app is kept, unless its codes are not Keyturn's", async () => {
    const read = (data) =>
      readText(realm({ credentials: [credential('otp', { value: '12345678901234567890' }, data)] }))
    expect((await read(otp)).rows[0].totp.secret).toBe('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ')
    await expect(read({ ...otp, digits: 8 })).rejects.toThrow('--ignore-column credentials.otp')
  })

  test.each([
    [{ credentials: [credential('webauthn', {}, {})] }, 'credentials.webauthn'],
    [{ requiredActions: ['UPDATE_PASSWORD'] }, 'requiredActions.UPDATE_PASSWORD'],
  ])('what Keyturn cannot enforce stops the import: %#', async (user, column) => {
    await expect(readText(realm(user))).rejects.toThrow(column)
    expect((await readText(realm(user), { ignoreColumn: [column] })).brief).toEqual([
      'a@example.com',
    ])
  })
})

describe('Firebase', () => {
  test('its hashes need the parameters, of which no message quotes any', async () => {
    const read = (flags) => readFiles([sample('firebase.json')], flags)
    await expect(read({})).rejects.toThrow('--firebase-config FILE')
    const config = textOf('firebase-config.txt')
    for (const [text, cause] of [
      [config.replace('rounds', 'x'), 'rounds or mem_cost'],
      [config.replace('14', '22'), 'would stall the server'],
      [config.replace(/(BwcH){8}/, ''), 'not as long as the signer key'],
    ]) {
      const { message } = await read({ firebaseConfig: tempFile(text) }).catch((error) => error)
      expect(message).toContain(cause)
      expect(message).not.toContain('BwcH')
    }
  })

  test('its CSV has no header, and leaves the commas of custom claims unquoted', async () => {
    const text = textOf('firebase.csv')
      .replace('Quill,,', 'Quill,,1234')
      .replace('false,,', 'false,{"plan":"pro","seats":3},')
    expect((await readText(text, FIREBASE)).rows[0]).toMatchObject({
      columns: { appMetadata: { plan: 'pro', seats: 3 } },
      identities: [{ provider: 'google', subject: '1234' }],
    })
  })
})

test('Clerk: a TOTP secret is kept, an unknown hasher refused, and the lack of bans is said', async () => {
  const text = textOf('clerk.csv')
    .replace(',,$2a', ',jbswy3dpehpk3pxp,$2a')
    .replace(/bcrypt\s*$/, 'md5')
  const { rows, notices } = await readText(text)
  expect(rows).toMatchObject([
    { totp: { secret: 'JBSWY3DPEHPK3PXP' } },
    expect.stringMatching('md5'),
  ])
  expect(notices.join()).toContain('does not say who is banned')
})

test('Better Auth: a ban that has run out bars nobody', async () => {
  const text = textOf('better-auth.csv').replace('1,NULL,NULL', '1,spam,2020-01-01 00:00:00')
  expect((await readText(text)).rows[1].columns.isActive).toBe(true)
})

test('Better Auth: a ban with a zero date never ends, and an open date is asked about', async () => {
  const until = (time) => textOf('better-auth.csv').replace('1,NULL,NULL', `1,spam,${time}`)
  expect((await readText(until('0000-00-00 00:00:00'))).rows[1].columns.isActive).toBe(false)
  expect((await readText(until('2999-01-01'))).rows[1].columns.isActive).toBe(false)
  await expect(readText(until('12/1/2026'))).rejects.toThrow('--date-order')
})

test.each([
  [{ _id: 'a', role: 'admin', banned: false }, []],
  [{ roles: ['admin'], image: 'a.png' }, ['admin']],
])("Better Auth's admin is told from Keyturn's own: %j", async (rest, roles) => {
  const user = { email: 'a@example.com', emailVerified: true, createdAt: '2024-01-01', ...rest }
  expect((await readText(JSON.stringify(user))).rows[0].roles).toEqual(roles)
})

test('Auth0: identities are read from the text of a cell', async () => {
  const cell = '"[{""provider"":""google-oauth2"",""user_id"":""12""}]"'
  const { rows } = await readText(`user_id,email,identities\nauth0|1,a@example.com,${cell}`)
  expect(rows[0].identities).toMatchObject([{ provider: 'google', subject: '12' }])
})

test("Django: another model's columns fall under the rule too", async () => {
  const rows = JSON.parse(textOf('django-dumpdata.json'))
  rows.push({ model: 'app.profile', pk: 1, fields: { user: 1, banned: true } })
  await expect(readText(JSON.stringify(rows))).rejects.toThrow('"app.profile.banned"')
})
