import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { caps } from '#openapi/runtime/caps.ts'
import { readText as read } from '../../../../test/support/imports.ts'
import { createSeenSet } from './seen.ts'
import { readPasswordHash } from './values/hashes.ts'

/** What is stored, where an empty cell and a missing one come to the same. */
const stored = ({ rows }) =>
  rows.map(({ columns, times, roles = [] }) => ({
    ...columns,
    ...times,
    roles,
    emailVerified: columns.emailVerified ?? false,
  }))

const CLEAN = `email,first_name,last_name,email_verified,roles,created_at
zoe@example.com,Zoë,D’Arcy,true,staff,2024-03-01T14:05:00Z
bo@example.com,,Null,false,,
`
const OBJECTS = [
  {
    email: 'zoe@example.com',
    firstName: 'Zoë',
    lastName: 'D’Arcy',
    emailVerified: 1,
    roles: ['staff'],
    createdAt: '2024-03-01T14:05:00Z',
  },
  { email: 'bo@example.com', first_name: null, last_name: 'Null', note: '"}, ] \\' },
]

describe('a file as people export it reads as the clean one does', () => {
  test('the clean one', async () => {
    expect(stored(await read(CLEAN))).toMatchObject([
      {
        firstName: 'Zoë',
        lastName: 'D’Arcy',
        emailVerified: true,
        createdAt: new Date('2024-03-01T14:05Z'),
        roles: ['staff'],
      },
      { firstName: null, lastName: 'Null', emailVerified: false, roles: [] },
    ])
  })

  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ...['utf-16le', 'utf-16be'].flatMap((name) =>
      [true, false].map((addBOM) => [
        `${name}, marked: ${addBOM}`,
        iconv.encode(CLEAN, name, { addBOM }),
      ]),
    ),
    ['Windows-1252, when named', iconv.encode(CLEAN, 'windows-1252'), { encoding: 'windows-1252' }],
    ['semicolons', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['tabs and quotes', CLEAN.replaceAll(',', '\t').replace('Null', '"Null"')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['other headers', CLEAN.replace('email,first_name,last_name', 'E-Mail,First Name,lastName')],
    ['a title', `Users, all of them\nemail\n\n${CLEAN}`],
    ['empty rows', CLEAN.replaceAll('\n', '\n\n,,,,,\n')],
    ['NULL and \\N', CLEAN.replace(',,Null,false,,', ',NULL,Null,false,\\N,0000-00-00 00:00:00')],
    ['1 and 0', CLEAN.replace('true', '1').replace('false', '0')],
    ['1.0 and 0.0', CLEAN.replace('true', '1.0').replace('false', '0.0')],
    ['TRUE and no', CLEAN.replace('true', 'TRUE').replace('false', 'no')],
    ['a MySQL date', CLEAN.replace('T14:05:00Z', ' 14:05:00')],
    [
      'a PostgreSQL date and array',
      CLEAN.replace('T14:05:00Z', ' 15:05:00.000000+01').replace('staff', '{staff}'),
    ],
    ['quotes and spaces', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ['its header twice', CLEAN.replace('\nbo', `\n${CLEAN.split('\n')[0]}\nbo`)],
    [
      'a note of several lines',
      CLEAN.replace('_at', '_at,note')
        .replace('Z\n', 'Z,"a\n""b"",\nc"\n')
        .replace(',,\n', ',,,\n'),
    ],
    ['JSON Lines', OBJECTS.map((user) => JSON.stringify(user)).join('\r\n\r\n')],
    ['indented objects', OBJECTS.map((user) => JSON.stringify(user, null, 2)).join('\n')],
    ['a list in an object', JSON.stringify({ total: 2, tags: ['a'], data: { rows: OBJECTS } })],
    ['a page on each line', OBJECTS.map((user) => JSON.stringify({ users: [user] })).join('\n')],
    ['a named list', JSON.stringify({ a: OBJECTS, b: [{ email: 'x' }] }, null, 1), { list: 'a' }],
    ['a renamed column', CLEAN.replace('email,', 'Adresse,'), { map: { adresse: 'email' } }],
    ...[
      '1 March 2024 14:05',
      '"Mar 1, 2024, 2:05:00 PM"',
      '1. März 2024 14:05',
      '01-Mar-2024 15:05 +0100',
      '"Fri, 01 Mar 2024 14:05:00 GMT"',
      'Fri Mar 01 2024 09:05:00 GMT-0500 (Eastern Standard Time)',
      '1709301900',
      '1709301900000',
    ].map((time) => [`the time ${time}`, CLEAN.replace('2024-03-01T14:05:00Z', time)]),
    ['the day first', CLEAN.replace(/2024.*Z/, '01.03.2024 14:05'), { dateOrder: 'dmy' }],
    ['the month first', CLEAN.replace(/2024.*Z/, '3/1/2024 2:05 PM'), { dateOrder: 'mdy' }],
    ['a JSON array', JSON.stringify(OBJECTS)],
    ['an indented JSON array', `\uFEFF${JSON.stringify(OBJECTS, null, 2)}`],
  ])('with %s', async (_, content, options) => {
    expect(stored(await read(content, options))).toEqual(stored(await read(CLEAN)))
  })
})

test.each([
  [iconv.encode(CLEAN, 'windows-1252'), /Line 2 is not UTF-8.*--encoding windows-1252/],
  [gzipSync(CLEAN), /is compressed/],
  ['\n', /is empty/],
  ['ada@example.com,Ada\n', /CSV header with an email column/],
  ['email,E-mail\na@example.com,', /"email" and "E-mail" both mean email/],
  ['email,id,id\na@example.com,1,2', /"id" and "id \(2\)" both mean id/],
  ['[{"login":"ada"}]', /No column holds the address.*--map NAME=email/],
  [JSON.stringify({ users: OBJECTS, banned: [1] }), /"users", "banned". Name it with --list/],
  ['email,created\na@example.com,01/02/2024', /"created" .*"01\/02\/2024" on line 2.*--date-order/],
  ['email,created\na@example.com,13/02/2024\nb@example.com,02/13/2024', /day first on line 2/],
  [`email\na@example.com\n${'x'.repeat(1_000_001)}\n`, /Line 3 is longer than a million/],
  [`{"users":[\n{"name":"${'x'.repeat(1_000_001)}"}]}`, /line 2 is longer than a million/],
  [`{"a":${'{"a":'.repeat(100_000)}`, /Line 1: this text does not belong/],
])('a file that cannot be read for sure is refused whole: %#', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause)
})

test('what is passed over or assumed is said', async () => {
  const { notices } = await read(
    'Export\nemail,city,banned,created\nada@example.com,Rome,1,2024-01-01',
    { ignoreColumn: ['Banned'] },
  )
  expect(notices).toEqual([
    expect.stringContaining('header is on line 2'),
    expect.stringContaining('"city"'),
    expect.stringContaining('as UTC'),
  ])
})

test.each([
  ['created_at', '01/02/24', 'with its whole year'],
  ['created_at', '2023-02-29', 'must be a date'],
  ['created_at', '45021.25', 'must be a date'],
  ['is_active', 'maybe', 'true or false'],
  ['id', '1.23E+11', 'whole number'],
  ['numeric_id', '007', 'whole number'],
  ['user_metadata', '[1]', 'a JSON object'],
  ['app_metadata', `{"a":"${'x'.repeat(3000)}"}`, 'at most 2048 bytes'],
  ['totp_secret', 'short', 'in base32'],
  ['roles', 'Super Admin', 'lower-case letters'],
  ['name', 'Zo\uFFFD', 'wrong encoding'],
  ['name', 'x'.repeat(101), 'at most 100'],
])('a bad %s is refused with its line: %#', async (column, value, cause) => {
  const { brief } = await read(`email,${column}\n\nada@example.com,${value}\nbo@example.com,`)
  expect(brief).toEqual([expect.stringMatching(`^3: ${column} .*${cause}`), 'bo@example.com'])
})

describe.each([
  ['roles', caps.rolesPerUser],
  ['google_subjects', caps.identitiesPerUser],
])('the cap on %s', (column, most) => {
  const names = (length) => Array.from({ length }, (_, i) => `n${i}`)
  const excess = `${column} has ${most + 1} entries, and a user can have at most ${most}`

  test('refuses the row that is above it', async () => {
    const rows = [
      `ada@example.com,${names(most + 1).join(';')}`,
      `bo@example.com,${names(most).join(';')}`,
    ]
    const { brief } = await read([`email,${column}`, ...rows].join('\n'))
    expect(brief).toEqual([`2: ${excess}`, 'bo@example.com'])
  })

  test('spares a user whom Keyturn exported, and names them', async () => {
    const own = {
      auth_provider: 'password',
      google_subjects: [],
      last_login: null,
      updated_at: null,
    }
    const row = { email: 'ada@example.com', ...own, [column]: names(most + 1) }
    const { rows, notices } = await read(JSON.stringify(row))
    const kept = rows[0].roles ?? rows[0].identities.map(({ subject }) => subject)
    expect(kept.toSorted()).toEqual(row[column].toSorted())
    expect(notices).toEqual([`"ada@example.com" is kept as exported, though ${excess}.`])
  })
})

test.each([
  ['CORP\\\\ana', 'CORP\\ana'],
  ['CORP\\nancy', 'CORP\\nancy'],
  ['\\\\host\\share', '\\\\host\\share'],
  ['"Red" Quill', '"Red" Quill'],
  ['"""Red"" Quill"', '"Red" Quill'],
])('between tabs, %s is the name %s', async (cell, name) => {
  expect((await read(`name\temail\n${cell}\ta@example.com`)).rows[0].columns.name).toBe(name)
})

test('a stray quote or comma costs only its own row', async () => {
  const rows = [
    'a@example.com,"open',
    'b@example.com,',
    'c@example.com,Lee, Jr',
    'd@example.com,shut"',
    'e@example.com,"x"y',
    'f@example.com,"end',
  ]
  expect((await read(['email,note', ...rows].join('\n'))).brief).toEqual([
    '2: a quote is not closed',
    'b@example.com',
    '4: it has 3 cells, and the header has 2',
    'd@example.com',
    expect.stringMatching(/^6: text follows a closing quote/),
    '7: a quote is not closed',
  ])
})

test('broken JSON is reported with its line, and what can be read is kept', async () => {
  const ada = '{"email":"ada@example.com"}'
  expect((await read(`${ada}\n{"email":\n${ada}`)).brief).toEqual([
    'ada@example.com',
    '2: it is not a JSON object',
    'ada@example.com',
  ])
  expect((await read(`[${ada},\n7,\n{"email"`)).brief).toEqual([
    'ada@example.com',
    '2: it is not a JSON object',
    expect.stringMatching(/^3: .* cut off/),
  ])
})

describe('password hashes', () => {
  const bcrypt = (prefix) => prefix + 'a'.repeat(53)
  const argon2 = (cost, version = '$v=19') =>
    `$argon2id${version}$${cost}$c2FsdHNhbHQ$${'A'.repeat(43)}`

  test('standard forms are kept, and prefixes and a missing version made standard', () => {
    for (const hash of [bcrypt('$2a$04$'), bcrypt('$2y$14$'), argon2('m=65536,p=4,t=3')])
      expect(readPasswordHash(hash)).toBe(hash)
    expect(readPasswordHash(bcrypt('{bcrypt}$2b$10$'))).toBe(bcrypt('$2b$10$'))
    expect(readPasswordHash(argon2('m=4096,t=3,p=1', ''))).toBe(argon2('m=4096,t=3,p=1', '$v=16'))
  })

  test.each([
    bcrypt('$2b$15$'),
    argon2('m=1048576,t=1,p=1'),
    argon2('m=65536,t=1000,p=1'),
    argon2('m=65536,t=1,p=64'),
    argon2('m=128,t=20480,p=16'),
  ])('%s is too costly', (hash) => {
    expect(() => readPasswordHash(hash)).toThrow('would stall the server')
  })

  test.each([
    bcrypt('$2x$10$'),
    bcrypt('$2b$03$'),
    bcrypt('$2b$10$').slice(0, 50),
    argon2('m=4,t=1,p=1'),
    argon2('m=08192,t=1,p=1'),
    argon2('m=64,m=64,p=1'),
  ])('%s is no usable hash', (hash) => {
    expect(() => readPasswordHash(hash)).toThrow(/^must be a whole bcrypt .* hash$/)
  })
})

test('the set of seen texts keeps them all as it grows', () => {
  const { addAll } = createSeenSet()
  const texts = Array.from({ length: 5000 }, (_, i) => `text ${i}`)
  expect(texts.flatMap((text) => addAll([text]) ?? [])).toEqual([])
  expect(texts.map((text) => addAll(['new', text]))).toEqual(texts)
})
