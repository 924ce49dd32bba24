import { Building2, Plus, SearchX } from 'lucide-react'
import { useLocation } from 'wouter'
import { auth } from '../api/client.ts'
import { requireUserId } from '../api/find-users.ts'
import { useFilters } from '../api/use-filters.ts'
import { usePaged } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Organization } from '../ui/entity.tsx'
import { Field } from '../ui/fields.tsx'
import { SearchBox } from '../ui/filters.tsx'
import { PageHeader } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge } from '../ui/values.tsx'
import { UserField } from './user-field.tsx'

export function OrganizationsPage() {
  const q = useFilters().filters.q?.trim() || undefined
  const paged = usePaged(['organizations', q], (paging) =>
    auth.listAllOrganizations({ q, ...paging }),
  )
  return (
    <>
      <PageHeader title="Organizations" description="The teams that your users belong to.">
        <CreateOrganization />
      </PageHeader>
      <search className="toolbar">
        <SearchBox name="q" label="Search organizations" placeholder="Name" />
      </search>
      <Table
        label="Organizations"
        paged={paged}
        keyOf={({ id }) => id}
        columns={{
          Organization: ({ id, name }) => <Organization id={id} name={name} />,
          Plan: ({ plan }) => <Badge>{plan}</Badge>,
          ID: ({ id }) => <code>{id}</code>,
        }}
        empty={
          q ? (
            <Empty icon={SearchX} title="No organization matches">
              Type the beginning of a name.
            </Empty>
          ) : (
            <Empty icon={Building2} title="No organizations yet">
              Those that you or your users create appear here.
            </Empty>
          )
        }
      />
    </>
  )
}

function CreateOrganization() {
  const [, navigate] = useLocation()
  return (
    <DialogAction
      label="Create organization"
      icon={<Plus />}
      tone="primary"
      title="Create an organization"
      submit="Create"
      done="The organization was created."
      send={async ({ text }) =>
        auth.createOrganizationAsAdmin({
          name: text('name'),
          owner_id: await requireUserId('owner_id', text('owner_id')),
        })
      }
      onDone={({ id }) => navigate(`/organizations/${id}`)}
    >
      <Field label="Name" name="name" required />
      <UserField label="Owner" name="owner_id" />
    </DialogAction>
  )
}
