import { sql } from 'drizzle-orm'
import {
  type AnyMySqlColumn,
  bigint,
  boolean,
  foreignKey,
  index,
  int,
  mysqlTableCreator,
  primaryKey,
} from 'drizzle-orm/mysql-core'
import type {
  AuditEventType,
  DeliveryStatus,
  Metadata,
  OrganizationRole,
  User,
  WebhookEventType,
} from '#openapi/generated/schemas.ts'
import { ascii, digest, hugeText, json, longText, time, unicode, uuid } from './columns.ts'

/** The prefix lets Keyturn share a database with an application's own tables. */
const table = mysqlTableCreator((name) => `keyturn_${name}`)

const ownedBy = (name: string, column: AnyMySqlColumn, owner: AnyMySqlColumn) =>
  foreignKey({ name: `keyturn_${name}`, columns: [column], foreignColumns: [owner] }).onDelete(
    'cascade',
  )

/** Raised to lock a row. Unlike SELECT … FOR UPDATE, a write also conflicts across Galera nodes. */
const revision = () => bigint('revision', { mode: 'number' }).notNull().default(0)

export const users = table(
  'users',
  {
    id: uuid('id').primaryKey(),
    /** For clients and imported systems that know users by an integer. */
    numericId: bigint('numeric_id', { mode: 'number' }).notNull().autoincrement().unique(),
    email: unicode('email', 254).notNull(),
    emailKey: unicode('email_key', 254).notNull().unique(),
    emailVerified: boolean('email_verified').notNull().default(false),
    passwordHash: ascii('password_hash', 255),
    /** Raised when the password changes, but not when its hash is only upgraded. */
    passwordVersion: int('password_version').notNull().default(0),
    firstName: unicode('first_name', 100),
    lastName: unicode('last_name', 100),
    name: unicode('name', 100),
    searchName: unicode('search_name', 201).generatedAlwaysAs(
      sql`lower(coalesce(name, concat_ws(' ', first_name, last_name)))`,
      { mode: 'stored' },
    ),
    isActive: boolean('is_active').notNull().default(true),
    authProvider: ascii('auth_provider', 16).$type<User['auth_provider']>().notNull(),
    /** Whether `totpFactors` has a confirmed row, kept here so that no sign-in or getMe joins it. */
    hasSecondFactor: boolean('has_second_factor').notNull().default(false),
    /** The random id by which all of the user's passkeys know them. */
    passkeyHandle: digest('passkey_handle'),
    externalId: unicode('external_id', 255).unique(),
    userMetadata: json<Metadata>('user_metadata'),
    appMetadata: json<Metadata>('app_metadata'),
    /** In the format of features/transfer/storing/mark.ts. */
    importMark: ascii('import_mark', 64),
    tokenVersion: int('token_version').notNull().default(0),
    revision: revision(),
    lastLogin: time('last_login'),
    createdAt: time('created_at').notNull(),
    updatedAt: time('updated_at'),
  },
  (t) => [index('search_name').on(t.searchName)],
)

export const identities = table(
  'identities',
  {
    /** Stands for the issuer: a built-in provider's id, or a hash of the URL of one of the operator's. */
    issuerKey: ascii('provider', 16).notNull(),
    subject: unicode('subject', 255).notNull(),
    userId: uuid('user_id').notNull(),
    /** These two are for showing. They are as they were when the identity was linked. */
    providerId: ascii('provider_id', 32).notNull().default('google'),
    email: unicode('email', 254),
    createdAt: time('created_at').notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.issuerKey, t.subject] }),
    ownedBy('identities_user', t.userId, users.id),
  ],
)

export const sessions = table(
  'sessions',
  {
    id: uuid('id').primaryKey(),
    userId: uuid('user_id').notNull(),
    /** Counts only while the user is a member, so it needs no foreign key. */
    organizationId: uuid('organization_id'),
    /** The API that began the session: "main" or a compatibility profile. */
    profile: ascii('profile', 16).notNull(),
    secretHash: digest('secret_hash').notNull(),
    generation: int('generation').notNull().default(0),
    /** In the format of features/sessions/rotations.ts. */
    rotations: ascii('rotations', 1024).notNull().default(''),
    /** When the user last proved who they are. Null where the session cannot vouch for that. */
    authTime: time('auth_time'),
    /** How they did, as the values of the `amr` claim between spaces. */
    amr: ascii('amr', 64).notNull().default(''),
    userAgent: unicode('user_agent', 255),
    ipAddress: ascii('ip_address', 45),
    createdAt: time('created_at').notNull(),
    rotatedAt: time('rotated_at').notNull(),
    expiresAt: time('expires_at').notNull(),
    revokedAt: time('revoked_at'),
  },
  (t) => [ownedBy('sessions_user', t.userId, users.id), index('expiry').on(t.expiresAt)],
)

export type LinkPurpose =
  'verifyEmail' | 'changeEmail' | 'resetPassword' | 'secureAccount' | 'signIn' | 'challenge'

/** Single-use tokens: those in mail, and those that finish a sign-in. */
export const links = table(
  'links',
  {
    tokenHash: digest('token_hash').primaryKey(),
    userId: uuid('user_id').notNull(),
    purpose: ascii('purpose', 16).$type<LinkPurpose>().notNull(),
    /** The address that it went to. For signIn the code challenge, for a challenge the first factor. */
    payload: unicode('payload', 254).notNull(),
    /** For a sign-in that came by a provider, a `Via` as JSON. */
    via: longText('via'),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [ownedBy('links_user', t.userId, users.id), index('expiry').on(t.expiresAt)],
)

export const totpFactors = table(
  'totp_factors',
  {
    userId: uuid('user_id').primaryKey(),
    /** The secret, and the hashes of the unused recovery codes. */
    sealed: longText('sealed').notNull(),
    /** The id of the KEYTURN_SECRET that it is sealed under. */
    sealedUnder: ascii('sealed_under', 16).notNull(),
    /** The session that may confirm it. Null once it has. */
    enrollingSessionId: uuid('enrolling_session_id'),
    lastStep: bigint('last_step', { mode: 'number' }).notNull().default(0),
    failures: int('failures').notNull().default(0),
    lockedUntil: time('locked_until'),
    createdAt: time('created_at').notNull(),
  },
  (t) => [
    ownedBy('totp_factors_user', t.userId, users.id),
    index('sealed_under').on(t.sealedUnder),
  ],
)

export const passkeys = table(
  'passkeys',
  {
    id: uuid('id').primaryKey(),
    userId: uuid('user_id').notNull(),
    /** The id itself can be too long for an index. */
    credentialHash: digest('credential_hash').notNull().unique(),
    credentialId: ascii('credential_id', 1364).notNull(),
    publicKey: longText('public_key').notNull(),
    counter: bigint('counter', { mode: 'number' }).notNull(),
    synced: boolean('synced').notNull(),
    name: unicode('name', 100).notNull(),
    createdAt: time('created_at').notNull(),
    lastUsedAt: time('last_used_at'),
  },
  (t) => [ownedBy('passkeys_user', t.userId, users.id)],
)

/** The latest code of an address, which need not have an account. */
export const emailCodes = table(
  'email_codes',
  {
    emailKey: unicode('email_key', 254).primaryKey(),
    codeHash: digest('code_hash').notNull(),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [index('expiry').on(t.expiresAt)],
)

export const emailCodeFailures = table(
  'email_code_failures',
  {
    emailKey: unicode('email_key', 254).notNull(),
    /** Whether they came from the user's own sessions and networks. */
    isFamiliar: boolean('is_familiar').notNull(),
    failures: int('failures').notNull(),
    lockedUntil: time('locked_until'),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [primaryKey({ columns: [t.emailKey, t.isFamiliar] }), index('expiry').on(t.expiresAt)],
)

export const loginFailures = table(
  'login_failures',
  {
    emailHash: digest('email_hash').notNull(),
    /** A client's network, or a name from records/lockout.ts for a count on the whole account. */
    network: ascii('network', 45).notNull(),
    failures: int('failures').notNull(),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [primaryKey({ columns: [t.emailHash, t.network] }), index('expiry').on(t.expiresAt)],
)

/** Where each user has signed in from. An account-wide lock spares these. */
export const knownNetworks = table(
  'known_networks',
  {
    userId: uuid('user_id').notNull(),
    network: ascii('network', 45).notNull(),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.userId, t.network] }),
    ownedBy('known_networks_user', t.userId, users.id),
    index('expiry').on(t.expiresAt),
  ],
)

export const counters = table(
  'counters',
  {
    name: ascii('name', 80).primaryKey(),
    hits: int('hits').notNull(),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [index('expiry').on(t.expiresAt)],
)

export const outbox = table(
  'outbox',
  {
    id: uuid('id').primaryKey(),
    /** "mail", or the id of a webhook. No lane waits for another. */
    lane: ascii('lane', 36).notNull().default('mail'),
    /** Empty in a webhook's lane, where the job is the delivery that has its id. */
    sealedJob: longText('sealed_job').notNull(),
    attempts: int('attempts').notNull().default(0),
    dueAt: time('due_at').notNull(),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [
    index('due').on(t.dueAt),
    index('due_in_lane').on(t.lane, t.dueAt),
    index('expiry').on(t.expiresAt),
  ],
)

export const signingKeys = table('signing_keys', {
  /** Instances that add a key together collide here, so one of them wins. */
  generation: int('generation').primaryKey(),
  kid: digest('kid').notNull(),
  sealedJwk: longText('sealed_jwk').notNull(),
  signsFrom: time('signs_from').notNull(),
})

export const organizations = table('organizations', {
  id: uuid('id').primaryKey(),
  name: unicode('name', 100).notNull(),
  plan: ascii('plan', 50).notNull(),
  revision: revision(),
  createdAt: time('created_at').notNull(),
})

export const memberships = table(
  'memberships',
  {
    organizationId: uuid('organization_id').notNull(),
    userId: uuid('user_id').notNull(),
    role: ascii('role', 16).$type<OrganizationRole>().notNull(),
    joinedAt: time('joined_at').notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.organizationId, t.userId] }),
    ownedBy('memberships_organization', t.organizationId, organizations.id),
    ownedBy('memberships_user', t.userId, users.id),
  ],
)

export const invitations = table(
  'invitations',
  {
    id: uuid('id').primaryKey(),
    organizationId: uuid('organization_id').notNull(),
    invitedBy: uuid('invited_by').notNull(),
    email: unicode('email', 254).notNull(),
    emailKey: unicode('email_key', 254).notNull(),
    role: ascii('role', 16).$type<OrganizationRole>().notNull(),
    tokenHash: digest('token_hash').notNull().unique(),
    createdAt: time('created_at').notNull(),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [
    ownedBy('invitations_organization', t.organizationId, organizations.id),
    ownedBy('invitations_inviter', t.invitedBy, users.id),
    index('by_email').on(t.emailKey),
    index('expiry').on(t.expiresAt),
  ],
)

export const roles = table('roles', {
  id: uuid('id').primaryKey(),
  name: ascii('name', 50).notNull().unique(),
  description: unicode('description', 255).notNull(),
  revision: revision(),
})

export const userRoles = table(
  'user_roles',
  { userId: uuid('user_id').notNull(), roleId: uuid('role_id').notNull() },
  (t) => [
    primaryKey({ columns: [t.userId, t.roleId] }),
    ownedBy('user_roles_user', t.userId, users.id),
    ownedBy('user_roles_role', t.roleId, roles.id),
  ],
)

/** No foreign keys: an event outlives what it is about. */
export const auditEvents = table(
  'audit_events',
  {
    id: uuid('id').primaryKey(),
    type: ascii('type', 40).$type<AuditEventType>().notNull(),
    actorId: uuid('actor_id'),
    userId: uuid('user_id'),
    organizationId: uuid('organization_id'),
    ipAddress: ascii('ip_address', 45),
    /** JSON, kept as text because MySQL and MariaDB return JSON columns differently. */
    detail: longText('detail').notNull(),
    createdAt: time('created_at').notNull(),
  },
  (t) => [
    index('by_user').on(t.userId),
    index('by_organization').on(t.organizationId),
    index('by_type').on(t.type),
    index('by_time').on(t.createdAt),
  ],
)

export const serviceKeys = table('service_keys', {
  id: uuid('id').primaryKey(),
  name: unicode('name', 100).notNull(),
  /** The name again, until the key is revoked and another may have it. */
  heldName: unicode('held_name', 100).unique(),
  keyHash: digest('key_hash').notNull().unique(),
  readOnly: boolean('read_only').notNull(),
  revision: revision(),
  createdAt: time('created_at').notNull(),
  expiresAt: time('expires_at'),
  revokedAt: time('revoked_at'),
})

export const webhooks = table('webhooks', {
  id: uuid('id').primaryKey(),
  url: longText('url').notNull(),
  events: json<WebhookEventType[]>('events').notNull(),
  description: unicode('description', 255).notNull(),
  isActive: boolean('is_active').notNull(),
  sealedSecrets: longText('sealed_secrets').notNull(),
  /** The keys that have made or changed it. It goes on after they are revoked. */
  serviceKeyIds: json<string[]>('service_key_ids').notNull(),
  revision: revision(),
  createdAt: time('created_at').notNull(),
})

/** No foreign key: deleting a webhook would have to delete a month of these in one transaction. */
export const webhookDeliveries = table(
  'webhook_deliveries',
  {
    id: uuid('id').primaryKey(),
    webhookId: uuid('webhook_id').notNull(),
    type: ascii('type', 40).$type<WebhookEventType>().notNull(),
    body: hugeText('body').notNull(),
    status: ascii('status', 16).$type<DeliveryStatus>().notNull(),
    attempts: int('attempts').notNull().default(0),
    responseStatus: int('response_status'),
    error: unicode('error', 255),
    createdAt: time('created_at').notNull(),
    lastAttemptAt: time('last_attempt_at'),
    expiresAt: time('expires_at').notNull(),
  },
  (t) => [
    index('by_webhook').on(t.webhookId),
    index('by_status').on(t.webhookId, t.status),
    index('expiry').on(t.expiresAt),
  ],
)
