import type { Schemas } from '@keyturn/sdk'
import { Plus, Webhook } from 'lucide-react'
import { useState } from 'react'
import { useLocation } from 'wouter'
import { auth } from '../api/client.ts'
import { usePaged } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Entity } from '../ui/entity.tsx'
import { PageHeader } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge, Time } from '../ui/values.tsx'
import { SecretDialog } from './secret-dialog.tsx'
import { readWebhook, WebhookFields } from './webhook-fields.tsx'

export const WebhookStatus = ({ isActive }: { isActive: boolean }) =>
  isActive ? <Badge tone="good">On</Badge> : <Badge tone="warning">Off</Badge>

export const WebhookPicture = () => (
  <span className="avatar square">
    <Webhook />
  </span>
)

export function WebhooksPage() {
  const [, navigate] = useLocation()
  const [created, setCreated] = useState<Schemas['WebhookWithSecret']>()
  const paged = usePaged(['webhooks'], auth.listWebhooks)

  return (
    <>
      <PageHeader title="Webhooks" description="Signed events that tell your backend of changes.">
        <DialogAction
          label="Create webhook"
          icon={<Plus />}
          tone="primary"
          title="Create a webhook"
          submit="Create"
          done="The webhook was created."
          send={(fields) => auth.createWebhook(readWebhook(fields))}
          onDone={setCreated}
        >
          <WebhookFields />
        </DialogAction>
      </PageHeader>
      {created && (
        <SecretDialog secret={created.secret} onClose={() => navigate(`/webhooks/${created.id}`)} />
      )}
      <Table
        label="Webhooks"
        paged={paged}
        keyOf={({ id }) => id}
        columns={{
          Endpoint: ({ id, url, description }) => (
            <Entity
              title={url}
              text={description}
              href={`/webhooks/${id}`}
              picture={<WebhookPicture />}
            />
          ),
          Status: ({ is_active }) => <WebhookStatus isActive={is_active} />,
          Events: ({ events }) => events.length,
          Created: ({ created_at }) => <Time at={created_at} />,
        }}
        empty={
          <Empty icon={Webhook} title="No webhooks yet">
            Create one to hear when users, organizations and members change.
          </Empty>
        }
      />
    </>
  )
}
