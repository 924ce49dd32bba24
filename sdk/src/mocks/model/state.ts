import type {
  AuditEvent,
  Metadata,
  OrganizationRole,
  Role,
  User,
  Webhook,
  WebhookDelivery,
} from '#openapi/generated/schemas.ts'
import type { FirstFactor } from '#openapi/runtime/amr.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { SigningSecrets } from '#openapi/runtime/webhooks.ts'

// The state is plain JSON, so that it can be copied for `reset` and stored across a reload. Times
// are milliseconds on the mock's clock, and every list is in the order of its ids.

export interface UserRow {
  id: string
  email: EmailAddress
  password: string | null
  firstName: string | null
  lastName: string | null
  name: string | null
  active: boolean
  emailVerified: boolean
  provider: User['auth_provider']
  numericId: number
  externalId: string | null
  userMetadata: Metadata | null
  appMetadata: Metadata | null
  /** The authenticator app, confirmed or not. */
  totp: TotpRow | null
  passkeyHandle: string
  roleIds: string[]
  /** Where the user has signed in from, oldest first. A lock on the whole account spares these. */
  knownNetworks: { network: string; expiresAt: number }[]
  tokenVersion: number
  lastLogin: number | null
  createdAt: number
  updatedAt: number | null
}

export interface TotpRow {
  secret: string
  recoveryCodes: string[]
  /** The session that may confirm it. Null once it has. */
  enrollingSessionId: string | null
  lastStep: number
  failures: number
  lockedUntil: number
  createdAt: number
}

export interface NewIdentity {
  provider: string
  subject: string
  email: string | null
}

export interface IdentityRow extends NewIdentity {
  id: string
  userId: string
  createdAt: number
}

/** The provider that a sign-in came by, and what is to be linked once the second factor has passed. */
export interface Via {
  provider: string
  pending?: NewIdentity | undefined
}

/** What the app wants of a flow. Only a link has a session. */
export interface Errand {
  challenge: string
  sessionId: string | undefined
}

export interface PasskeyRow {
  id: string
  userId: string
  credentialId: string
  publicKey: string
  counter: number
  synced: boolean
  name: string
  createdAt: number
  lastUsedAt: number | null
}

export interface SessionRow {
  id: string
  userId: string
  organizationId: string | null
  /** Every refresh token of the session; the last one is unspent. */
  refreshTokens: string[]
  /** How each of the others was spent. */
  rotations: { key: string | null; at: number; lastUsedAt: number }[]
  /** When and how the user last proved who they are. */
  authTime: number
  amr: string[]
  userAgent: string | null
  address: string
  createdAt: number
  lastUsedAt: number
  expiresAt: number
  ended: boolean
}

export interface OrganizationRow {
  id: string
  name: string
  plan: string
}

export interface MemberRow {
  organizationId: string
  userId: string
  role: OrganizationRole
  joinedAt: number
}

export interface InvitationRow {
  id: string
  organizationId: string
  invitedBy: string
  email: EmailAddress
  role: OrganizationRole
  token: string
  createdAt: number
  expiresAt: number
}

export interface LinkRow {
  token: string
  purpose: 'verifyEmail' | 'changeEmail' | 'resetPassword' | 'secureAccount'
  userId: string
  /** The address that the link went to. */
  email: EmailAddress
  expiresAt: number
}

export interface ServiceKeyRow {
  id: string
  name: string
  key: string
  readOnly: boolean
  expiresAt: number | null
  isRevoked: boolean
}

export type WebhookRow = Webhook & SigningSecrets

export type DeliveryRow = WebhookDelivery & { webhookId: string; expiresAt: number }

/** A mail that the server would have sent. */
export interface MockMail {
  to: string
  subject: string
  text: string
  /** Null in a mail that only informs. */
  link: string | null
  /** The `token` parameter of the link. */
  token: string | null
  /** What to type, in the mail that answers requestEmailCode. */
  code?: string
}

export interface Counter {
  count: number
  expiresAt: number
}

/** Something that is handed out for a short while. */
type Issued<Fields> = Fields & { token: string; expiresAt: number }

export function emptyState() {
  return {
    clockOffsetMs: 0,
    lastId: { ms: 0, sequence: 0 },
    /** Access tokens with an earlier `jti` count as expired. */
    accessTokensFrom: '',
    /** The refresh cookie that was set last. In Node, msw 3 has no cookie jar. */
    cookie: '',
    lastNumericId: 0,
    users: [] as UserRow[],
    sessions: [] as SessionRow[],
    roles: [{ ...ADMIN_ROLE }] as Role[],
    organizations: [] as OrganizationRow[],
    members: [] as MemberRow[],
    invitations: [] as InvitationRow[],
    links: [] as LinkRow[],
    identities: [] as IdentityRow[],
    providerFlows: [] as Issued<Errand & { provider: string; appUrl: string }>[],
    linkTickets: [] as Issued<Errand & { provider: string }>[],
    linkCodes: [] as Issued<Errand & { identity: NewIdentity }>[],
    signInCodes: [] as Issued<{ challenge: string; userId: string; amr: string[]; via: Via }>[],
    challenges: [] as Issued<{ userId: string; method: FirstFactor; via: Via | undefined }>[],
    proofs: [] as Issued<{ sessionId: string }>[],
    emailCodes: [] as Issued<{ emailKey: string }>[],
    /** With the session that may add a passkey, or with null for a sign-in. */
    passkeyChallenges: [] as Issued<{ sessionId: string | null }>[],
    passkeys: [] as PasskeyRow[],
    serviceKeys: [] as ServiceKeyRow[],
    webhooks: [] as WebhookRow[],
    deliveries: [] as DeliveryRow[],
    counters: {} as Record<string, Counter>,
    auditEvents: [] as AuditEvent[],
    mails: [] as MockMail[],
  }
}

export type State = ReturnType<typeof emptyState>

export function removeWhere<Row>(rows: Row[], matches: (row: Row) => boolean): void {
  let kept = 0
  for (const row of rows) if (!matches(row)) rows[kept++] = row
  rows.length = kept
}
