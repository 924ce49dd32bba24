import { createHmac, scryptSync } from 'node:crypto'
import bcrypt from 'bcrypt'
import { describe, expect, test } from 'vitest'
import { parseForeignHash } from './foreign-hash.ts'
import { toStoredFirebaseHash } from './formats/firebase.ts'
import { createHasher } from './hasher.ts'

const hasher = await createHasher({ memoryCost: 1024, timeCost: 1, parallelism: 1 })
const bytes = (text) => Buffer.from(text, 'base64')
const DIGEST = 'A'.repeat(43)
const PHPASS = '$P$9IQRaTwmfeRo7ud9Fh4E2PdI0S3r.L0'

const firebase = toStoredFirebaseHash(
  {
    signerKey: bytes(
      'jxspr8Ki0RYycVU8zykbdLGjFQ3McFUH0uiiTvC8pVMXAn210wjLNmdZJzxUECKbm0QsEmYUSDzZvpjeJ9WmXA==',
    ),
    saltSeparator: bytes('Bw=='),
    rounds: 8,
    memoryCost: 14,
  },
  bytes('lSrfV15cpx95/sZS2W9c9Kp6i/LVgQNDNC/qzrCnh1SAyZvqmZqAjTdn3aoItz+VHjoZilo78198JAdRuid5lQ=='),
  bytes('42xEC+ixf3L2lw=='),
)

const djangoScrypt = `scrypt$16$salt$8$1$${scryptSync('lètmein', 'salt', 64, { N: 16 }).toString('base64')}`

test.each([
  [
    "Django's tests",
    'lètmein',
    'pbkdf2_sha256$390000$seasalt$8xBlGd3jVgvJ+92hWPxi5ww0uuAuAnKgC45eudxro7c=',
  ],
  [
    "passlib's tests",
    'lètmein',
    'bcrypt_sha256$$2a$08$NDjSAIcas.EcoxCRiArvT.MkNiPYVhrsrnJsRkLueZOoV1bsQqlmC',
  ],
  ["phpass's test", 'test12345', PHPASS],
  ["firebase/scrypt's README", 'user1password', firebase],
  ["Django's scrypt layout, made here", 'lètmein', djangoScrypt],
])('the vector of %s takes its password and no other', async (_, password, hash) => {
  expect(await hasher.verify(hash, password)).toEqual({ matches: true, outdated: true })
  for (const wrong of [password.toUpperCase(), `${password}\0`]) {
    expect((await hasher.verify(hash, wrong)).matches).toBe(false)
  }
})

test.each([
  ['\0', bcrypt.hashSync('', 4)],
  ['abc\0abc', bcrypt.hashSync('abc', 4)],
  [' ', `$wp${bcrypt.hashSync(createHmac('sha384', 'wp-sha384').digest('base64'), 4)}`],
])('%j does not pass for the shorter password that has its hash', async (password, hash) => {
  expect((await hasher.verify(hash, password)).matches).toBe(false)
})

test('a password that does have a NUL passes', async () => {
  expect((await hasher.verify(bcrypt.hashSync('ab\0cd', 4), 'ab\0cd')).matches).toBe(true)
})

describe('WordPress', () => {
  test('trims a password, and a stray space is not stored by an upgrade', async () => {
    expect(await hasher.verify(PHPASS, ' test12345 ')).toEqual({ matches: true, outdated: false })
  })

  test('hashes a quote with a backslash before it', async () => {
    const digest = createHmac('sha384', 'wp-sha384').update("it\\'s mine").digest('base64')
    const hash = `$wp${bcrypt.hashSync(digest, 4)}`
    expect(await hasher.verify(hash, "it's mine")).toEqual({ matches: true, outdated: true })
  })

  test('lets other work run during its MD5 loop', async () => {
    let [turns, isDone] = [0, false]
    const verifying = hasher.verify(PHPASS, 'wrong').then(() => {
      isDone = true
    })
    for (; !isDone; turns++) await new Promise(setImmediate)
    await verifying
    expect(turns).toBeGreaterThanOrEqual(8)
  })
})

test.each([
  `pbkdf2_sha256$2000000000$salt$${DIGEST}=`,
  `$pbkdf2-sha512$i=1000001$c2FsdA$${DIGEST}`,
  `scrypt$1048576$salt$8$1$${DIGEST}=`,
  `scrypt$16384$salt$8$1000$${DIGEST}=`,
  `scrypt$2$salt$500000$1$${DIGEST}=`,
  `bcrypt_sha256$$2b$31$${'a'.repeat(53)}`,
  `$wp$2y$15$${'a'.repeat(53)}`,
  PHPASS.replace('$9', '$S'),
  firebase.replace('ln=14', 'ln=30'),
])('%s is too costly, and a login does not run it', async (hash) => {
  expect(parseForeignHash(hash).excess).toBeDefined()
  expect((await hasher.verify(hash, 'password')).matches).toBe(false)
})

test.each([
  'pbkdf2_sha256$1$salt$',
  'pbkdf2_sha256$1$salt$AA==',
  `pbkdf2_sha256$1$salt$${'!'.repeat(44)}`,
  `pbkdf2_sha256$0$salt$${DIGEST}=`,
  'scrypt$16$salt$8$1$====',
  `scrypt$15$salt$8$1$${DIGEST}=`,
  `scrypt$16$salt$0$0$${DIGEST}=`,
  `${'a'.repeat(32)}:`,
  firebase.replace('l=64', 'l=00'),
  PHPASS.slice(0, 12),
  'password',
])('%s is damaged, and matches nothing', async (hash) => {
  expect(parseForeignHash(hash)).toBeUndefined()
  expect((await hasher.verify(hash, 'password')).matches).toBe(false)
})
