import type { Identity } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import type { ProviderAccount } from '#openapi/runtime/providers.ts'
import { reclaim } from './access.ts'
import { requireAdmission } from './admission.ts'
import { sendLink, sendVerificationLink } from './links.ts'
import { mayMail } from './mail.ts'
import { passkeysOf } from './passkeys.ts'
import type { IdentityRow, NewIdentity, UserRow } from './state.ts'
import { createUser, factorOf, findByEmail } from './users.ts'
import { audit, findById, newId, toTime, type World } from './world.ts'

export const identitiesOf = ({ state }: World, user: UserRow) =>
  state.identities.filter(({ userId }) => userId === user.id)

export const providerNameOf = ({ settings }: World, { provider }: NewIdentity) =>
  settings.providers.find(({ id }) => id === provider)?.name ?? provider

const findIdentity = ({ state }: World, { provider, subject }: NewIdentity) =>
  state.identities.find((row) => row.provider === provider && row.subject === subject)

/** Finds, links or creates the user of an account at a provider. What is `pending` waits for the second factor. */
export function userOfAccount(
  world: World,
  identity: NewIdentity,
  { email, isAuthoritative, names }: ProviderAccount,
): { user: UserRow; pending?: NewIdentity } {
  const returning = findIdentity(world, identity)
  if (returning) return { user: findById(world.state.users, returning.userId) }
  if (!email) throw new ApiError('PROVIDER_NO_EMAIL')
  const isGoogle = identity.provider === 'google'

  const user = findByEmail(world, email)
  if (!user) {
    requireAdmission(world, email, { isProved: isAuthoritative })
    const created = createUser(world, email, null, names)
    Object.assign(created, {
      emailVerified: isAuthoritative,
      provider: isGoogle ? 'google' : 'password',
    })
    insertIdentity(world, created, identity)
    audit(world, 'user.created', { userId: created.id })
    if (!isAuthoritative) sendVerificationLink(world, created)
    return { user: created }
  }

  if (!isAuthoritative) throw new ApiError('USE_PASSWORD')
  if (!user.active) return { user }
  if (!user.emailVerified) {
    reclaim(world, user, isGoogle ? 'google' : 'other')
    auditLink(world, insertIdentity(world, user, identity))
    return { user }
  }
  if (factorOf(user)) return { user, pending: identity }
  if (!linkIfPossible(world, user, identity)) throw new ApiError('PROVIDER_FAILED')
  return { user }
}

export function linkIdentity(world: World, user: UserRow, identity: NewIdentity): IdentityRow {
  const existing = findIdentity(world, identity)
  if (existing?.userId === user.id) return existing
  if (existing) throw new ApiError('IDENTITY_EXISTS')
  requireRoom('identitiesPerUser', identitiesOf(world, user).length)

  const linked = insertIdentity(world, user, identity)
  if (mayMail(world, 'identityLinked', user.email)) {
    sendLink(world, 'identityLinked', user, user.email, providerNameOf(world, identity))
  }
  auditLink(world, linked)
  return linked
}

export function linkIfPossible(...link: Parameters<typeof linkIdentity>): IdentityRow | undefined {
  try {
    return linkIdentity(...link)
  } catch (error) {
    if (error instanceof ApiError) return undefined
    throw error
  }
}

function insertIdentity(world: World, user: UserRow, identity: NewIdentity): IdentityRow {
  const row = { ...identity, id: newId(world), userId: user.id, createdAt: world.now }
  world.state.identities.push(row)
  return row
}

function auditLink(world: World, { userId, provider }: IdentityRow): void {
  if (provider === 'google') audit(world, 'google.linked', { userId })
  else audit(world, 'identity.linked', { userId, detail: { provider } })
}

/** Throws if that passkey or identity is the user's only way to sign in. */
export function refuseLastWayIn(world: World, user: UserRow, row: { id: string }): void {
  const { emailCode, passkeyRpId } = world.settings
  const ways = [...identitiesOf(world, user), ...(passkeyRpId ? passkeysOf(world, user) : [])]
  const isOnly = ways.length === 1 && ways[0] === row
  if (isOnly && user.password === null && !emailCode) throw new ApiError('LAST_SIGN_IN_METHOD')
}

export const toIdentity = ({ id, provider, email, createdAt }: IdentityRow): Identity => ({
  id,
  provider,
  email,
  created_at: toTime(createdAt),
})
