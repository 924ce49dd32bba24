import { ApiError } from '#openapi/runtime/api-error.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { counter, secondsLeft } from './counters.ts'
import { newToken } from './random.ts'
import type { LinkRow, UserRow } from './state.ts'
import { dropLinks } from './users.ts'
import type { World } from './world.ts'

const MAILS = {
  verify: { subject: 'Verify your email address', page: 'verify-email' },
  changeEmail: { subject: 'Confirm your new email address', page: 'verify-email' },
  emailChangeNotice: { subject: 'Your email address is being changed', page: null },
  emailChanged: { subject: 'Your email address was changed', page: null },
  reset: { subject: 'Reset your password', page: 'reset-password' },
  invitation: { subject: 'You are invited to an organization', page: 'accept-invitation' },
}

type MailKind = keyof typeof MAILS

/** Counts a mail against the cap for its kind and address. Past the cap, returns the refusal. */
export const reserveMail = (world: World, kind: MailKind, to: EmailAddress) =>
  reserve(world, `mail ${kind} ${to.key}`, limits.mailsPerWindow)

export const reserveInvitation = (world: World, senderId: string) =>
  reserve(world, `inviter ${senderId}`, limits.invitationsPerWindow)

function reserve(world: World, name: string, cap: number): ApiError | undefined {
  const sent = counter(world, name, limits.mailWindowMs)
  if (++sent.count <= cap) return
  return new ApiError('RATE_LIMITED', { retryAfterSeconds: secondsLeft(world, sent) })
}

export function sendMail(world: World, kind: MailKind, to: EmailAddress, token?: string): void {
  const { subject, page } = MAILS[kind]
  const link = page && `${world.settings.appUrl}/auth/${page}?token=${token}`
  const text = link ? `${subject}: ${link}` : `${subject}.`
  world.state.mails.push({ to: to.address, subject, text, link, token: token ?? null })
}

export function sendNotice(world: World, kind: MailKind, to: EmailAddress): void {
  if (!reserveMail(world, kind, to)) sendMail(world, kind, to)
}

/** Mails a single-use link, unless the address has had too many; then it returns the refusal. */
export function sendLink(
  world: World,
  purpose: LinkRow['purpose'],
  user: UserRow,
  email = user.email,
): ApiError | undefined {
  const refusal = reserveMail(world, purpose, email)
  if (refusal) return refusal
  if (purpose === 'changeEmail') dropLinks(world, user, purpose)
  const token = newToken()
  const lifetimeMs = purpose === 'reset' ? limits.resetLinkMs : limits.verificationLinkMs
  const expiresAt = world.now + lifetimeMs
  world.state.links.push({ token, purpose, userId: user.id, email, expiresAt })
  sendMail(world, purpose, email, token)
}

export function findLink(world: World, token: string, purposes: LinkRow['purpose'][]): LinkRow {
  const link = world.state.links.find((candidate) => candidate.token === token)
  if (!link || !purposes.includes(link.purpose) || link.expiresAt <= world.now) {
    throw new ApiError('LINK_INVALID')
  }
  return link
}
