import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { counter, secondsLeft } from './counters.ts'
import { sendNotice } from './mail.ts'
import { isKnownNetwork } from './sessions.ts'
import type { UserRow } from './state.ts'
import { audit, type World } from './world.ts'

const failuresOf = (emailKey: string) => `failures ${emailKey} `

/** The counts that bear on a guess from this client, in the order in which the server audits them. */
function countsOf(world: World, emailKey: string) {
  const { failuresPerAccount, failuresPerAddress, failuresInARow, lockoutMs } = limits
  const rules = [
    { scope: 'account', name: 'recent', most: failuresPerAccount, keptMs: lockoutMs },
    {
      scope: 'lasting',
      name: 'in a row',
      most: failuresInARow,
      keptMs: limits.keptPerFailureMs,
    },
    { scope: 'address', name: world.client.network, most: failuresPerAddress, keptMs: lockoutMs },
  ]
  return rules.map((rule) => ({
    ...rule,
    failures: counter(world, failuresOf(emailKey) + rule.name, rule.keptMs),
  }))
}

/** Returns the user if the password is right, and counts it towards a lock if it is not. */
export function checkPassword(world: World, emailKey: string, password: string): UserRow {
  const { state, now } = world
  const user = state.users.find(({ email }) => email.key === emailKey)
  const counts = countsOf(world, emailKey)

  const isSpared = isKnownNetwork(world, user)
  const waits = counts
    .filter(
      ({ scope, most, failures }) => failures.count >= most && (scope === 'address' || !isSpared),
    )
    .map(({ failures }) => secondsLeft(world, failures))
  if (waits.length > 0)
    throw new ApiError('ACCOUNT_LOCKED', { retryAfterSeconds: Math.max(...waits) })

  if (user?.password === password.normalize('NFC')) {
    for (const { scope, failures } of counts) if (scope !== 'account') failures.count = 0
    return user
  }

  audit(world, 'login.failed', { userId: user?.id })
  for (const { scope, most, keptMs, failures } of counts) {
    failures.count++
    failures.expiresAt = now + keptMs * (scope === 'lasting' ? failures.count : 1)
    if (failures.count !== most) continue
    audit(world, 'user.locked', { userId: user?.id, detail: { scope } })
    if (scope === 'lasting' && user) sendNotice(world, 'accountLocked', user.email)
  }
  throw new ApiError('INVALID_CREDENTIALS')
}

export function forgetFailures({ state }: World, user: UserRow): void {
  for (const name of Object.keys(state.counters)) {
    if (name.startsWith(failuresOf(user.email.key))) delete state.counters[name]
  }
}
