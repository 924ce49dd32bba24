import { expect, test } from 'vitest'
import { lowerCap } from '../../support/caps.ts'
import {
  codeOf,
  DAY_MS,
  MINUTE_MS,
  ok,
  type Person,
  type Stage,
  type Start,
} from '../harness/stage.ts'

/** Wrong passwords from strangers, few enough from each that none is locked out alone. */
async function guess(stage: Stage, { email }: Person, times: number) {
  for (let n = 0; n < times; n++) {
    const stranger = stage.device({ address: `198.51.100.${n % 6}` })
    expect(await codeOf(stranger.login({ email, password: 'no' }))).toBe('INVALID_CREDENTIALS')
  }
}

const loginFrom = (stage: Stage, { credentials }: Person, address: string) =>
  codeOf(stage.device({ address }).login(credentials))

export function networkCases(start: Start) {
  test('100 wrong passwords in a row lock new networks out until the user, who is told, signs in', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    for (const times of [24, 24, 24, 24, 4]) {
      await guess(stage, ada, times)
      stage.advanceClock(16 * MINUTE_MS)
    }
    expect((await stage.mailTo(ada.email)).at(-1)?.subject).toMatch(/locked/)
    stage.advanceClock(60 * DAY_MS)
    expect(await loginFrom(stage, ada, '192.0.2.1')).toBe('ACCOUNT_LOCKED')
    await ok(ada.login(ada.credentials))
    expect(await loginFrom(stage, ada, '192.0.2.1')).toBe('ok')
  })

  test('guesses from before an account existed do not lock it', async () => {
    const stage = await start({ requireVerifiedEmail: true })
    const email = 'ada@example.com'
    for (let n = 0; n < 5; n++) await stage.device().login({ email, password: 'wrong' })
    const ada = await stage.signUp('ada')
    await ok(ada.verifyEmail({ token: await stage.tokenFor(email) }))
    expect(await codeOf(ada.login(ada.credentials))).toBe('ok')
  })

  test('the addresses of one IPv6 /64 count as one', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    for (const address of [
      '2001:db8::1',
      '2001:DB8:0::2',
      '[2001:db8::3]:443',
      '2001:db8::a:b:c:d',
      '2001:db8::5%eth0',
    ]) {
      await stage.device({ address }).login({ email: ada.email, password: 'no' })
    }
    expect(await loginFrom(stage, ada, '2001:db8::6')).toBe('ACCOUNT_LOCKED')
    expect(await loginFrom(stage, ada, '2001:db8:0:1::6')).toBe('ok')
  })

  test('a network is known for 90 days', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada', {}, { address: '192.0.2.1' })
    stage.advanceClock(2 * DAY_MS)
    await loginFrom(stage, ada, '192.0.2.2')
    stage.advanceClock(89 * DAY_MS)
    await guess(stage, ada, 25)
    expect(await loginFrom(stage, ada, '192.0.2.1')).toBe('ACCOUNT_LOCKED')
    expect(await loginFrom(stage, ada, '192.0.2.2')).toBe('ok')
  })

  test('at the cap on known networks, the one used longest ago is forgotten', async () => {
    lowerCap('networksPerUser', 2)
    const stage = await start()
    const ada = await stage.signUp('ada', {}, { address: '192.0.2.1' })
    for (const host of [2, 1, 3]) await loginFrom(stage, ada, `192.0.2.${host}`)
    await guess(stage, ada, 25)
    expect(await loginFrom(stage, ada, '192.0.2.2')).toBe('ACCOUNT_LOCKED')
    expect(await loginFrom(stage, ada, '192.0.2.1')).toBe('ok')
  })

  test('a long User-Agent is cut, and a long name from Google is left out', async () => {
    const stage = await start({ google: true })
    const auth = stage.device({ userAgent: 'x'.repeat(300) })
    const account = { email: 'ada@gmail.com', given_name: 'Ada', name: 'n'.repeat(101) }
    expect((await ok(stage.signInWithGoogle(account, auth))).user.name).toBe('Ada')
    expect((await ok(auth.listSessions())).items[0]?.user_agent).toHaveLength(255)
  })

  test('a limit on credential requests brings the limit for a session with it', async () => {
    const ada = await (await start({ rateLimit: 20 })).signUp('ada')
    const { headers } = await ada.raw('getMe', {}, { token: ada.token })
    expect(headers.get('ratelimit-policy')).toBe('"session";q=600;w=60')
  })
}
