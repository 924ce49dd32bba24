import { ApiError } from '#openapi/runtime/api-error.ts'
import { lockAfterMs, newEmailCode, normaliseCode } from '#openapi/runtime/codes.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { counter } from './counters.ts'
import { mayMail, sendCode } from './mail.ts'
import { removeWhere } from './state.ts'
import { audit, type World } from './world.ts'

const codeOf = ({ state }: World, { key }: EmailAddress) =>
  state.emailCodes.find(({ emailKey }) => emailKey === key)?.token

interface CodeGuess {
  email: EmailAddress
  userId: string | undefined
  /** From the user's session or known network. These count apart from strangers'. */
  isFamiliar: boolean
  typed: string
}

const failuresOf = (world: World, { key }: EmailAddress, isFamiliar: boolean) =>
  counter(world, `wrong codes ${key} ${isFamiliar}`, limits.wrongEmailCodesKeptMs)

export function sendEmailCode(world: World, to: EmailAddress): void {
  // The quota holds only while an earlier code works, or a stranger could use it up.
  if (!mayMail(world, 'emailCode', to) && codeOf(world, to)) return
  dropEmailCode(world, to)
  const token = newEmailCode()
  const expiresAt = world.now + limits.emailCodeMs
  world.state.emailCodes.push({ token, emailKey: to.key, expiresAt })
  sendCode(world, to, token)
}

/** Throws for a wrong code, and counts it. The caller spends a right one. */
export function checkEmailCode(
  world: World,
  { email, userId, isFamiliar, typed }: CodeGuess,
): void {
  const { now } = world
  const failures = failuresOf(world, email, isFamiliar)
  const lockMs = () => (failures.count > 0 ? lockAfterMs(failures.count, limits.emailCodeLock) : 0)
  const lockedUntil = failures.expiresAt - limits.wrongEmailCodesKeptMs + lockMs()
  if (lockedUntil > now) {
    const retryAfterSeconds = (lockedUntil - now) / 1000
    throw new ApiError('ACCOUNT_LOCKED', { detail: details.codesLocked, retryAfterSeconds })
  }
  if (normaliseCode(typed) === codeOf(world, email)) return

  failures.count++
  failures.expiresAt = now + limits.wrongEmailCodesKeptMs
  if (lockMs() > 0) audit(world, 'user.locked', { userId, detail: { scope: 'email_code' } })
  throw new ApiError('CODE_INVALID')
}

export function spendEmailCode(world: World, { email, isFamiliar }: CodeGuess): void {
  dropEmailCode(world, email)
  failuresOf(world, email, isFamiliar).count = 0
}

export function dropEmailCode({ state }: World, { key }: EmailAddress): void {
  removeWhere(state.emailCodes, ({ emailKey }) => emailKey === key)
}

export function forgetWrongEmailCodes(world: World, email: EmailAddress): void {
  for (const isFamiliar of [true, false]) failuresOf(world, email, isFamiliar).count = 0
}
