import { type AuthenticatorOptions, createAuthenticator } from '@keyturn/sdk/mocks'
import { decodeJwt } from 'jose'
import { TOTP_STEP_MS, totpCodeAt } from '../../../openapi/runtime/totp.ts'
import { newestCode } from '../../support/http.ts'
import { APP_URL } from './backend.ts'
import type { Device } from './device.ts'
import { ok, type Person, PASSWORD as password, type Stage } from './stage.ts'

export const newAuthenticator = (options?: AuthenticatorOptions) =>
  createAuthenticator({ origin: APP_URL, ...options })

export const claimsOf = async (device: Device) => decodeJwt(`${await device.getAccessToken()}`)

export const subjectsTo = async (stage: Stage, email: string) =>
  (await stage.mailTo(email)).map(({ subject }) => subject)

/** Someone who may enrol: their address is verified, and their client holds a proof. */
export async function signUpProved(stage: Stage, ...as: Parameters<Stage['signUp']>) {
  const person = await stage.signUp(...as)
  await ok(person.verifyEmail({ token: await stage.tokenFor(person.email) }))
  return { ...person, ...(await ok(person.reauthenticate({ password }))) }
}

export async function enrolTotp(stage: Stage, person: Device) {
  const { secret } = await ok(person.startTotp())
  const firstCode = totpCodeAt(secret, stage.now())
  const { recovery_codes } = await ok(person.confirmTotp({ code: firstCode }))

  /** Waits for the app's next code. */
  function nextCode() {
    stage.advanceClock(TOTP_STEP_MS)
    return totpCodeAt(secret, stage.now())
  }
  return { secret, firstCode, recovery_codes, nextCode }
}

export async function signUpWithTotp(stage: Stage, name = 'ada') {
  const person = await signUpProved(stage, name)
  return { ...person, ...(await enrolTotp(stage, person)) }
}

/** Passes the first step of a sign-in. */
export async function challengeFor(stage: Stage, { credentials }: Pick<Person, 'credentials'>) {
  const { error } = await stage.device().login(credentials)
  if (error?.code !== 'SECOND_FACTOR_REQUIRED') throw new Error(`login gave ${error?.code}`)
  return error.challenge
}

export async function addPasskey(person: Device, options?: AuthenticatorOptions) {
  const authenticator = newAuthenticator(options)
  const credential = await authenticator.create(await ok(person.startPasskey()))
  const passkey = await ok(person.createPasskey({ credential }))
  const answer = async () => authenticator.get(await ok(person.startPasskeyLogin()))
  return { ...passkey, authenticator, answer }
}

export async function mailedCode(stage: Stage, email: string) {
  await ok(stage.device().requestEmailCode({ email }))
  return newestCode(await stage.mailTo(email))
}
