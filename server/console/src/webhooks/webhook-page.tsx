import type { Schemas } from '@keyturn/sdk'
import { useState } from 'react'
import { useLocation } from 'wouter'
import { auth } from '../api/client.ts'
import { useAnswer } from '../api/queries.tsx'
import { Action, DialogAction } from '../ui/actions.tsx'
import { Found } from '../ui/not-found.tsx'
import { Card, PageHeader, Row } from '../ui/page.tsx'
import { Badge } from '../ui/values.tsx'
import { Deliveries } from './deliveries.tsx'
import { SecretDialog } from './secret-dialog.tsx'
import { readWebhook, WebhookFields } from './webhook-fields.tsx'
import { WebhookPicture, WebhookStatus } from './webhooks-page.tsx'

const back = { href: '/webhooks', label: 'Webhooks' }

export function WebhookPage({ id }: { id: string }) {
  const query = useAnswer(['webhook', id], () => auth.getWebhook({ webhook_id: id }))
  return (
    <Found query={query} what="webhook" back={back}>
      {(webhook) => (
        <>
          <PageHeader
            title={webhook.url}
            back={back}
            picture={<WebhookPicture />}
            description={
              <>
                {webhook.description && <span>{webhook.description}</span>}
                <WebhookStatus isActive={webhook.is_active} />
              </>
            }
          >
            <Changes {...webhook} />
          </PageHeader>
          <Card title="Settings">
            <Row
              title="Events"
              text={webhook.events.map((type) => <Badge key={type}>{type}</Badge>)}
            />
            <Row title="Signing secret" text="It is shown only when it is made.">
              <RotateSecret webhook_id={id} />
            </Row>
          </Card>
          <Deliveries webhook_id={id} />
        </>
      )}
    </Found>
  )
}

function Changes(webhook: Schemas['Webhook']) {
  const [, navigate] = useLocation()
  const webhook_id = webhook.id
  const turn = (is_active: boolean) => () => auth.updateWebhook({ webhook_id, is_active })
  return (
    <>
      <DialogAction
        label="Edit"
        title="Edit the webhook"
        submit="Save"
        done="The webhook was saved."
        send={(fields) => auth.updateWebhook({ webhook_id, ...readWebhook(fields) })}
      >
        <WebhookFields {...webhook} />
      </DialogAction>
      {webhook.is_active ? (
        <DialogAction
          label="Turn off"
          title="Turn this webhook off?"
          description="What happens while it is off is never sent to it."
          submit="Turn off"
          isDestructive
          done="The webhook is off."
          send={turn(false)}
        />
      ) : (
        <Action label="Turn on" done="The webhook is on." send={turn(true)} />
      )}
      <DialogAction
        label="Delete"
        subject="webhook"
        tone="danger"
        title="Delete this webhook?"
        description={`Nothing more is sent to ${webhook.url}, and its deliveries are gone. This cannot be undone.`}
        submit="Delete webhook"
        isDestructive
        done="The webhook was deleted."
        send={() => auth.deleteWebhook({ webhook_id })}
        onDone={() => navigate(back.href, { replace: true })}
      />
    </>
  )
}

function RotateSecret({ webhook_id }: { webhook_id: string }) {
  const [secret, setSecret] = useState<string>()
  return (
    <>
      <DialogAction
        label="Rotate secret"
        title="Rotate the secret?"
        description="For a day, deliveries are signed with both secrets. Your receiver needs the new one by then. This cannot be undone."
        submit="Rotate"
        isDestructive
        done="The secret was rotated."
        send={() => auth.rotateWebhookSecret({ webhook_id })}
        onDone={(rotated) => setSecret(rotated.secret)}
      />
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(undefined)} />}
    </>
  )
}
