import { SearchX } from 'lucide-react'
import { searchUsers } from '../api/find-users.ts'
import { useFilters } from '../api/use-filters.ts'
import { usePaged } from '../api/use-paged.ts'
import { Person } from '../ui/entity.tsx'
import { SearchBox } from '../ui/filters.tsx'
import { PageHeader } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge, Time } from '../ui/values.tsx'
import { CreateUser } from './create-user.tsx'
import { type UserProps, UserStatus } from './user-status.tsx'

const ROLES_SHOWN = 2

const SomeRoles = ({ user: { roles } }: UserProps) => (
  <>
    {roles.slice(0, ROLES_SHOWN).map(({ id, name }) => (
      <Badge key={id}>{name}</Badge>
    ))}
    {roles.length > ROLES_SHOWN && <Badge>+{roles.length - ROLES_SHOWN}</Badge>}
  </>
)

export function UsersPage() {
  const text = useFilters().filters.q?.trim() ?? ''
  const paged = usePaged(['users', text], (paging) => searchUsers(text, paging))
  return (
    <>
      <PageHeader title="Users" description="Everyone who has an account.">
        <CreateUser />
      </PageHeader>
      <search className="toolbar">
        <SearchBox name="q" label="Search users" placeholder="Email, name, ID or external ID" />
      </search>
      <Table
        label="Users"
        paged={paged}
        keyOf={({ id }) => id}
        columns={{
          User: ({ id, name, email }) => <Person id={id} name={name} email={email} />,
          Status: (user) => <UserStatus user={user} />,
          Roles: (user) => <SomeRoles user={user} />,
          'Last sign-in': ({ last_login }) => <Time at={last_login} />,
          Created: ({ created_at }) => <Time at={created_at} />,
        }}
        empty={
          <Empty icon={SearchX} title="No user matches">
            Type the beginning of an address or a name, or a whole ID.
          </Empty>
        }
      />
    </>
  )
}
