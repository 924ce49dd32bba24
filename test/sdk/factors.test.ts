// @vitest-environment jsdom
import { createAuthenticator } from '@keyturn/sdk/mocks'
import { addPasskey, reauthenticateWithPasskey, signInWithPasskey } from '@keyturn/sdk/passkeys'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { MINUTE_MS } from '../support/http.ts'
import { ada, codeOf, signedIn } from './harness.ts'

afterEach(() => void vi.useRealTimers())

async function withDevice() {
  const scene = await signedIn()
  const authenticator = createAuthenticator()
  onTestFinished(authenticator.install())
  await scene.auth.reauthenticate({ password: ada.password })
  return { ...scene, authenticator }
}

test('a proof is sent only where it is wanted, and is never stored', async () => {
  const { auth, client, storage, between } = await signedIn()
  const sent = []
  between('me', (request, next) => {
    sent.push(request.headers.get('keyturn-proof'))
    return next(request)
  })
  const setItem = vi.spyOn(storage, 'setItem')
  const { proof } = (await auth.reauthenticate({ password: ada.password })).data
  await auth.getMe()
  expect([await codeOf(auth.startTotp()), sent]).toEqual(['ok', [null]])
  expect(setItem).toHaveBeenCalled()
  expect(JSON.stringify(setItem.mock.calls)).not.toContain(proof)

  const otherTab = client()
  expect(await codeOf(otherTab.startTotp())).toBe('REAUTHENTICATION_REQUIRED')
  expect(await codeOf(otherTab.startTotp(undefined, { proof }))).toBe('ok')
})

test('a wrong code is sent once, and leads to no refresh', async () => {
  const { auth, mock, refreshes } = await signedIn()
  expect(await codeOf(auth.reauthenticate({ email_code: '1' }))).toBe('CODE_INVALID')
  expect([mock.calls('reauthenticate').length, refreshes()]).toEqual([1, 0])
})

test("the mock's app gives a code that works, however often it is asked", async () => {
  const { client, mock } = await signedIn()
  const { email } = mock.addUser({ email: 'cy@example.com', password: 'x', second_factor: true })
  const auth = client({ storage: undefined })
  await mock.signIn(auth, { email })
  expect((await auth.getSession()).claims.amr).toContain('mfa')
  for (let use = 0; use < 5; use++) {
    expect(await codeOf(auth.reauthenticate({ password: 'x', code: mock.totpCode(email) }))).toBe(
      'ok',
    )
  }
  expect(() => mock.totpCode(ada.email)).toThrow('second_factor: true')
  expect(() => mock.emailCode(ada.email)).toThrow('no code')
})

test('a passkey is added, proves its user, and signs in by prompt and by autofill', async () => {
  const { auth, client } = await withDevice()
  expect((await addPasskey(auth, { name: 'Laptop' })).data.name).toBe('Laptop')
  expect(await codeOf(reauthenticateWithPasskey(auth))).toBe('ok')
  for (const autofill of [false, true]) {
    const other = client({ storage: undefined })
    await signInWithPasskey(other, { autofill })
    expect((await other.getMe()).data.email).toBe(ada.email)
  }
})

test("each of the browser's refusals has a code", async () => {
  const bare = await signedIn()
  expect(await codeOf(signInWithPasskey(bare.auth))).toBe('PASSKEY_UNSUPPORTED')
  expect(await codeOf(addPasskey(bare.auth))).toBe('REAUTHENTICATION_REQUIRED')

  const { auth, authenticator } = await withDevice()
  expect(await codeOf(signInWithPasskey(auth))).toBe('PASSKEY_CANCELLED')
  authenticator.cancelNext()
  const outcomes = []
  for (let tried = 0; tried < 3; tried++) outcomes.push(await codeOf(addPasskey(auth)))
  expect(outcomes).toEqual(['PASSKEY_CANCELLED', 'ok', 'PASSKEY_EXISTS'])
})

test('autofill renews its challenge before that runs out, and ends with its signal', async () => {
  const { auth } = await withDevice()
  const prompts = vi.spyOn(navigator.credentials, 'get')
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const leaving = new AbortController()
  const waiting = signInWithPasskey(auth, { autofill: true, signal: leaving.signal })
  await vi.waitFor(() => expect(prompts).toHaveBeenCalledTimes(1), 10_000)
  await vi.advanceTimersByTimeAsync(9 * MINUTE_MS)
  await vi.waitFor(() => expect(prompts).toHaveBeenCalledTimes(2), 10_000)

  leaving.abort()
  expect(await codeOf(waiting)).toBe('ABORTED')
  expect(vi.getTimerCount()).toBe(0)
})
