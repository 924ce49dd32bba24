import Bowser from 'bowser'
import { Monitor, Smartphone } from 'lucide-react'
import { auth } from '../api/client.ts'
import { usePaged } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Entity } from '../ui/entity.tsx'
import { Card } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Time } from '../ui/values.tsx'
import { useIsMe } from './access.tsx'
import type { UserProps } from './user-status.tsx'

function Device({ userAgent }: { userAgent: string | null }) {
  const { browser, os, platform } = userAgent ? Bowser.parse(userAgent) : {}
  return (
    <Entity
      title={[browser?.name, os?.name].filter(Boolean).join(' on ') || 'Unknown device'}
      text={userAgent}
      picture={
        <span className="avatar square">
          {platform?.type === 'mobile' ? <Smartphone /> : <Monitor />}
        </span>
      }
    />
  )
}

export function Sessions({ user }: UserProps) {
  const user_id = user.id
  const who = useIsMe(user) ? 'You are' : `${user.email} is`
  const paged = usePaged(['sessions', user_id], (paging) =>
    auth.listUserSessions({ user_id, ...paging }),
  )

  const endAll = Boolean(paged.query.data?.items.length) && (
    <DialogAction
      label="End all sessions"
      tone="danger"
      title="End all sessions?"
      description={`${who} signed out on every device.`}
      submit="End sessions"
      isDestructive
      done="The sessions have ended."
      send={() => auth.revokeUserSessions({ user_id })}
    />
  )

  return (
    <Card title="Sessions" actions={endAll}>
      <Table
        label="Sessions"
        paged={paged}
        keyOf={({ id }) => id}
        columns={{
          Device: ({ user_agent }) => <Device userAgent={user_agent} />,
          'IP address': ({ ip_address }) =>
            ip_address && <code className="address">{ip_address}</code>,
          'Last active': ({ last_used_at }) => <Time at={last_used_at} />,
          'Signed in': ({ created_at }) => <Time at={created_at} />,
        }}
        empty={<Empty icon={Monitor} title="Not signed in anywhere" />}
      />
    </Card>
  )
}
