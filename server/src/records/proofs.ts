import { eq } from 'drizzle-orm'
import { hasSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Config } from '../platform/config/config.ts'
import type { Db } from '../platform/db/database.ts'
import { passkeys } from '../platform/db/schema.ts'
import type { Services } from '../platform/services.ts'
import type { Caller } from './caller.ts'
import { isAdministrator } from './roles.ts'
import { amrOfSession } from './sessions.ts'
import type { UserRow } from './users.ts'

// A proof says that a session's user has just proved who they are. It is sealed and not stored: it
// is of no use without its session, which every request reads.

interface Proof {
  sessionId: string
  expiresAtMs: number
}

export function issueProof({ secrets, now }: Services, sessionId: string): string {
  return secrets.seal('proof', { sessionId, expiresAtMs: now().getTime() + limits.proofMs })
}

function hasProof({ secrets, now }: Services, { proof, session }: Caller): boolean {
  const opened = proof ? secrets.open<Proof>('proof', proof) : undefined
  return opened?.sessionId === session.id && opened.expiresAtMs > now().getTime()
}

/** Where a code does not sign in, it must not stand in for a password either. */
export const mayProveByEmailCode = (config: Config, user: UserRow) =>
  config.emailCode || !user.passwordHash

/** Throws REAUTHENTICATION_REQUIRED, with the ways that the caller has, unless they sent a good proof. */
export async function requireProof(services: Services, db: Db, caller: Caller): Promise<void> {
  const { config } = services
  const { user, session } = caller
  const hasPasskey =
    config.passkeyRpId !== undefined &&
    (await db.$count(passkeys, eq(passkeys.userId, user.id))) > 0

  // Or a thief with the password would add a factor of their own, and pass for the administrator.
  const needsPasskey =
    config.adminSecondFactor && isAdministrator(caller) && hasPasskey && !user.hasSecondFactor
  const isStrongEnough = !needsPasskey || hasSecondFactor(amrOfSession(session))
  if (hasProof(services, caller) && isStrongEnough) return

  const methods = []
  if (!needsPasskey && user.passwordHash) methods.push('password')
  if (!needsPasskey && mayProveByEmailCode(config, user)) methods.push('email_code')
  if (hasPasskey) methods.push('passkey')
  throw new ApiError('REAUTHENTICATION_REQUIRED', { methods })
}
