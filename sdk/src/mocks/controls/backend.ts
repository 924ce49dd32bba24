import { operations } from '#openapi/generated/operations.ts'
import { WebhookEventType } from '#openapi/generated/schemas.ts'
import { SERVICE_KEY_PREFIX } from '#openapi/runtime/service-keys.ts'
import { secretsInUse, signedHeaders } from '#openapi/runtime/webhooks.ts'
import type { AuthMock, SignedEvent } from '../auth-mock.ts'
import { randomBytes } from '../model/random.ts'
import type { DeliveryRow } from '../model/state.ts'
import { createWebhook, recordAttempt } from '../model/webhooks.ts'
import { audit, findById, newId, type World } from '../model/world.ts'
import { check, explain } from '../seed.ts'
import type { Store } from '../store.ts'

/** What a test of a team's own backend needs: its service key, and its webhooks. */
export function backendControls({ update }: Store) {
  return {
    addServiceKey: ({ name = 'backend', readOnly = false, expiresInMs } = {}) =>
      update((world) => {
        const digits = Array.from(randomBytes(32), (byte) => byte.toString(16).padStart(2, '0'))
        const [id, key] = [newId(world), SERVICE_KEY_PREFIX + digits.join('')]
        const expiresAt = expiresInMs === undefined ? null : world.now + expiresInMs
        world.state.serviceKeys.push({ id, name, key, readOnly, expiresAt, isRevoked: false })
        audit(world, 'service_key.created', { detail: { id, name } }, null)
        return key
      }),

    revokeServiceKey: (which) =>
      update((world) => {
        const row = world.state.serviceKeys.findLast(({ name, key }) => [name, key].includes(which))
        if (!row) throw new TypeError('The mock has no such service key.')
        row.isRevoked = true
        audit(world, 'service_key.revoked', { detail: { id: row.id, name: row.name } }, null)
      }),

    addWebhook: ({
      url = 'http://localhost/webhooks',
      events = [...WebhookEventType.values],
    } = {}) =>
      update((world) => {
        const terms = check('webhook', operations.createWebhook.body, { url, events })
        return operations.createWebhook.response.parse(
          explain('webhook', () => createWebhook(world, terms)),
        )
      }),

    webhookEvents: () => update((world) => world.state.deliveries.map((row) => sign(world, row))),

    async deliverWebhooks(receive) {
      const pending = update(({ state }) =>
        state.deliveries.filter((row) => row.status === 'pending'),
      )
      for (const { id } of pending) {
        const signed = update((world) => signIfWanted(world, id))
        if (!signed) continue
        const record = (status: number | null) =>
          update((world) => {
            const delivery = world.state.deliveries.find((row) => row.id === id)
            if (delivery) recordAttempt(world, delivery, status)
          })
        try {
          record((await receive(signed.request())).status)
        } catch (error) {
          record(null)
          throw error
        }
      }
    },
  } satisfies Partial<AuthMock>
}

function signIfWanted(world: World, id: string): SignedEvent | undefined {
  const delivery = world.state.deliveries.find((row) => row.id === id)
  if (!delivery) return undefined
  if (findById(world.state.webhooks, delivery.webhookId).is_active) return sign(world, delivery)
  Object.assign(delivery, { status: 'failed', error: 'The webhook was turned off.' })
}

function sign({ state, now }: World, { id, webhookId, body }: DeliveryRow): SignedEvent {
  const { url, ...secrets } = findById(state.webhooks, webhookId)
  // The receiver compares it with the real time, however far the mock's clock has been moved.
  const headers = signedHeaders(secretsInUse(secrets, now), id, body, new Date())
  const request = () => new Request(url, { method: 'POST', headers, body })
  return { event: { ...JSON.parse(body), id }, url, headers, body, request }
}
