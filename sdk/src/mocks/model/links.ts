import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { mayMail, sendMail } from './mail.ts'
import { newToken } from './random.ts'
import { type LinkRow, removeWhere, type UserRow } from './state.ts'
import type { World } from './world.ts'

type Purpose = LinkRow['purpose']

const securing = { purpose: 'secureAccount', lifetimeMs: limits.secureAccountLinkMs } as const

/** By the kind of mail that carries them. */
const LINKS = {
  verifyEmail: { purpose: 'verifyEmail', lifetimeMs: limits.verificationLinkMs },
  changeEmail: { purpose: 'changeEmail', lifetimeMs: limits.verificationLinkMs },
  resetPassword: { purpose: 'resetPassword', lifetimeMs: limits.resetLinkMs },
  choosePassword: { purpose: 'resetPassword', lifetimeMs: limits.firstPasswordLinkMs },
  undoEmailChange: securing,
  emailVerified: securing,
  identityLinked: securing,
} as const

export function sendLink(
  world: World,
  kind: keyof typeof LINKS,
  user: UserRow,
  email = user.email,
  provider?: string,
) {
  const { purpose, lifetimeMs } = LINKS[kind]
  const token = newToken()
  world.state.links.push({
    token,
    purpose,
    userId: user.id,
    email,
    expiresAt: world.now + lifetimeMs,
  })
  sendMail(world, kind, email, { token, provider })
}

export function sendVerificationLink(world: World, user: UserRow): void {
  if (mayMail(world, 'verifyEmail', user.email)) sendLink(world, 'verifyEmail', user)
}

export function findLink({ state, now }: World, token: string, purposes: Purpose[]): LinkRow {
  const link = state.links.find((candidate) => candidate.token === token)
  if (!link || !purposes.includes(link.purpose) || link.expiresAt <= now)
    throw new ApiError('LINK_INVALID')
  return link
}

export function ownerOf({ state }: World, link: LinkRow): UserRow {
  const user = state.users.find(({ id }) => id === link.userId)
  if (!user?.active) throw new ApiError('LINK_INVALID')
  return user
}

export const isLinkOf = (user: UserRow, purpose: Purpose) => (link: LinkRow) =>
  link.userId === user.id && link.purpose === purpose

export function dropLinks({ state }: World, user: UserRow, purpose: Purpose): void {
  removeWhere(state.links, isLinkOf(user, purpose))
}
