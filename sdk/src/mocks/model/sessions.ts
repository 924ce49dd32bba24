import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { membershipsOf } from './organizations.ts'
import { newToken } from './random.ts'
import type { SessionRow, UserRow } from './state.ts'
import { audit, newId, type World } from './world.ts'

/** A refresh token names its session, so that one of a deleted user is told from a made-up one. */
const REFRESH_TOKEN = /^mock\.([0-9a-f-]{36})\.[\w-]{43}$/
const newRefreshToken = (sessionId: string) => `mock.${sessionId}.${newToken()}`

export const isLive = ({ now }: World, session: SessionRow) =>
  !session.ended && session.expiresAt > now

export function startSession(world: World, user: UserRow): SessionRow {
  const { now, client, settings } = world
  const id = newId(world)
  const [organizationId = null] = membershipsOf(world, user.id)
    .map((member) => member.organizationId)
    .sort()
  const session: SessionRow = {
    id,
    userId: user.id,
    organizationId,
    refreshTokens: [newRefreshToken(id)],
    rotations: [],
    ...client,
    createdAt: now,
    lastUsedAt: now,
    expiresAt: now + settings.refreshTtlSeconds * 1000,
    ended: false,
  }
  world.state.sessions.push(session)
  if (!user.knownAddresses.includes(client.address)) user.knownAddresses.push(client.address)
  return session
}

export function signIn(world: World, user: UserRow, method: UserRow['provider']): SessionRow {
  user.lastLogin = world.now
  audit(world, 'login.succeeded', { userId: user.id, detail: { method } })
  return startSession(world, user)
}

export function endSession(world: World, session: SessionRow): void {
  if (session.ended) return
  session.ended = true
  audit(world, 'session.ended', { userId: session.userId, detail: { session_id: session.id } })
}

export function endSessions({ state }: World, user: UserRow, except?: SessionRow): void {
  for (const session of state.sessions) {
    if (session.userId === user.id && session !== except) session.ended = true
  }
  if (!except) user.tokenVersion++
}

/** The session of a refresh token, spent or not; undefined when it is gone with its user. */
export function sessionOfRefreshToken({ state }: World, token: string): SessionRow | undefined {
  const id = REFRESH_TOKEN.exec(token)?.[1]
  const session = state.sessions.find((candidate) => candidate.id === id)
  if (!id || session?.refreshTokens.includes(token) === false) throw new ApiError('TOKEN_INVALID')
  return session
}

/** Spends a refresh token, or recognises a repeat of the request that spent it. */
export function rotate(
  world: World,
  session: SessionRow,
  token: string,
  key: string | null,
  admit: () => void,
): void {
  const { now, settings } = world
  if (session.ended) throw new ApiError('TOKEN_REVOKED')
  if (session.expiresAt <= now) throw new ApiError('TOKEN_EXPIRED')

  const generation = session.refreshTokens.indexOf(token)
  const spent = session.rotations[generation]
  if (!spent) {
    admit()
    session.rotations.push({ key, at: now, lastUsedAt: now })
    session.refreshTokens.push(newRefreshToken(session.id))
    session.address = world.client.address
    session.lastUsedAt = now
    session.expiresAt = now + settings.refreshTtlSeconds * 1000
    return
  }

  const age = session.rotations.length - generation
  const sameKey = key !== null && key === spent.key
  if (age === 1 && (sameKey || now - spent.at < settings.refreshGraceSeconds * 1000)) {
    admit()
    spent.lastUsedAt = now
    session.address = world.client.address
    return
  }
  const remembered = age <= limits.rememberedRotations
  if (sameKey && remembered && now - spent.lastUsedAt <= limits.lateDuplicateMs) {
    throw new ApiError('REFRESH_SUPERSEDED')
  }

  session.ended = true
  const detail = { session_id: session.id }
  audit(world, 'session.reuse_detected', { userId: session.userId, detail })
  throw new ApiError('TOKEN_REVOKED')
}

export function createSignInCode({ state, now }: World, user: UserRow, challenge: string): string {
  const code = newToken()
  state.signInCodes.push({ code, challenge, userId: user.id, expiresAt: now + limits.signInCodeMs })
  return code
}
