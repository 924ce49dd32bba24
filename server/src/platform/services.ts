import type { Config } from './config/config.ts'
import type { Store } from './db/database.ts'
import type { Hasher } from './hashing/hasher.ts'
import type { RateLimiter } from './limits/rate-limiter.ts'
import type { Logger } from './log.ts'
import type { Outbox } from './mail/outbox.ts'
import type { Metrics } from './metrics.ts'
import type { AccessTokens } from './tokens/access-tokens.ts'
import type { Keyring } from './tokens/keyring.ts'
import type { Secrets } from './tokens/secrets.ts'

/** What use cases are handed. They know nothing of HTTP. */
export interface Services extends Store {
  config: Config
  log: Logger
  metrics: Metrics | undefined
  hasher: Hasher
  secrets: Secrets
  keyring: Keyring
  accessTokens: AccessTokens
  rateLimiter: RateLimiter
  outbox: Outbox
}
