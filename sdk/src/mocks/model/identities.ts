import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import { readGoogleClaims } from '#openapi/runtime/google.ts'
import { reclaim } from './access.ts'
import { sendLink, sendVerificationLink } from './links.ts'
import { mayMail } from './mail.ts'
import type { UserRow } from './state.ts'
import { createUser, factorOf, findByEmail } from './users.ts'
import { audit, type World } from './world.ts'

/** Finds, links or creates the user of a Google account. */
export function userOfGoogleAccount(world: World, claims: { sub: string }): UserRow {
  const returning = world.state.users.find((user) => user.googleSubjects.includes(claims.sub))
  if (returning) return returning

  const { email, isAuthoritative, names } = readGoogleClaims(claims)
  const existing = findByEmail(world, email)
  if (!existing) {
    const user = createUser(world, email, null, names)
    Object.assign(user, { emailVerified: isAuthoritative, googleSubjects: [claims.sub] })
    audit(world, 'user.created', { userId: user.id })
    if (!isAuthoritative) sendVerificationLink(world, user)
    return user
  }

  if (!isAuthoritative) throw new ApiError('USE_PASSWORD')
  if (!existing.active || (existing.emailVerified && factorOf(existing))) return existing
  if (existing.emailVerified) announceIdentity(world, existing)
  else reclaim(world, existing, 'google')
  existing.googleSubjects.push(claims.sub)
  audit(world, 'google.linked', { userId: existing.id })
  return existing
}

function announceIdentity(world: World, user: UserRow): void {
  if (user.googleSubjects.length >= caps.identitiesPerUser) throw new ApiError('GOOGLE_FAILED')
  if (mayMail(world, 'googleLinked', user.email)) sendLink(world, 'googleLinked', user)
}
