import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { refuseAtGate } from './gate.ts'
import { endSession, hasExpired, newRefreshToken } from './sessions.ts'
import type { SessionRow } from './state.ts'
import { findById, type World } from './world.ts'

interface Use {
  token: string
  key: string | null
}

/** Spends a refresh token, or recognises a repeat of the request that spent it. */
export function rotate(
  world: World,
  session: SessionRow,
  use: Use,
  countRequest: () => void,
): void {
  const { now, settings, state } = world
  if (session.ended) throw new ApiError('TOKEN_REVOKED')
  if (hasExpired(world, session)) throw new ApiError('TOKEN_EXPIRED')

  const verdict = judge(world, session, use)
  if (verdict === 'superseded') throw new ApiError('REFRESH_SUPERSEDED')
  if (verdict === 'reused') {
    endSession(world, session, 'session.reuse_detected')
    throw new ApiError('TOKEN_REVOKED')
  }

  countRequest()
  refuseAtGate(world, findById(state.users, session.userId))
  session.address = world.client.address
  const newest = session.rotations.at(-1)
  if (newest && verdict === 'repeated') {
    newest.lastUsedAt = now
    return
  }
  session.rotations.push({ key: use.key, at: now, lastUsedAt: now })
  session.refreshTokens.push(newRefreshToken(session.id))
  session.lastUsedAt = now
  session.expiresAt = now + settings.refreshTtlSeconds * 1000
}

function judge({ now, settings }: World, session: SessionRow, { token, key }: Use) {
  const generation = session.refreshTokens.lastIndexOf(token)
  const spending = session.rotations[generation]
  if (!spending) return 'current'

  const laterRotations = session.rotations.length - generation - 1
  const hasSameKey = key !== null && key === spending.key
  const isInGrace = now - spending.at < settings.refreshGraceSeconds * 1000
  if (laterRotations === 0 && (hasSameKey || isInGrace)) return 'repeated'

  const isRemembered = laterRotations < limits.rememberedRotations
  const isPrompt = now - spending.lastUsedAt <= limits.lateDuplicateMs
  return hasSameKey && isRemembered && isPrompt ? 'superseded' : 'reused'
}
