import { eq } from 'drizzle-orm'
import type {
  AuditEventType,
  Webhook,
  WebhookEventType,
  WebhookPage,
  WebhookWithSecret,
} from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { ADMIN_ROLE, limits } from '#openapi/runtime/limits.ts'
import { checkWebhookUrl, newWebhookSecret } from '#openapi/runtime/webhooks.ts'
import type { Db, Store, Tx } from '../../platform/db/database.ts'
import { after, newId, type PageRequest, plusOne, toPage } from '../../platform/db/queries.ts'
import { webhooks } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { asAdministrator } from '../../records/administration.ts'
import { type Actor, audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { lockRole } from '../../records/roles.ts'
import { openSecrets, sealSecrets } from './secrets.ts'

export type WebhookRow = typeof webhooks.$inferSelect

interface Terms {
  url: string
  events: WebhookEventType[]
  description?: string
}

export async function listWebhooks({ db }: Store, page: PageRequest): Promise<WebhookPage> {
  const rows = await db
    .select()
    .from(webhooks)
    .where(after(webhooks.id, page))
    .orderBy(webhooks.id)
    .limit(page.limit + 1)
  return toPage(rows, page, toWebhook)
}

export async function readWebhook(db: Db, id: string): Promise<WebhookRow> {
  const [row] = await db.select().from(webhooks).where(eq(webhooks.id, id))
  if (!row) throw new ApiError('NOT_FOUND')
  return row
}

export const getWebhook = async ({ db }: Store, id: string) => toWebhook(await readWebhook(db, id))

export function createWebhook(
  services: Services,
  admin: Administrator,
  { events, description = '', ...terms }: Terms,
): Promise<WebhookWithSecret> {
  const url = checkWebhookUrl(services.config.webhookAllowedHosts, terms.url)
  const secret = newWebhookSecret()
  return asAdministrator(services, admin, async (tx) => {
    // There is no row of their own to count them under, and this one always exists.
    await lockRole(tx, ADMIN_ROLE.id)
    requireRoom('webhooks', await tx.$count(webhooks))
    const row = {
      id: newId(),
      url,
      events: [...new Set(events)],
      description,
      isActive: true,
      sealedSecrets: sealSecrets(services, { secret }),
      serviceKeyIds: withKeyOf(admin, []),
      revision: 0,
      createdAt: services.now(),
    }
    await tx.insert(webhooks).values(row)
    await auditWebhook(tx, admin, services.now(), 'webhook.created', row)
    return { ...toWebhook(row), secret }
  })
}

export async function updateWebhook(
  services: Services,
  admin: Administrator,
  id: string,
  { url, events, description, is_active }: Partial<Terms> & { is_active?: boolean },
): Promise<Webhook> {
  const changes = {
    url: url === undefined ? undefined : checkWebhookUrl(services.config.webhookAllowedHosts, url),
    events: events && [...new Set(events)],
    description,
    isActive: is_active,
  }
  return change(services, admin, id, 'webhook.updated', () => changes)
}

export async function rotateWebhookSecret(
  services: Services,
  admin: Administrator,
  id: string,
): Promise<WebhookWithSecret> {
  const secret = newWebhookSecret()
  const webhook = await change(services, admin, id, 'webhook.secret_rotated', (row) => {
    const present = openSecrets(services, row)
    const untilMs = services.now().getTime() + limits.earlierWebhookSecretMs
    const earlier = present && { secret: present.secret, untilMs }
    return { sealedSecrets: sealSecrets(services, { secret, earlier }) }
  })
  return { ...webhook, secret }
}

export function deleteWebhook(services: Services, admin: Administrator, id: string): Promise<void> {
  return asAdministrator(services, admin, async (tx) => {
    const row = await lockWebhook(tx, id)
    await tx.delete(webhooks).where(eq(webhooks.id, id))
    await auditWebhook(tx, admin, services.now(), 'webhook.deleted', row)
  })
}

function change(
  services: Services,
  admin: Administrator,
  id: string,
  event: AuditEventType,
  changesTo: (row: WebhookRow) => Partial<WebhookRow>,
): Promise<Webhook> {
  return asAdministrator(services, admin, async (tx) => {
    const row = await lockWebhook(tx, id)
    const serviceKeyIds = withKeyOf(admin, row.serviceKeyIds)
    await tx
      .update(webhooks)
      .set({ ...changesTo(row), serviceKeyIds })
      .where(eq(webhooks.id, id))
    const changed = await readWebhook(tx, id)
    await auditWebhook(tx, admin, services.now(), event, changed)
    return toWebhook(changed)
  })
}

async function lockWebhook(tx: Tx, id: string): Promise<WebhookRow> {
  await tx
    .update(webhooks)
    .set({ revision: plusOne(webhooks.revision) })
    .where(eq(webhooks.id, id))
  return readWebhook(tx, id)
}

const withKeyOf = ({ serviceKey }: Administrator, ids: string[]) =>
  serviceKey ? [...new Set([...ids, serviceKey.id])] : ids

/** Only the origin, since a path or a query may hold a secret of the receiver's. */
export const auditWebhook = (
  tx: Tx,
  actor: Actor,
  now: Date,
  type: AuditEventType,
  { id, url }: WebhookRow,
) => audit(tx, actor, now, type, { detail: { webhook_id: id, origin: new URL(url).origin } })

const toWebhook = ({ id, url, events, description, isActive, createdAt }: WebhookRow): Webhook => ({
  id,
  url,
  events,
  description,
  is_active: isActive,
  created_at: createdAt.toISOString(),
})
