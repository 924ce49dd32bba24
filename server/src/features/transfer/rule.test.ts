import { describe, expect, test } from 'vitest'
import { tempFile } from '../../../../test/support/files.ts'
import { readFiles, readText } from '../../../../test/support/imports.ts'

const HASH = `$2b$10$${'a'.repeat(53)}`

/** One column, with a user for each value. */
const csv = (column, ...values) =>
  [`email,${column}`, ...values.map((value, i) => `u${i}@example.com,${value}`)].join('\n')
const jsonl = (...users) =>
  users.map((user, i) => JSON.stringify({ email: `u${i}@example.com`, ...user })).join('\n')

const standing = async (text, flags?) =>
  (await readText(text, flags)).rows.map(({ columns }) => columns.isActive)

describe('a column that may hold a password, an id, verification or a bar', () => {
  test.each([
    ['pwd', csv('pwd', 'x')],
    ['password_salt', csv('password,password_salt', `${HASH},abc`)],
    ['auth', csv('auth', HASH)],
    ['auth', csv('auth', 'a'.repeat(40))],
    ['password', csv('password', 'a'.repeat(32))],
    ['local.password', jsonl({ local: { password: HASH } })],
    ['logins.0.value', jsonl({ logins: [{ value: HASH }] })],
    ['member_id', csv('member_id', '7')],
    ['ref', csv('ref', '019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50')],
    ['mailValidated', csv('mailValidated', '1')],
    ['verified', csv('verified', 'pending')],
    ['can_login', csv('can_login', '1', '0')],
    ['LockoutEnd', csv('LockoutEnd', '', '2999-01-01')],
    ['gesperrt', csv('is_active,gesperrt', '1,0', '1,1')],
    ['ban_reason', csv('ban_reason', '', 'spam')],
    ['kind', csv('kind', 'member', 'Banned')],
    ['status', csv('status', 'active', 'pending')],
    ['status', csv('status', '1', '2')],
    ['status', csv('status', 'active', '')],
    ['settings.suspended', csv('settings', '"{""suspended"":true}"')],
    ['is_active', csv('is_active', '1', '')],
    ['enabled', csv('enabled', '1', '0', 'NULL')],
    ['active', csv('active', '', '')],
    ['logins.0.password', csv('logins', `"[{""password"":""${HASH}""}]"`)],
    ['prefs.banned', csv('prefs', '"{ ""banned"": true }"')],
    ...['id_customer', 'idUser', 'objectid', 'totp_token', 'locked_after_attempts', 'isdel'].map(
      (name) => [name, csv(name, '7')],
    ),
    ['isActive', jsonl({ isActive: true }, {})],
    ['twoFactorEnabled', csv('twoFactorEnabled', '0', '1')],
  ])('%s stops the import, and the flag that it names gets past it: %#', async (name, text) => {
    const { message } = await readText(text).catch((error) => error)
    expect(message).toContain(`"${name}"`)
    const flag = /--(ignore-column|default) ([\w.]+?)(?:=(\w+)|\.\n)/.exec(message)
    const flags = flag[3] ? { default: { [flag[2]]: flag[3] } } : { ignoreColumn: [flag[2]] }
    expect((await readText(text, flags)).brief[0]).toBe('u0@example.com')
  })

  test.each([
    [csv('deleted_at', 'NULL', '2024-02-03 04:05:06')],
    [csv('deleted_at', '0000-00-00 00:00:00', '01/02/2024')],
    [csv('deleted_at', '0', '1709301900')],
    [csv('is_active,isBanned', '1,', '1,1')],
    [csv('banned_until', '2001-01-01', 'infinity')],
    [csv('Status', 'ACTIVE', 'Suspended')],
    [csv('role', 'member', 'banned')],
    [csv('is_active', '', '0')],
    [jsonl({}, { blocked: true })],
    [csv('is_active', '1', ''), { default: { is_active: 'false' } }],
    [csv('gesperrt', '0', '1'), { map: { gesperrt: 'banned' } }],
    [csv('state', '2', '3'), { activeIf: { state: '1,2' } }],
    [jsonl({ state: 'ok' }, {}), { activeIf: { state: 'OK' } }],
    [jsonl({ flags: { off: 0 } }, { flags: { off: 1 } }), { map: { 'flags.off': 'banned' } }],
  ])('lets the first user in and bars the second: %j', async (text, flags) => {
    expect((await standing(text, flags)).map((isActive) => isActive ?? true)).toEqual([true, false])
  })

  test("Keyturn's own column keeps its default where empty cannot mean false", async () => {
    expect(await standing(csv('is_active', '1', '0', ''))).toEqual([true, false, true])
    expect(await standing(jsonl({ is_active: true }, {}))).toEqual([true, true])
  })

  test('the tables of Devise and Laravel need no flag', async () => {
    const devise = csv(
      'id,encrypted_password,reset_password_token,reset_password_sent_at,sign_in_count,confirmation_token,confirmed_at,unconfirmed_email,failed_attempts,unlock_token,locked_at,team_id,two_factor_secret',
      `1,${HASH},${'a'.repeat(64)},2024-01-01,3,abc,2024-01-01,b@example.com,0,abc,,4,`,
    )
    expect((await readText(devise)).rows).toMatchObject([
      { ids: { numericId: 1 }, columns: { passwordHash: HASH, emailVerified: true } },
    ])
  })

  test('an id that is neither a UUID nor an integer is the external id', async () => {
    const { rows } = await readText(csv('id', '007', 'usr_1', '1234567890123456789'))
    expect(rows.map(({ ids }) => ids.externalId)).toEqual(['007', 'usr_1', '1234567890123456789'])
    expect((await readText('{"email":"a@example.com","id":1234567890123456789}')).brief).toEqual([
      expect.stringContaining('all its digits'),
    ])
  })

  test('a stray separator does not push a bar into the next column', async () => {
    const text = csv('name,bio,deleted_at,note', 'Bo,,2024-01-01,,', 'Quill, Ana,,2024-01-01,')
    const { rows } = await readText(text)
    expect(rows).toMatchObject([{ columns: { isActive: false } }, expect.stringMatching('6 cells')])
  })

  test.each([
    [{ banned: { 1: true } }],
    [{ accounts: [{ userId: 1 }, { userId: 1, password: HASH }] }],
  ])('%j beside the users stops the import', async (beside) => {
    const text = JSON.stringify({ users: [{ id: 1, email: 'a@example.com' }], ...beside })
    await expect(readText(text)).rejects.toThrow(`"${Object.keys(beside)}"`)
    expect((await readText(text, { list: 'users' })).brief).toEqual(['a@example.com'])
  })

  test.each([
    [HASH, `1,ana@example.com,email,${HASH}`],
    ['JBSWY3DPEHPK3PXP', csv('name,totp_secret,banned', 'Quill, Ana,JBSWY3DPEHPK3PXP')],
  ])('no message shows %s where it has slipped into another place', async (secret, text) => {
    const { message } = await readText(text).catch((error) => error)
    expect(message).toContain('--')
    expect(message).not.toContain(secret)
  })

  test('a mistyped flag is refused', async () => {
    const text = csv('off', '1')
    await expect(readText(text, { map: { of: 'banned' } })).rejects.toThrow(
      '"of", and there is none',
    )
    await expect(readText(text, { map: { off: 'baned' } })).rejects.toThrow(
      '"baned" is not a column',
    )
  })
})

describe('several files', () => {
  const join = (texts, rowsAtOnce?) =>
    readFiles(
      texts.map((text) => tempFile(text)),
      {},
      rowsAtOnce,
    )

  test.each([1000, 7])('are joined by address, with %i rows in memory', async (rowsAtOnce) => {
    const many = (value) => Array(30).fill(value)
    const { rows } = await join(
      [csv('password', ...many(HASH)), csv('banned', ...many(1), 1)],
      rowsAtOnce,
    )
    expect(new Set(rows.map(({ columns }) => columns.email)).size).toBe(31)
    expect(rows.filter(({ columns }) => columns.passwordHash && !columns.isActive)).toHaveLength(30)
    expect(rows).toHaveLength(31)
  })

  test('are joined by id if one has no address', async () => {
    const { rows } = await join([`user_id,password\n2,${HASH}`, csv('id', 1, 2)])
    expect(rows.map(({ columns }) => [columns.email, columns.passwordHash])).toEqual([
      ['u0@example.com', undefined],
      ['u1@example.com', HASH],
    ])
  })

  test.each([
    [`id,account_id,password\n1,2,${HASH}`, '"account_id" may be the user\'s id'],
    [csv('banned,reason', 'true,spam, twice'), 'on line 2, it has 4 cells'],
  ])("stop where a row may be another user's: %#", async (other, cause) => {
    await expect(join([csv('id', 1, 2), other])).rejects.toThrow(cause)
  })

  test.each([
    [csv('password', HASH.replace('a', 'b')), 'password_hash differs from line 2'],
    [csv('banned', 'perhaps', 0), 'banned must be true or false'],
    ['email\nu0@example.com\nu0@example.com', 'the same user is on line 2 too'],
  ])('refuse a user whom they leave in doubt: %#', async (other, cause) => {
    const { brief } = await join([csv('password', HASH), other])
    expect(brief).toContainEqual(expect.stringContaining(cause))
    expect(brief).not.toContain('u0@example.com')
  })
})
