import { examples } from '@keyturn/sdk/mocks'
import { expect, test } from 'vitest'
import { lowerCap } from '../../support/caps.ts'
import type { Device } from '../harness/device.ts'
import { addPasskey, mailedCode, signUpProved, subjectsTo } from '../harness/factors.ts'
import {
  codeOf,
  MINUTE_MS,
  ok,
  PASSWORD as password,
  type Stage,
  type Start,
} from '../harness/stage.ts'

const elsewhere = { sub: '1', email: 'countess@other.example' }
const { code_challenge = '' } = examples.startProviderLogin.input
const { code_verifier = '' } = examples.exchangeCode.input

async function link(
  stage: Stage,
  auth: Device,
  account: typeof elsewhere | null,
  provider = 'acme',
) {
  const { url } = await ok(auth.linkProvider({ provider }))
  return auth.finishProviderLogin(await stage.visitProvider(auth, account, url))
}

/** Goes as far as the code that comes back to the app. */
async function linkCodeFor(stage: Stage, starter: Device, browser = starter) {
  const { url } = await ok(starter.startProviderLink({ provider: 'acme', code_challenge }))
  const back = await stage.visitProvider(browser, elsewhere, url)
  return { url, back, link_code: `${new URL(back).searchParams.get('link_code')}` }
}

const providersOf = async (auth: Device) =>
  (await ok(auth.listIdentities())).items.map(({ provider }) => provider)

export function identityCases(start: Start) {
  test('a user links accounts with any address, signs in with one, and unlinks it', async () => {
    const stage = await start({ acme: true, google: true })
    const ada = await signUpProved(stage, 'ada')
    const sid = (await ada.getSession())?.claims.sid
    const { user, identity } = await ok(link(stage, ada, elsewhere))
    expect(identity).toMatchObject({ provider: 'acme', email: elsewhere.email })
    expect([user.email, (await ada.getSession())?.claims.sid]).toEqual([ada.email, sid])
    await ok(link(stage, ada, elsewhere, 'google'))
    expect((await ok(link(stage, ada, elsewhere))).identity).toEqual(identity)
    expect(await providersOf(ada)).toEqual(['acme', 'google'])
    expect((await ok(stage.signInWith('acme', elsewhere))).user.id).toBe(ada.id)

    const late = stage.device()
    const underWay = await stage.visitProvider(
      late,
      elsewhere,
      await late.startProviderLogin({ provider: 'acme' }),
    )
    await ok(ada.unlinkIdentity({ identity_id: `${identity?.id}` }))
    expect(await codeOf(late.finishProviderLogin(underWay))).toBe('CODE_INVALID')
    expect((await ok(stage.signInWith('acme', elsewhere))).user.id).not.toBe(ada.id)
    expect(await subjectsTo(stage, ada.email)).toContain(
      'Acme SSO sign-in was removed from your account',
    )
  })

  test('a link that fails leaves the session alone', async () => {
    lowerCap('identitiesPerUser', 1)
    const stage = await start({ acme: true })
    await ok(stage.signInWith('acme', elsewhere))
    const ada = await signUpProved(stage, 'ada')
    const outcomes = []
    for (const account of [
      null,
      elsewhere,
      { ...elsewhere, sub: '2' },
      { ...elsewhere, sub: '3' },
    ]) {
      outcomes.push(await codeOf(link(stage, ada, account)))
    }
    expect(outcomes).toEqual(['PROVIDER_DENIED', 'IDENTITY_EXISTS', 'ok', 'LIMIT_REACHED'])
    expect((await ok(ada.getMe())).id).toBe(ada.id)
  })

  test('linking needs a verified address, and a provider that is set up', async () => {
    const stage = await start({ acme: true })
    const bo = await stage.signUp('bo')
    await ok(bo.reauthenticate({ password }))
    expect(await codeOf(bo.linkProvider({ provider: 'acme' }))).toBe('EMAIL_NOT_VERIFIED')
    expect(await codeOf(bo.linkProvider({ provider: 'github' }))).toBe('NOT_CONFIGURED')
  })

  test("a victim who is sent an attacker's link URL links their account to nobody", async () => {
    const stage = await start({ acme: true })
    const [eve, victim] = [await signUpProved(stage, 'eve'), await signUpProved(stage, 'ada')]
    const { back, link_code } = await linkCodeFor(stage, eve, victim)
    expect(await codeOf(victim.finishProviderLogin(back))).toBe('PROVIDER_STATE_INVALID')
    expect(await codeOf(victim.createIdentity({ link_code, code_verifier }))).toBe('CODE_INVALID')
    expect([await providersOf(eve), await providersOf(victim)]).toEqual([[], []])
  })

  test("nor does an attacker's own code get their account linked to a victim who is linking", async () => {
    const stage = await start({ acme: true })
    const [eve, victim] = [await signUpProved(stage, 'eve'), await signUpProved(stage, 'ada')]
    await ok(victim.linkProvider({ provider: 'acme' }))
    const { back } = await linkCodeFor(stage, eve)
    expect(await codeOf(victim.finishProviderLogin(back))).toBe('CODE_INVALID')
    expect(await providersOf(victim)).toEqual([])
  })

  test('a ticket and a code each work once, for a minute, and the code only with its verifier and session', async () => {
    const stage = await start({ acme: true })
    const ada = await signUpProved(stage, 'ada')
    const finish = (link_code: string, auth: Device = ada, verifier = code_verifier) =>
      codeOf(auth.createIdentity({ link_code, code_verifier: verifier }))

    const { url, link_code } = await linkCodeFor(stage, ada)
    expect(await codeOf(ada.open(url))).toBe('PROVIDER_STATE_INVALID')
    expect(await finish(link_code, ada, 'w'.repeat(43))).toBe('CODE_INVALID')
    expect(await finish(link_code, await stage.signIn(ada))).toBe('CODE_INVALID')
    expect([await finish(link_code), await finish(link_code)]).toEqual(['ok', 'CODE_INVALID'])

    const late = await linkCodeFor(stage, ada)
    const unused = await ok(ada.startProviderLink({ provider: 'acme', code_challenge }))
    stage.advanceClock(MINUTE_MS)
    expect(await finish(late.link_code)).toBe('CODE_INVALID')
    expect(await codeOf(ada.open(unused.url))).toBe('PROVIDER_STATE_INVALID')
  })

  test('a session that has ended meanwhile links nothing', async () => {
    const stage = await start({ acme: true })
    const ada = await signUpProved(stage, 'ada')
    const { link_code } = await linkCodeFor(stage, ada)
    await ok(ada.logout())
    await ok(ada.login(ada.credentials))
    expect(await codeOf(ada.createIdentity({ link_code, code_verifier }))).toBe('CODE_INVALID')
  })

  test('the last way in stays, be it an identity or a passkey', async () => {
    const stage = await start({ acme: true, emailCode: false })
    const ada = stage.device()
    const { user } = await ok(stage.signInWith('acme', { email: 'ada@example.com' }, ada))
    await ok(ada.reauthenticate({ email_code: await mailedCode(stage, user.email) }))
    const identity_id = `${(await ok(ada.listIdentities())).items[0]?.id}`
    expect(await codeOf(ada.unlinkIdentity({ identity_id }))).toBe('LAST_SIGN_IN_METHOD')

    const passkey_id = (await addPasskey(ada)).id
    await ok(ada.unlinkIdentity({ identity_id }))
    expect(await codeOf(ada.deletePasskey({ passkey_id }))).toBe('LAST_SIGN_IN_METHOD')
    await ok(ada.changePassword({ new_password: password }))
    expect(await codeOf(ada.deletePasskey({ passkey_id }))).toBe('ok')
  })
}
