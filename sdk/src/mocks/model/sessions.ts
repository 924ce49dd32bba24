import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { membershipsOf } from './organizations.ts'
import { type PageRequest, toPage } from './paging.ts'
import { newToken } from './random.ts'
import { removeWhere, type SessionRow, type UserRow, type Via } from './state.ts'
import { audit, newId, toTime, type World } from './world.ts'

/** A refresh token names its session, so that one of a deleted user is told from a made-up one. */
const REFRESH_TOKEN = /^mock\.([0-9a-f-]{36})\.[\w-]{43}$/
export const newRefreshToken = (sessionId: string) => `mock.${sessionId}.${newToken()}`

const tooOldAt = ({ settings }: World, { createdAt }: SessionRow) =>
  createdAt + (settings.sessionMaxAgeSeconds || Number.POSITIVE_INFINITY) * 1000

export const hasExpired = (world: World, session: SessionRow) =>
  Math.min(session.expiresAt, tooOldAt(world, session)) <= world.now

export const isLive = (world: World, session: SessionRow) =>
  !session.ended && !hasExpired(world, session)

/** An access token does not outlive a limit on its session's age. */
export function accessTtlOf(world: World, session: SessionRow): number {
  const secondsLeft = Math.floor(tooOldAt(world, session) / 1000) - Math.floor(world.now / 1000)
  return Math.min(world.settings.accessTtlSeconds, Math.max(1, secondsLeft))
}

export function startSession(world: World, user: UserRow, amr: string[]): SessionRow {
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
    authTime: now,
    amr,
    address: client.address,
    userAgent: client.userAgent,
    createdAt: now,
    lastUsedAt: now,
    expiresAt: now + settings.refreshTtlSeconds * 1000,
    ended: false,
  }
  makeRoomForSession(world, user)
  world.state.sessions.push(session)
  rememberNetwork(world, user)
  return session
}

function makeRoomForSession({ state }: World, user: UserRow): void {
  const own = state.sessions.filter(({ userId }) => userId === user.id)
  if (own.length < caps.sessionsPerUser) return
  const [leastNeeded] = own.sort(
    (a, b) => Number(b.ended) - Number(a.ended) || a.lastUsedAt - b.lastUsedAt,
  )
  removeWhere(state.sessions, (session) => session === leastNeeded)
}

export const isKnownNetwork = ({ client, now }: World, user: UserRow | undefined): boolean =>
  user?.knownNetworks.some(
    ({ network, expiresAt }) => network === client.network && expiresAt > now,
  ) ?? false

function rememberNetwork({ client: { network }, now }: World, { knownNetworks }: UserRow): void {
  removeWhere(knownNetworks, (known) => known.network === network)
  knownNetworks.push({ network, expiresAt: now + limits.knownNetworkMs })
  if (knownNetworks.length > caps.networksPerUser) knownNetworks.shift()
}

export function endSession(
  world: World,
  session: SessionRow,
  event: 'session.ended' | 'session.reuse_detected' = 'session.ended',
): void {
  if (session.ended) return
  session.ended = true
  audit(world, event, { userId: session.userId, detail: { session_id: session.id } })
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

export function createSignInCode(
  { state, now }: World,
  user: UserRow,
  terms: { challenge: string; amr: string[]; via: Via },
): string {
  const token = newToken()
  const expiresAt = now + limits.signInCodeMs
  state.signInCodes.push({ ...terms, token, userId: user.id, expiresAt })
  return token
}

export function pageOfSessions(
  world: World,
  userId: string,
  current: SessionRow | undefined,
  page: PageRequest,
) {
  const live = world.state.sessions.filter(
    (session) => session.userId === userId && isLive(world, session),
  )
  return toPage(live, { ...page, newestFirst: true }, (session) => ({
    id: session.id,
    user_agent: session.userAgent,
    ip_address: session.address,
    created_at: toTime(session.createdAt),
    last_used_at: toTime(session.lastUsedAt),
    current: session === current,
  }))
}
