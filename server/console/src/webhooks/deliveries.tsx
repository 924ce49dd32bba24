import type { Schemas } from '@keyturn/sdk'
import { Send } from 'lucide-react'
import { useState } from 'react'
import { auth } from '../api/client.ts'
import { useFilters } from '../api/use-filters.ts'
import { usePaged } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Button } from '../ui/button.tsx'
import { Dialog } from '../ui/dialog.tsx'
import { FilterSelect } from '../ui/filters.tsx'
import { Card, Facts } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge, type BadgeTone, Copyable, formatJson, Time } from '../ui/values.tsx'

type Delivery = Schemas['WebhookDelivery']
type Status = Delivery['status']

const STATUSES: Record<Status, { label: string; tone: BadgeTone }> = {
  pending: { label: 'Pending', tone: 'warning' },
  delivered: { label: 'Delivered', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
}

const pollMs = (shown: Delivery[]) =>
  shown.some(({ status }) => status === 'pending') ? 2000 : 15_000

const answerOf = ({ response_status, error }: Delivery) =>
  response_status ? `HTTP ${response_status}` : error

export function Deliveries({ webhook_id }: { webhook_id: string }) {
  const status = useFilters().filters.status as Status | undefined
  const paged = usePaged(
    ['deliveries', webhook_id, status],
    (paging) => auth.listWebhookDeliveries({ webhook_id, status, ...paging }),
    pollMs,
  )

  const filter = (
    <FilterSelect name="status" label="Status">
      <option value="">Any status</option>
      {Object.entries(STATUSES).map(([value, { label }]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </FilterSelect>
  )

  const actions = (delivery: Delivery) => (
    <>
      <Details {...delivery} />
      <DialogAction
        label="Send again"
        subject={delivery.type}
        tone="quiet"
        title="Send this delivery again?"
        description="It keeps its ID and its body, so a receiver can tell that it is a repeat."
        submit="Send"
        done="The delivery is on its way."
        send={() => auth.resendWebhookDelivery({ webhook_id, delivery_id: delivery.id })}
      />
    </>
  )

  return (
    <Card title="Deliveries" description="Of the last 30 days." actions={filter}>
      <Table
        label="Deliveries"
        paged={paged}
        keyOf={({ id }) => id}
        columns={{
          Event: ({ type }) => <strong>{type}</strong>,
          Status: ({ status }) => (
            <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
          ),
          Answer: answerOf,
          Attempts: ({ attempts }) => attempts,
          Created: ({ created_at }) => <Time at={created_at} />,
        }}
        actions={actions}
        empty={<Empty icon={Send} title={status ? 'No delivery matches' : 'No deliveries yet'} />}
      />
    </Card>
  )
}

function Details(delivery: Delivery) {
  const [isOpen, setOpen] = useState(false)
  const close = () => setOpen(false)
  return (
    <>
      <Button tone="quiet" aria-label={`View ${delivery.type}`} onClick={() => setOpen(true)}>
        View
      </Button>
      {isOpen && (
        <Dialog title={delivery.type} isWide onClose={close}>
          <Facts
            facts={{
              'Delivery ID': <Copyable text={delivery.id} what="the delivery ID" />,
              'Last attempt': <Time at={delivery.last_attempt_at} isExact />,
              Answer: answerOf(delivery),
            }}
          />
          <pre className="boxed">{formatJson(JSON.parse(delivery.body))}</pre>
          <div className="form-actions">
            <Button onClick={close}>Close</Button>
          </div>
        </Dialog>
      )}
    </>
  )
}
