import { allowsOrigin, allowsRedirect, isWebUrl } from '#openapi/runtime/origins.ts'
import { LOOPBACK_HOSTS } from '#openapi/runtime/webhooks.ts'
import { StartupError } from '../startup-error.ts'
import { type Environment, receiveSettings } from './delivery.ts'
import { readMailSettings } from './mail-settings.ts'
import { readMethodSettings } from './method-settings.ts'
import { findMissingSettings, readBuiltInProviders, readOwnProviders } from './provider-settings.ts'
import { isLoopback, PROFILES, settings } from './settings.ts'

export type { Environment }

/** `command` is for work on the database alone, which needs no other setting. */
export type Mode = 'dev' | 'serve' | 'command'

export type Config = ReturnType<typeof loadConfig>

/** Reads the settings, or throws one StartupError that names every setting at fault. */
export function loadConfig(environment: Environment, mode: Mode) {
  const { given, ...received } = receiveSettings(environment)
  const parsed = settings.safeParse(given)
  const own = readOwnProviders(given)
  const faults = new Set([
    ...(parsed.error?.issues ?? []).map(({ path, message }) => `${String(path[0])} ${message}`),
    ...received.faults,
    ...own.faults,
    ...findMissingSettings(given),
    ...findConflicts(given, mode),
  ])
  if (!parsed.success || faults.size > 0) {
    throw new StartupError(['Some settings are wrong:', ...faults].join('\n  - '))
  }

  const env = parsed.data
  const development = mode === 'dev'
  const publicUrl = env.KEYTURN_PUBLIC_URL ?? `http://localhost:${env.PORT}`
  const appUrl = env.KEYTURN_APP_URL
  const ownOrigins = [publicUrl, appUrl].flatMap((url) => (url ? new URL(url).origin : []))
  const mail = readMailSettings(given, publicUrl)
  const origins = [...ownOrigins, ...env.KEYTURN_ALLOWED_ORIGINS]
  const methods = readMethodSettings(env, development, origins)
  const poolSizeOfUrl = given.KEYTURN_DATABASE_POOL_SIZE ? undefined : env.DATABASE_URL?.poolSize

  return {
    development,
    /** What is doubtful about the settings, but no reason to stop. */
    warnings: [
      ...received.warnings,
      ...(env.DATABASE_URL?.warnings ?? []),
      ...mail.warnings,
      ...methods.warnings,
      ...own.warnings,
    ],
    port: env.PORT,
    host: env.HOST ?? (development ? '127.0.0.1' : undefined),
    requestTimeoutMs: env.KEYTURN_REQUEST_TIMEOUT_SECONDS * 1000,
    database: env.DATABASE_URL,
    databaseLimits: {
      poolSize: poolSizeOfUrl ?? env.KEYTURN_DATABASE_POOL_SIZE,
      timeoutMs: mode === 'command' ? undefined : env.KEYTURN_DATABASE_TIMEOUT_SECONDS * 1000,
    },
    dataDir: env.KEYTURN_DATA_DIR,
    secret: env.KEYTURN_SECRET,
    fallbackSecret: env.KEYTURN_FALLBACK_SECRET,
    publicUrl,
    /** Empty, or like `/keyturn` under a sub-path. */
    publicPath: new URL(publicUrl).pathname.replace(/\/$/, ''),
    isHttps: publicUrl.startsWith('https:'),
    appUrl,
    appName: env.KEYTURN_APP_NAME ?? new URL(appUrl ?? publicUrl).host,
    allowed: {
      origins,
      redirects: env.KEYTURN_ALLOWED_REDIRECTS,
    },
    trustedProxies: env.KEYTURN_TRUSTED_PROXIES,
    cookieSameSite: env.KEYTURN_COOKIE_SAME_SITE,
    audience: env.KEYTURN_AUDIENCE,
    /** Tokens from before an upgrade may name the audience with the quotes that it came in. */
    acceptedAudiences: [env.KEYTURN_AUDIENCE, environment.KEYTURN_AUDIENCE || env.KEYTURN_AUDIENCE],
    accessTtlSeconds: env.KEYTURN_ACCESS_TTL_SECONDS,
    refreshTtlSeconds: env.KEYTURN_REFRESH_TTL_SECONDS,
    refreshGraceSeconds: env.KEYTURN_REFRESH_GRACE_SECONDS,
    sessionMaxAgeSeconds: env.KEYTURN_SESSION_MAX_AGE_SECONDS,
    rateLimit: env.KEYTURN_RATE_LIMIT,
    sessionRateLimit: env.KEYTURN_RATE_LIMIT && env.KEYTURN_SESSION_RATE_LIMIT,
    registration: env.KEYTURN_REGISTRATION,
    tokenClaims: env.KEYTURN_TOKEN_CLAIMS,
    webhookAllowedHosts: [
      ...env.KEYTURN_WEBHOOK_ALLOWED_HOSTS,
      ...(development ? LOOPBACK_HOSTS : []),
    ],
    requireVerifiedEmail: env.KEYTURN_REQUIRE_VERIFIED_EMAIL,
    unverifiedCanInvite: env.KEYTURN_UNVERIFIED_CAN_INVITE,
    ...methods.settings,
    servesConsole: env.KEYTURN_CONSOLE ?? development,
    argon2: {
      memoryCost: env.KEYTURN_ARGON2_MEMORY_KIB,
      timeCost: env.KEYTURN_ARGON2_ITERATIONS,
      parallelism: env.KEYTURN_ARGON2_PARALLELISM,
    },
    profiles: env.KEYTURN_PROFILES ?? (development ? [...PROFILES] : []),
    logLevel: env.KEYTURN_LOG_LEVEL ?? (development ? 'warn' : 'info'),
    metricsPort: env.KEYTURN_METRICS_PORT,
    metricsHost: env.KEYTURN_METRICS_HOST,
    auditRetentionDays: env.KEYTURN_AUDIT_RETENTION_DAYS,
    smtpUrl: mail.smtpUrl,
    mailFrom: mail.mailFrom,
    mailTemplatesFile: env.KEYTURN_MAIL_TEMPLATES,
    providers: [...readBuiltInProviders(env), ...own.providers],
  }
}

/** The faults that no single setting shows. */
function* findConflicts(env: Environment, mode: Mode): Iterable<string> {
  for (const name of mode === 'serve' ? ['DATABASE_URL', 'KEYTURN_SECRET'] : []) {
    if (!env[name] && !env[`${name}_FILE`])
      yield `${name} is required (\`keyturn dev\` runs without it)`
  }
  if (mode === 'dev' && env.HOST && !isLoopback(env.HOST)) {
    yield 'HOST must be a loopback address under `keyturn dev`, which shows all mail to anyone'
  }
  if (env.KEYTURN_COOKIE_SAME_SITE === 'none' && !env.KEYTURN_PUBLIC_URL?.startsWith('https:')) {
    yield 'KEYTURN_COOKIE_SAME_SITE can be none only with an https KEYTURN_PUBLIC_URL'
  }
}

/** Whether a browser at `origin` may call the API and use its cookie. */
export function isAllowedOrigin(config: Config, origin: string): boolean {
  if (allowsOrigin(config.allowed, origin)) return true
  const host = /^https?:\/\/([^/]+?)(:\d+)?$/.exec(origin)?.[1]
  return config.development && isLoopback(host ?? '')
}

/** Whether a sign-in code may be sent to `url`. */
export function isAllowedRedirect(config: Config, url: URL): boolean {
  if (allowsRedirect(config.allowed, url)) return true
  return config.development && isWebUrl(url) && isLoopback(url.hostname)
}
