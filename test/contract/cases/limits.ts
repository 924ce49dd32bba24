import { expect, test } from 'vitest'
import type { Device } from '../harness/device.ts'
import { operations } from '../harness/operations.ts'
import {
  codeOf,
  HOUR_MS,
  MINUTE_MS,
  NEW_PASSWORD as new_password,
  ok,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'
import { outcomesOf, toAll } from '../harness/sweep.ts'

const inBucket = (bucket: string) => operations.filter((each) => each['x-rate-limit'] === bucket)

async function guessFiveTimes(auth: Device, email: string) {
  for (let guess = 0; guess < 5; guess++) {
    expect(await codeOf(auth.login({ email, password: 'no' }))).toBe('INVALID_CREDENTIALS')
  }
}

export function limitCases(start: Start) {
  test('five wrong passwords lock an email for that client address, for 15 minutes', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    await guessFiveTimes(ada, ada.email)
    const { error } = await ada.login(ada.credentials)
    expect(error).toMatchObject({ status: 423, code: 'ACCOUNT_LOCKED' })
    expect(error?.retryAfterSeconds).toBeGreaterThan(800)
    expect(await codeOf(ada.getMe())).toBe('ok')
    await stage.signIn(ada, { address: '203.0.113.2' })
    stage.advanceClock(15 * MINUTE_MS)
    expect(await codeOf(ada.login(ada.credentials))).toBe('ok')
  })

  test('an unknown email locks alike', async () => {
    const auth = (await start()).device()
    const email = 'nobody@example.com'
    await guessFiveTimes(auth, email)
    expect(await codeOf(auth.login({ email, password }))).toBe('ACCOUNT_LOCKED')
  })

  test('guesses from many addresses lock the account, except where it has signed in', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    for (const host of [1, 2, 3, 4, 5]) {
      await guessFiveTimes(stage.device({ address: `198.51.100.${host}` }), ada.email)
    }
    const elsewhere = stage.device({ address: '198.51.100.6' })
    expect(await codeOf(elsewhere.login(ada.credentials))).toBe('ACCOUNT_LOCKED')
    expect(await codeOf(ada.login(ada.credentials))).toBe('ok')
  })

  test('wrong passwords of a signed-in user count too, and a reset unlocks', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    const { email } = ada
    for (let guess = 0; guess < 5; guess++) await ada.deleteMe({ password: 'no' })
    expect([
      await codeOf(ada.deleteMe({ password })),
      await codeOf(ada.changeEmail({ password, new_email: 'new@example.com' })),
      await codeOf(ada.changePassword({ current_password: password, new_password })),
      await codeOf(ada.login({ email, password })),
    ]).toEqual(Array(4).fill('ACCOUNT_LOCKED'))
    await ok(ada.requestPasswordReset({ email }))
    await ok(ada.confirmPasswordReset({ token: await stage.tokenFor(email), new_password }))
    expect(await codeOf(ada.login({ email, password: new_password }))).toBe('ok')
  })

  test('an address gets five mails of one kind in an hour', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada', { organization_name: 'Acme' })
    const email = 'bo@example.com'
    const round = async () => [
      await codeOf(ada.requestPasswordReset({ email: ada.email })),
      await codeOf(ada.changeEmail({ new_email: email, password })),
      await codeOf(
        ada.createInvitation({ organization_id: ada.organization_id, email, role: 'member' }),
      ),
    ]
    for (let sent = 0; sent < 5; sent++) expect(await round()).toEqual(['ok', 'ok', 'ok'])
    const before = await stage.mailbox()
    expect(await round()).toEqual(['ok', 'RATE_LIMITED', 'RATE_LIMITED'])
    expect(await stage.mailbox()).toEqual(before)
    stage.advanceClock(HOUR_MS)
    expect(await round()).toEqual(['ok', 'ok', 'ok'])
  })

  test('the credential operations share one limit for each client address', async () => {
    const stage = await start({ rateLimit: 2 })
    const auth = stage.device()
    const ask = (device = auth) => device.raw('resendVerification', { email: 'ada@example.com' })
    const { headers } = await ask()
    expect(headers.get('ratelimit-policy')).toBe('"credentials";q=2;w=60')
    expect(headers.get('ratelimit')).toMatch(/^"credentials";r=1;t=\d+$/)
    await ask()
    const targets = inBucket('credentials')
    expect(await outcomesOf(auth, targets, {})).toEqual(toAll(targets, 'RATE_LIMITED'))
    expect(await codeOf(ask(stage.device({ address: '203.0.113.2' })))).toBe('ok')
    stage.advanceClock(MINUTE_MS)
    expect(await codeOf(ask())).toBe('ok')
  })

  test('refresh and the signed-in operations share one limit for each session', async () => {
    const stage = await start({ rateLimit: 20, sessionRateLimit: 1 })
    const ada = await stage.signUp('ada')
    const { token, refresh_token } = ada
    await ok(ada.getMe())
    const targets = inBucket('session')
    expect(await outcomesOf(ada, targets, { refresh_token }, { token })).toEqual(
      toAll(targets, 'RATE_LIMITED'),
    )
    expect(await codeOf((await stage.signIn(ada)).getMe())).toBe('ok')
    stage.advanceClock(MINUTE_MS)
    expect(await codeOf(ada.refresh())).toBe('ok')
  })

  test('a thief who uses up the limit hides no reuse, and cannot stop logoutAll', async () => {
    const stage = await start({ rateLimit: 20, sessionRateLimit: 1 })
    const [ada, bo] = [await stage.signUp('ada'), await stage.signUp('bo')]
    const thief = stage.device()
    for (const { refresh_token } of [ada, bo])
      expect(await codeOf(thief.raw('refresh', { refresh_token }))).toBe('ok')
    expect([await codeOf(ada.getMe()), await codeOf(ada.refresh())]).toEqual([
      'RATE_LIMITED',
      'TOKEN_REVOKED',
    ])
    expect(await codeOf(bo.logoutAll())).toBe('ok')
  })

  test("one network's accounts share their password checks", async () => {
    const stage = await start({ rateLimit: 2, sessionRateLimit: 600 })
    const [ada, bo] = [await stage.signUp('ada'), await stage.signUp('bo')]
    const change = (person) =>
      codeOf(person.changePassword({ current_password: password, new_password: password }))
    expect([await change(ada), await change(bo), await change(ada)]).toEqual([
      'ok',
      'ok',
      'RATE_LIMITED',
    ])
  })

  test('a signed-in user gets no more password checks than a stranger', async () => {
    const ada = await (await start({ rateLimit: 2, sessionRateLimit: 600 })).signUp('ada')
    const change = () =>
      codeOf(ada.changePassword({ current_password: password, new_password: password }))
    expect([await change(), await change(), await change()]).toEqual(['ok', 'ok', 'RATE_LIMITED'])
  })
}
