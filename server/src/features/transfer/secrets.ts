import { notInArray } from 'drizzle-orm'
import type { Config } from '../../platform/config/config.ts'
import { readSecret } from '../../platform/config/secret.ts'
import type { Store } from '../../platform/db/database.ts'
import { totpFactors } from '../../platform/db/schema.ts'
import { StartupError } from '../../platform/startup-error.ts'
import { deriveSecrets, type Secrets } from '../../platform/tokens/secrets.ts'
import { openKey, readKeyRows } from '../../platform/tokens/signing-keys.ts'

/** For second factors, which are sealed. One that is sealed under a wrong secret would stop the servers' next start. */
export async function openSecrets({ db }: Store, config: Config): Promise<Secrets> {
  if (!config.secret && config.database && !config.development) {
    throw new StartupError(
      'There are second factors, which Keyturn keeps encrypted. Set KEYTURN_SECRET as the servers have it.',
    )
  }
  const secrets = deriveSecrets(await readSecret(config), config.fallbackSecret)
  const newest = (await readKeyRows(db)).at(-1)
  if (newest) openKey(secrets, newest)

  const readable = secrets.accepted.map(({ id }) => id)
  if ((await db.$count(totpFactors, notInArray(totpFactors.sealedUnder, readable))) > 0) {
    throw new StartupError(
      'Some second factors are encrypted with another KEYTURN_SECRET. Put that in KEYTURN_FALLBACK_SECRET.',
    )
  }
  return secrets
}
