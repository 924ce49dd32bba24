import { createProvider } from '../features/sign-in/providers/provider.ts'
import type { Resolve } from '../features/webhooks/post.ts'
import type { Config } from '../platform/config/config.ts'
import type { Database } from '../platform/db/database.ts'
import { createHasher } from '../platform/hashing/hasher.ts'
import { createRateLimiter } from '../platform/limits/rate-limiter.ts'
import type { Logger } from '../platform/log.ts'
import { createOutbox } from '../platform/mail/outbox.ts'
import { createMetrics } from '../platform/metrics.ts'
import { createAccessTokens } from '../platform/tokens/access-tokens.ts'
import { openKeyring } from '../platform/tokens/keyring.ts'
import { deriveSecrets } from '../platform/tokens/secrets.ts'
import type { AppServices } from '../ways-in/http/exchange.ts'

export interface Foundations {
  config: Config
  secret: string
  database: Database
  log: Logger
  /** The one clock, in milliseconds. The database is never asked for the time of day. */
  clock: () => number
  /** For the hosts of webhooks. By default the machine's name servers are asked. */
  resolve?: Resolve
}

export async function buildServices(foundations: Foundations): Promise<AppServices> {
  const { config, secret, database, log, clock } = foundations
  const secrets = deriveSecrets(secret, config.fallbackSecret)
  const keyring = await openKeyring(database.db, secrets, clock)
  return {
    ...database,
    now: () => new Date(clock()),
    config,
    log,
    metrics: config.metricsPort ? await createMetrics() : undefined,
    hasher: await createHasher(config.argon2),
    secrets,
    keyring,
    accessTokens: createAccessTokens(config, keyring, clock),
    rateLimiter: createRateLimiter(config, database, clock),
    outbox: createOutbox(secrets, clock),
    providers: new Map(config.providers.map((settings) => [settings.id, createProvider(settings)])),
  }
}
