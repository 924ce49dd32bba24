import type { Input, Schemas } from '@keyturn/sdk'
import { ScrollText } from 'lucide-react'
import { auth } from '../api/client.ts'
import { type Paged, usePaged } from '../api/use-paged.ts'
import { Entity } from '../ui/entity.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge, Time } from '../ui/values.tsx'
import { EVENT_NAMES } from './event-names.ts'
import { Mention } from './mentions.tsx'

type AuditEvent = Schemas['AuditEvent']

function Summary({ type, detail }: AuditEvent) {
  const facts = Object.entries(detail)
    .filter(([name]) => name !== 'service_key')
    .map(([name, value]) => `${name}: ${value}`)
  return <Entity title={EVENT_NAMES[type] ?? type} text={facts.join(' · ')} />
}

function actorOf({ actor_id, detail }: AuditEvent) {
  if (detail.service_key) return <Badge tone="accent">Key: {detail.service_key}</Badge>
  return actor_id && <Mention kind="user" id={actor_id} />
}

const subjectOf = ({ user_id, organization_id }: AuditEvent) =>
  (user_id || organization_id) && (
    <div>
      {user_id && <Mention kind="user" id={user_id} />}
      {organization_id && <Mention kind="organization" id={organization_id} />}
    </div>
  )

export const Events = ({ paged, hint }: { paged: Paged<AuditEvent>; hint?: string }) => (
  <Table
    label="Audit events"
    paged={paged}
    keyOf={({ id }) => id}
    columns={{
      Event: (event) => <Summary {...event} />,
      About: subjectOf,
      By: actorOf,
      'IP address': ({ ip_address }) => ip_address && <code className="address">{ip_address}</code>,
      Time: ({ created_at }) => <Time at={created_at} isExact />,
    }}
    empty={
      <Empty icon={ScrollText} title="No events">
        {hint}
      </Empty>
    }
  />
)

export function AuditTrail(about: Pick<Input<'listAuditEvents'>, 'user_id' | 'organization_id'>) {
  const paged = usePaged(['trail', about], (paging) =>
    auth.listAuditEvents({ ...about, ...paging }),
  )
  return <Events paged={paged} />
}
