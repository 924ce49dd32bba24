import { afterEach, describe, expect, test, vi } from 'vitest'
import { createMemoryStorage } from '../support/memory-storage.ts'
import { ada, bo, codeOf, signedIn } from './harness.ts'

afterEach(() => void vi.restoreAllMocks())

const cause = new Error('The keychain is locked.')
const refuse = () => {
  throw cause
}
const FAILURES = {
  throws: refuse,
  rejects: async () => refuse(),
  hangs: () => new Promise(() => {}),
}

describe.each([
  ['refuses writes', refuse],
  ['drops writes in silence', () => {}],
])('a server render whose storage %s', (_, write) => {
  const readOnly = ({ getItem }) => ({ getItem, setItem: write, removeItem: write })

  test('can refresh again and again, and the saved session goes on', async () => {
    const { auth, client, storage } = await signedIn({ onStorageError() {} })
    const render = client({ storage: readOnly(storage) })
    for (const call of ['refresh', 'refresh', 'refresh', 'getMe']) {
      expect(await codeOf(render[call]())).toBe('ok')
    }
    expect([await codeOf(auth.refresh()), await codeOf(auth.refresh())]).toEqual(['ok', 'ok'])
  })

  test('spends nothing with refresh: false', async () => {
    const { client, storage, mock, refreshes } = await signedIn()
    const render = client({ storage: readOnly(storage), refresh: false })
    expect(await codeOf(render.getMe())).toBe('ok')
    mock.expireAccessTokens()
    expect([await codeOf(render.getMe()), await codeOf(render.refresh()), refreshes()]).toEqual([
      'TOKEN_EXPIRED',
      'REFRESH_DISABLED',
      0,
    ])
  })
})

describe.each(Object.entries(FAILURES))('with a storage that %s', (how, fail) => {
  async function start() {
    const errors = []
    const stage = await signedIn({
      timeoutMs: how === 'hangs' ? 1000 : 0,
      onStorageError: (error) => errors.push(error),
    })
    return { ...stage, errors }
  }

  test('a sign-in lives in memory, and the app hears that it was not saved', async () => {
    const { client, errors } = await start()
    const auth = client({ storage: { ...createMemoryStorage(), setItem: fail } })
    expect(await codeOf(auth.login(bo))).toBe('ok')
    expect((await auth.getMe()).data.email).toBe(bo.email)
    expect(errors).toMatchObject([
      {
        message: 'The storage could not save the session.',
        cause: how === 'hangs' ? { name: 'TimeoutError' } : cause,
      },
    ])
  })

  test('a logout that cannot read the session gives an error', async () => {
    const { client, storage } = await start()
    const auth = client({ storage: { ...storage, getItem: fail } })
    expect(await codeOf(auth.logout())).toBe('STORAGE_FAILED')
  })

  test('a logout that cannot remove it gives an error, tells the server, and can be repeated', async () => {
    const { auth, client, storage } = await start()
    const copy = client({ storage: createMemoryStorage(new Map(storage.items)) })
    const { removeItem } = storage
    storage.removeItem = fail
    expect([await codeOf(auth.logout()), await auth.getSession()]).toEqual(['STORAGE_FAILED', null])
    expect(await codeOf(copy.getMe())).toBe('TOKEN_REVOKED')
    storage.removeItem = removeItem
    expect([await codeOf(auth.logout()), storage.items.size]).toEqual(['ok', 0])
  })

  test('a lock that fails in that way stops no refresh', async () => {
    const { client, storage, errors } = await start()
    const auth = client({
      storage: { ...storage, lock: fail },
      timeoutMs: how === 'hangs' ? 300 : 0,
      retry: {},
    })
    expect(await codeOf(auth.refresh())).toBe('ok')
    expect(errors[0].message).toBe('The storage could not lock the session.')
  })
})

test('without onStorageError there is one warning, which quotes nothing of the storage', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const setItem = (_, value) => Promise.reject(new Error(`Cannot store ${value}`))
  const { auth } = await signedIn({ storage: { ...createMemoryStorage(), setItem } })
  await auth.refresh()
  expect(warn.mock.calls).toEqual([
    ['Keyturn: The storage could not save the session. The option onStorageError gets the cause.'],
  ])
})

test('a write that was given up, and lands after a logout, does not bring the session back', async () => {
  const { client } = await signedIn({ onStorageError() {} })
  const storage = createMemoryStorage()
  let land = () => {}
  const setItem = (key, value) =>
    new Promise((resolve) => (land = () => resolve(storage.setItem(key, value))))
  const auth = client({ storage: { ...storage, setItem }, timeoutMs: 1000 })
  expect([await codeOf(auth.login(ada)), await codeOf(auth.logout())]).toEqual(['ok', 'ok'])
  land()
  await vi.waitUntil(() => storage.items.size === 0)
})

test('by cookie, a new client that cannot read the storage leaves the saved key alone', async () => {
  const { auth, client, storage, mock } = await signedIn({
    transport: 'cookie',
    onStorageError() {},
  })
  mock.dropNextResponse('refresh')
  expect(await codeOf(auth.refresh())).toBe('NETWORK_ERROR')
  const blind = client({ storage: { ...storage, getItem: refuse, lock: (_, task) => task() } })
  expect(await codeOf(blind.getMe())).toBe('STORAGE_FAILED')
  expect(await codeOf(auth.refresh())).toBe('ok')
})
