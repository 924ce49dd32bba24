import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAuthClient } from '@keyturn/sdk'
import { createFileStorage } from '@keyturn/sdk/node'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { tempFolder } from '../support/files.ts'
import { inParallel } from '../support/http.ts'
import { createMemoryStorage } from '../support/memory-storage.ts'
import { ROOT, succeed } from '../support/programs.ts'
import { ada, baseUrl, bo, codeOf, signedIn } from './harness.ts'

afterEach(() => void vi.unstubAllGlobals())

const refuse = () => {
  throw new Error('The storage is forbidden or full')
}

test.each([
  ['throws at every touch', { getItem: refuse, setItem: refuse, removeItem: refuse }],
  [
    'rejects',
    {
      getItem: async () => refuse(),
      setItem: async () => refuse(),
      removeItem: async () => refuse(),
    },
  ],
  ['is full', { ...createMemoryStorage(), setItem: refuse }],
  ['is corrupt', { getItem: () => '{"vers', setItem: refuse, removeItem: refuse }],
])('memory takes over when the storage %s', async (_, storage) => {
  const { auth } = await signedIn({ storage, onStorageError() {} })
  for (const call of ['refresh', 'refresh', 'getMe', 'logout'])
    expect(await codeOf(auth[call]())).toBe('ok')
  expect(await auth.getSession()).toBe(null)
})

test('a storage that fills up does not hand back the spent token', async () => {
  const { auth, storage } = await signedIn({ onStorageError() {} })
  storage.setItem = refuse
  for (const call of ['refresh', 'refresh', 'refresh', 'getMe'])
    expect(await codeOf(auth[call]())).toBe('ok')
})

test('a session stored in format 1 opens, with its key', async () => {
  const { client, mock } = await signedIn()
  const key = 'k'.repeat(43)
  const value = {
    ...(await mock.issueTokens(bo)),
    id: 'a sign-in',
    key,
    claims: { sub: 'bo' },
    receivedAt: 1,
  }
  const storage = createMemoryStorage(
    new Map([[`keyturn:bearer:${baseUrl}`, JSON.stringify({ version: 1, value })]]),
  )
  expect((await client({ storage }).getMe()).data.email).toBe(bo.email)
  expect(mock.calls('refresh')[0].headers['idempotency-key']).toBe(key)
  expect(JSON.parse([...storage.items.values()][0]).version).toBe(1)
})

test('a session in a later format is neither misread nor removed', async () => {
  const { storage, client } = await signedIn()
  const [[name, text]] = storage.items
  const later = text.replace('"version":1', '"version":2')
  storage.setItem(name, later)
  expect([await codeOf(client().getMe()), storage.getItem(name)]).toEqual([
    'NOT_AUTHENTICATED',
    later,
  ])
})

test('two clients in a server process share nothing, even where Node has a localStorage', async () => {
  const global = createMemoryStorage()
  vi.stubGlobal('localStorage', global)
  const { auth, client } = await signedIn({ storage: undefined })
  const other = client()
  expect(await other.getSession()).toBe(null)
  await other.login(bo)
  expect([(await auth.getMe()).data.email, global.items.size]).toEqual([ada.email, 0])
})

test('creating a client does no I/O', async () => {
  const touch = vi.fn()
  createAuthClient({
    baseUrl,
    transport: 'cookie',
    fetch: touch,
    storage: { getItem: touch, setItem: touch, removeItem: touch },
  })
  await new Promise(setImmediate)
  expect(touch).not.toHaveBeenCalled()
})

test('a client that has been used keeps no process alive', async () => {
  const script = `
    const { createAuthClient } = require('@keyturn/sdk')
    const auth = createAuthClient({ baseUrl: '${baseUrl}', fetch: async () => Response.json({}) })
    auth.subscribe(() => {})
    auth.setSession({ access_token: 'a.b.c', expires_in: 900 }).then(() => auth.getMe()).then(() => {
      process.stdout.write(JSON.stringify(process.getActiveResourcesInfo().filter((name) => !/Pipe|CloseReq/.test(name))))
    })`
  expect(await succeed(process.execPath, ['-e', script], { cwd: join(ROOT, 'test') })).toBe('[]')
})

describe('file storage', () => {
  test('files are private, and a reader never sees half of one', async () => {
    const folder = join(tempFolder(), 'sessions')
    const storage = createFileStorage(folder)
    const texts = [...'ab'].map((letter) => letter.repeat(200_000))
    await storage.setItem('key', texts[0])
    const read = await inParallel(
      20,
      async (i) =>
        (await Promise.all([storage.setItem('key', texts[i % 2]), storage.getItem('key')]))[1],
    )
    expect(read.every((text) => texts.includes(text))).toBe(true)

    const paths = [folder, ...readdirSync(folder).map((name) => join(folder, name))]
    expect(paths.map((path) => (statSync(path).mode & 0o777).toString(8))).toEqual(['700', '600'])
  })

  test('the lock of a process that died is taken over', async () => {
    const folder = tempFolder()
    const storage = createFileStorage(folder)
    const [lock] = await storage.lock('key', async () => readdirSync(folder))
    writeFileSync(join(folder, lock), 'a dead process')
    utimesSync(join(folder, lock), 0, 0)
    await storage.lock('key', async () => {})
    expect(readdirSync(folder)).toEqual([])
  })
})
