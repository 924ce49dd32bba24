import * as z from 'zod'
import { CHOSEN_CLAIMS } from '#openapi/runtime/claims.ts'
import {
  appUrl,
  databaseUrl,
  domain,
  flag,
  hostAndPort,
  integer,
  issuerUrl,
  list,
  network,
  oneOf,
  origin,
  providerId,
  publicUrl,
  redirect,
  secret,
  shownName,
  signingKey,
  smtpUrl,
} from './values.ts'

export const GOOGLE_ISSUER = 'https://accounts.google.com'

export const PROFILES = ['flat', 'envelope', 'plain', 'camel'] as const

const DAY_SECONDS = 86_400
export const MAX_ACCESS_TTL_SECONDS = DAY_SECONDS

/** Every setting, under its name in the environment. */
export const settings = z.object({
  PORT: integer(0, 65_535).prefault('3000').describe('The port to listen on.'),
  HOST: z
    .string()
    .optional()
    .describe('The address to listen on: by default all under `serve`, loopback under `dev`.'),
  DATABASE_URL: databaseUrl
    .optional()
    .describe(
      'The MySQL or MariaDB database, as `mysql://user:password@host:3306/name`. `serve` needs it; without it, `dev` uses an embedded one.',
    ),
  KEYTURN_DATABASE_TIMEOUT_SECONDS: integer(1, 300)
    .prefault('5')
    .describe('The limit for one query of a request, and for its wait for a connection.'),
  KEYTURN_DATABASE_POOL_SIZE: integer(2, 1000)
    .prefault('10')
    .describe('The most database connections that one instance opens.'),
  KEYTURN_DATA_DIR: z
    .string()
    .prefault('.keyturn')
    .describe('Where `dev` keeps its embedded database and generated secret.'),
  KEYTURN_SECRET: secret
    .optional()
    .describe(
      'At least 32 random characters. Signs refresh tokens, and encrypts signing keys, second factors, webhook secrets and queued mail. `serve` needs it.',
    ),
  KEYTURN_FALLBACK_SECRET: secret
    .optional()
    .describe('A second secret that is accepted but not used, while the secret changes.'),
  KEYTURN_PUBLIC_URL: publicUrl
    .optional()
    .describe(
      "The server's own URL, and the issuer of its tokens. By default localhost and `PORT`.",
    ),
  KEYTURN_APP_URL: appUrl
    .optional()
    .describe(
      "Your app, where mail links and sign-ins with a provider lead. For a hash router, end it in `/#/`. Unset, links lead to the server's pages.",
    ),
  KEYTURN_APP_NAME: shownName
    .optional()
    .describe(
      "Your app's name, in mail, authenticator apps and the server's pages. By default the host of its URL.",
    ),
  KEYTURN_ALLOWED_ORIGINS: list(origin)
    .prefault('')
    .describe(
      'Browser origins that may call the API, comma-separated, besides those of the two URLs. `https://*.example.com` and `capacitor://localhost` work too.',
    ),
  KEYTURN_ALLOWED_REDIRECTS: list(redirect)
    .prefault('')
    .describe(
      'Further URLs that a sign-in may [come back to](providers.md#where-a-sign-in-comes-back), comma-separated, such as `myapp://auth/callback`.',
    ),
  KEYTURN_TRUSTED_PROXIES: list(network)
    .prefault('')
    .describe('Addresses or ranges, comma-separated, whose `X-Forwarded-For` is believed.'),
  KEYTURN_COOKIE_SAME_SITE: oneOf('strict', 'lax', 'none')
    .prefault('strict')
    .describe('`SameSite` of the refresh cookie. `none` needs an https public URL.'),
  KEYTURN_AUDIENCE: z.string().max(255).prefault('keyturn').describe('`aud` of access tokens.'),
  KEYTURN_ACCESS_TTL_SECONDS: integer(1, MAX_ACCESS_TTL_SECONDS)
    .prefault('900')
    .describe('How long an access token lasts.'),
  KEYTURN_REFRESH_TTL_SECONDS: integer(1, 400 * DAY_SECONDS)
    .prefault('604800')
    .describe('How long a refresh token lasts from its rotation.'),
  KEYTURN_REFRESH_GRACE_SECONDS: integer(0, 3600)
    .prefault('0')
    .describe(
      'How long a spent refresh token still gets its successor without an Idempotency-Key.',
    ),
  KEYTURN_SESSION_MAX_AGE_SECONDS: integer(0, 3650 * DAY_SECONDS)
    .prefault('0')
    .describe('How long a session lasts from its sign-in, however much it is used. 0 is no limit.'),
  KEYTURN_RATE_LIMIT: integer(0, 1_000_000)
    .prefault('20')
    .describe(
      'Credential requests a minute from one client IP address. 0 turns all request limits off.',
    ),
  KEYTURN_SESSION_RATE_LIMIT: integer(1, 1_000_000)
    .prefault('600')
    .describe('Refreshes and signed-in requests a minute for one session, on each instance.'),
  KEYTURN_REGISTRATION: oneOf('open', 'invited', 'closed')
    .prefault('open')
    .describe(
      '[Who may make an account](backends.md#registration): `open`, `invited` or `closed`.',
    ),
  KEYTURN_TOKEN_CLAIMS: list(oneOf(...CHOSEN_CLAIMS))
    .prefault('')
    .describe(
      'Further [claims of access tokens](backends.md#claims), comma-separated: `email`, `name`, `external_id`, `numeric_id`, `app_metadata`.',
    ),
  KEYTURN_WEBHOOK_ALLOWED_HOSTS: list(hostAndPort)
    .prefault('')
    .describe(
      'Hosts, each with or without a port, that [webhooks](backends.md#webhooks) may reach by http or at a private address. `dev` adds loopback.',
    ),
  KEYTURN_REQUIRE_VERIFIED_EMAIL: flag
    .prefault('false')
    .describe('Whether users must verify their address before they can sign in.'),
  KEYTURN_UNVERIFIED_CAN_INVITE: flag
    .prefault('true')
    .describe('Whether users with an unverified address may send a few invitations.'),
  KEYTURN_TOTP: flag
    .optional()
    .describe(
      'Whether users can add an authenticator app: by default only under `dev`. One that exists is always asked for.',
    ),
  KEYTURN_EMAIL_CODE: flag
    .optional()
    .describe('Whether a mailed code signs in, and makes accounts: by default only under `dev`.'),
  KEYTURN_PASSKEY_RP_ID: domain
    .optional()
    .describe(
      "Turns passkeys on. Your app's domain or a parent of it, which cannot change later. `localhost` under `dev`.",
    ),
  KEYTURN_ADMIN_SECOND_FACTOR: flag
    .prefault('false')
    .describe('Whether the admin API wants a session that used a second factor or a passkey.'),
  KEYTURN_CONSOLE: flag
    .optional()
    .describe('Whether [the console](console.md) is served: by default only under `dev`.'),
  KEYTURN_ARGON2_MEMORY_KIB: integer(19_456, 262_144)
    .prefault('19456')
    .describe('The memory cost of a password hash. Older hashes are upgraded at login.'),
  KEYTURN_ARGON2_ITERATIONS: integer(2, 10)
    .prefault('2')
    .describe('The time cost of a password hash.'),
  KEYTURN_ARGON2_PARALLELISM: integer(1, 16)
    .prefault('1')
    .describe('The lanes of a password hash.'),
  KEYTURN_PROFILES: list(oneOf(...PROFILES))
    .optional()
    .describe(
      'The compatibility profiles that are on, comma-separated: by default none, all under `dev`.',
    ),
  KEYTURN_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent')
    .optional()
    .describe('By default `info`, which logs each request; `warn` under `dev`.'),
  KEYTURN_REQUEST_TIMEOUT_SECONDS: integer(1, 300)
    .prefault('10')
    .describe('How long a client may take to send its request.'),
  KEYTURN_METRICS_PORT: integer(1, 65_535)
    .optional()
    .describe('Serves Prometheus metrics at `/metrics` on this port.'),
  KEYTURN_METRICS_HOST: z
    .string()
    .prefault('127.0.0.1')
    .describe('The address that metrics are served on.'),
  KEYTURN_AUDIT_RETENTION_DAYS: integer(0, 36_500)
    .prefault('365')
    .describe('How long audit events are kept. 0 keeps them for good.'),
  SMTP_URL: smtpUrl.optional().describe('The [mail server](mail.md), as `smtp://` or `smtps://`.'),
  KEYTURN_MAIL_FROM: z
    .string()
    .regex(/^[^\p{Cc}]*\S@\S[^\p{Cc}]*$/u, 'must be an address like Acme <no-reply@example.com>')
    .optional()
    .describe("The sender of mail. By default no-reply at the public URL's host."),
  KEYTURN_MAIL_TEMPLATES: z
    .string()
    .optional()
    .describe('A JSON file that replaces the wording of mail.'),
  GOOGLE_CLIENT_ID: z.string().optional().describe('Turns Google sign-in on.'),
  GOOGLE_CLIENT_SECRET: z.string().optional().describe('The secret of that client.'),
  GOOGLE_ISSUER: issuerUrl
    .prefault(GOOGLE_ISSUER)
    .describe('Another OpenID provider to stand in for Google, for tests.'),
  KEYTURN_GITHUB_CLIENT_ID: z
    .string()
    .optional()
    .describe('Turns [GitHub](providers.md#github) on.'),
  KEYTURN_GITHUB_CLIENT_SECRET: z.string().optional().describe('The secret of that client.'),
  KEYTURN_MICROSOFT_CLIENT_ID: z
    .string()
    .optional()
    .describe('Turns [Microsoft](providers.md#microsoft) on.'),
  KEYTURN_MICROSOFT_CLIENT_SECRET: z.string().optional().describe('The secret of that client.'),
  KEYTURN_MICROSOFT_TENANT: z
    .string()
    .regex(
      /^[a-z\d][a-z\d.-]*$/i,
      "must be a tenant's id or domain, or common, organizations or consumers",
    )
    .prefault('common')
    .describe(
      "Whose accounts may sign in: a tenant's id or domain, `organizations`, `consumers`, or all.",
    ),
  KEYTURN_APPLE_CLIENT_ID: z
    .string()
    .optional()
    .describe('A Services ID. Turns [Apple](providers.md#apple) on.'),
  KEYTURN_APPLE_TEAM_ID: z.string().optional().describe('The team that owns it.'),
  KEYTURN_APPLE_KEY_ID: z.string().optional().describe('The id of a key for Sign in with Apple.'),
  KEYTURN_APPLE_PRIVATE_KEY: signingKey.optional().describe("The text of that key's .p8 file."),
  KEYTURN_OIDC: list(providerId)
    .prefault('')
    .describe(
      'Ids of your own OpenID providers, comma-separated. Each has [settings of its own](providers.md#your-own-openid-provider).',
    ),
})

/** The settings that hold secrets. Each can also come from a file, which `<name>_FILE` names. */
export const FILE_SETTINGS = [
  'DATABASE_URL',
  'KEYTURN_SECRET',
  'KEYTURN_FALLBACK_SECRET',
  'SMTP_URL',
  'GOOGLE_CLIENT_SECRET',
  'KEYTURN_GITHUB_CLIENT_SECRET',
  'KEYTURN_MICROSOFT_CLIENT_SECRET',
  'KEYTURN_APPLE_PRIVATE_KEY',
] satisfies (keyof typeof settings.shape)[]

export { isLoopback } from './values.ts'
