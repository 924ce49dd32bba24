import type { Schemas } from '@keyturn/sdk'
import { Plus, Users } from 'lucide-react'
import { auth } from '../api/client.ts'
import { requireUserId } from '../api/find-users.ts'
import { usePaged } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Person } from '../ui/entity.tsx'
import { Select } from '../ui/fields.tsx'
import type { Fields } from '../ui/form.tsx'
import { Card } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge, Time } from '../ui/values.tsx'
import { UserField } from './user-field.tsx'

type Role = Schemas['OrganizationRole']

const ROLES: Record<Role, string> = { member: 'Member', admin: 'Admin', owner: 'Owner' }

export const MemberRole = ({ name }: { name: Role }) => (
  <Badge tone={name === 'owner' ? 'accent' : 'neutral'}>{ROLES[name]}</Badge>
)

const RoleSelect = ({ current }: { current?: Role }) => (
  <Select label="Role" name="role" defaultValue={current}>
    {Object.entries(ROLES).map(([role, label]) => (
      <option key={role} value={role}>
        {label}
      </option>
    ))}
  </Select>
)

export function Members({ organization_id }: { organization_id: string }) {
  const paged = usePaged(['members', organization_id], (paging) =>
    auth.listMembersAsAdmin({ organization_id, ...paging }),
  )
  const setMember = (user_id: string, { text }: Fields) =>
    auth.setMemberAsAdmin({ organization_id, user_id, role: text('role') as Role })

  const add = (
    <DialogAction
      label="Add member"
      icon={<Plus />}
      title="Add a member"
      description="They join at once, without an invitation. One who is a member already gets this role."
      submit="Add"
      done="The member was added."
      send={async (fields) => setMember(await requireUserId('user', fields.text('user')), fields)}
    >
      <UserField label="User" name="user" />
      <RoleSelect />
    </DialogAction>
  )

  const actions = ({ user_id, email, role }: Schemas['Member']) => (
    <>
      <DialogAction
        label="Change role"
        subject={`of ${email}`}
        tone="quiet"
        title="Change the role"
        description={email}
        submit="Save"
        done="The role was changed."
        send={(fields) => setMember(user_id, fields)}
      >
        <RoleSelect current={role} />
      </DialogAction>
      <DialogAction
        label="Remove"
        subject={email}
        tone="quiet"
        title="Remove this member?"
        description={`${email} leaves the organization, and keeps their account.`}
        submit="Remove member"
        isDestructive
        done="The member was removed."
        send={() => auth.removeMemberAsAdmin({ organization_id, user_id })}
      />
    </>
  )

  return (
    <Card title="Members" actions={add}>
      <Table
        label="Members"
        paged={paged}
        keyOf={({ user_id }) => user_id}
        columns={{
          Member: ({ user_id, name, email }) => <Person id={user_id} name={name} email={email} />,
          Role: ({ role }) => <MemberRole name={role} />,
          Joined: ({ joined_at }) => <Time at={joined_at} />,
        }}
        actions={actions}
        empty={<Empty icon={Users} title="No members here" />}
      />
    </Card>
  )
}
