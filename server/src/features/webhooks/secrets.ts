import { and, eq } from 'drizzle-orm'
import type { SigningSecrets } from '#openapi/runtime/webhooks.ts'
import { webhooks } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'

export const sealSecrets = ({ secrets }: Services, value: SigningSecrets) =>
  secrets.seal('webhook', value)

export const openSecrets = ({ secrets }: Services, { sealedSecrets }: { sealedSecrets: string }) =>
  secrets.open<SigningSecrets>('webhook', sealedSecrets)

/** Moves the webhooks' secrets from a fallback KEYTURN_SECRET to the current one. */
export async function resealWebhooks(services: Services): Promise<void> {
  const { db, secrets } = services
  for (const row of await db.select().from(webhooks)) {
    if (secrets.isCurrent(row.sealedSecrets)) continue
    const opened = openSecrets(services, row)
    if (!opened) continue
    const unchanged = and(eq(webhooks.id, row.id), eq(webhooks.sealedSecrets, row.sealedSecrets))
    await db
      .update(webhooks)
      .set({ sealedSecrets: sealSecrets(services, opened) })
      .where(unchanged)
  }
}
