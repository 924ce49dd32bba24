import { ApiError } from './api-error.ts'

const HOUR_MS = 3_600_000

/**
 * The most there can be of each thing that a user can multiply. A cap stops growth only: what is
 * already stored above it keeps working.
 */
export const caps = {
  organizationsPerUser: 1000,
  membersPerOrganization: 100_000,
  invitationsPerOrganization: 10_000,
  /** With the longest names, the access token is about 5 kB. Proxies commonly allow a header 8 kB. */
  rolesPerUser: 64,
  identitiesPerUser: 50,
  passkeysPerUser: 50,
  /** Each costs a change two more rows in its transaction. */
  webhooks: 20,
  // At these, the one that was used longest ago makes room.
  challengesPerUser: 100,
  sessionsPerUser: 1000,
  networksPerUser: 1000,
}

const WORDING = {
  organizationsPerUser: (most: number) => `A user can be in at most ${most} organizations.`,
  membersPerOrganization: (most: number) => `An organization can have at most ${most} members.`,
  invitationsPerOrganization: (most: number) =>
    `An organization can have at most ${most} open invitations.`,
  identitiesPerUser: (most: number) => `A user can link at most ${most} accounts.`,
  passkeysPerUser: (most: number) => `A user can have at most ${most} passkeys.`,
  webhooks: (most: number) => `There can be at most ${most} webhooks.`,
  rolesPerUser: (most: number) => `A user can have at most ${most} roles.`,
}

/** Throws LIMIT_REACHED unless there is room for one more than `count`. */
export function requireRoom(cap: keyof typeof WORDING, count: number): void {
  if (count >= caps[cap]) throw new ApiError('LIMIT_REACHED', { detail: WORDING[cap](caps[cap]) })
}

/** How often something that sends mail or events may happen, in a window that begins with its first time. */
export const quotas = {
  /** Of one kind to one address. Where a user chooses the address, each sender has their own. */
  mails: { most: 5, windowMs: HOUR_MS },
  invitations: { most: 200, windowMs: HOUR_MS },
  unverifiedInvitations: { most: 10, windowMs: 24 * HOUR_MS },
  /** Changes of password and requests to change the address, by one user. */
  credentialChanges: { most: 20, windowMs: HOUR_MS },
  /** Changes of names and metadata by one user, each of which is stored for every webhook. */
  profileChanges: { most: 600, windowMs: HOUR_MS },
}

export type Quota = keyof typeof quotas
