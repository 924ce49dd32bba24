import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { counter, secondsLeft } from './counters.ts'
import type { SessionRow, UserRow } from './state.ts'
import { audit, type World } from './world.ts'

const failuresOf = (emailKey: string) => `failures ${emailKey} `

/** Returns the user if the password is right, and counts it towards a lock if it is not. */
export function checkPassword(world: World, emailKey: string, password: string): UserRow {
  const { address } = world.client
  const user = world.state.users.find(({ email }) => email.key === emailKey)
  const pair = counter(world, failuresOf(emailKey) + address, limits.lockoutMs)
  const account = counter(world, failuresOf(emailKey), limits.lockoutMs)

  const lock =
    (pair.count >= limits.failuresPerAddress && pair) ||
    (account.count >= limits.failuresPerAccount &&
      !user?.knownAddresses.includes(address) &&
      account)
  if (lock) throw new ApiError('ACCOUNT_LOCKED', { retryAfterSeconds: secondsLeft(world, lock) })

  if (user?.password === password.normalize('NFC')) {
    pair.count = 0
    return user
  }
  const userId = user?.id
  audit(world, 'login.failed', { userId })
  for (const [scope, failures, allowance] of [
    ['account', account, limits.failuresPerAccount],
    ['address', pair, limits.failuresPerAddress],
  ] as const) {
    failures.expiresAt = world.now + limits.lockoutMs
    if (++failures.count === allowance) audit(world, 'user.locked', { userId, detail: { scope } })
  }
  throw new ApiError('INVALID_CREDENTIALS')
}

export function forgetFailures({ state }: World, user: UserRow): void {
  for (const name of Object.keys(state.counters)) {
    if (name.startsWith(failuresOf(user.email.key))) delete state.counters[name]
  }
}

/** Has a signed-in user prove themselves: by password, or else by a recent sign-in. */
export function reauthenticate(
  world: World & { user: UserRow; session: SessionRow },
  password: string | undefined,
  field: string,
): void {
  const quota = world.settings.rateLimits.credentials
  const proofs = counter(world, `proofs ${world.user.id}`, 60_000)
  if (quota && ++proofs.count > quota) {
    throw new ApiError('RATE_LIMITED', { retryAfterSeconds: secondsLeft(world, proofs) })
  }
  if (world.user.password !== null) {
    if (password === undefined) throw invalidField(field, 'is required')
    checkPassword(world, world.user.email.key, password)
  } else if (world.now - world.session.createdAt > limits.recentSignInMs) {
    throw new ApiError('REAUTHENTICATION_REQUIRED')
  }
}
