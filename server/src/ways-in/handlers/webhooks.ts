import { listWebhookDeliveries, resendWebhookDelivery } from '../../features/webhooks/deliveries.ts'
import {
  createWebhook,
  deleteWebhook,
  getWebhook,
  listWebhooks,
  rotateWebhookSecret,
  updateWebhook,
} from '../../features/webhooks/webhooks.ts'
import type { ApiHandlers } from '../http/api.ts'

export const webhookHandlers = {
  listWebhooks: (page, { services }) => listWebhooks(services, page),

  createWebhook: (terms, { services, admin }) => createWebhook(services, admin, terms),

  getWebhook: ({ webhook_id }, { services }) => getWebhook(services, webhook_id),

  updateWebhook: ({ webhook_id, ...changes }, { services, admin }) =>
    updateWebhook(services, admin, webhook_id, changes),

  deleteWebhook: ({ webhook_id }, { services, admin }) =>
    deleteWebhook(services, admin, webhook_id),

  rotateWebhookSecret: ({ webhook_id }, { services, admin }) =>
    rotateWebhookSecret(services, admin, webhook_id),

  listWebhookDeliveries: ({ webhook_id, ...filter }, { services }) =>
    listWebhookDeliveries(services, webhook_id, filter),

  resendWebhookDelivery: ({ webhook_id, delivery_id }, { services, admin }) =>
    resendWebhookDelivery(services, admin, webhook_id, delivery_id),
} satisfies Partial<ApiHandlers>
