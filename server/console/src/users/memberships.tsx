import { Building2 } from 'lucide-react'
import { auth } from '../api/client.ts'
import { usePaged } from '../api/use-paged.ts'
import { MemberRole } from '../organizations/members.tsx'
import { Organization } from '../ui/entity.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge } from '../ui/values.tsx'
import type { UserProps } from './user-status.tsx'

export function Memberships({ user }: UserProps) {
  const paged = usePaged(['memberships', user.id], (paging) =>
    auth.listUserOrganizations({ user_id: user.id, ...paging }),
  )
  return (
    <Table
      label="Organizations"
      paged={paged}
      keyOf={({ id }) => id}
      columns={{
        Organization: ({ id, name }) => <Organization id={id} name={name} />,
        Role: ({ role }) => <MemberRole name={role} />,
        Plan: ({ plan }) => <Badge>{plan}</Badge>,
      }}
      empty={
        <Empty icon={Building2} title="In no organization">
          Add them on an organization's page.
        </Empty>
      }
    />
  )
}
