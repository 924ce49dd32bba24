import type { Schemas } from '@keyturn/sdk'
import { Plus, Shield } from 'lucide-react'
import { auth } from '../api/client.ts'
import { usePaged } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Entity } from '../ui/entity.tsx'
import { Field } from '../ui/fields.tsx'
import type { Fields } from '../ui/form.tsx'
import { PageHeader } from '../ui/page.tsx'
import { Empty } from '../ui/states.tsx'
import { Table } from '../ui/table.tsx'
import { Badge } from '../ui/values.tsx'

type Role = Schemas['Role']

const read = ({ text }: Fields) => ({ name: text('name'), description: text('description') })

const RoleFields = ({ name, description }: Partial<Role>) => (
  <>
    <Field
      label="Name"
      name="name"
      defaultValue={name}
      required
      hint="As it appears in tokens: lower-case letters, digits and _ . : -"
    />
    <Field label="Description" name="description" defaultValue={description} />
  </>
)

const Changes = (role: Role) => (
  <>
    <DialogAction
      label="Edit"
      subject={role.name}
      tone="quiet"
      title="Edit the role"
      submit="Save"
      done="The role was saved."
      send={(fields) => auth.updateRole({ role_id: role.id, ...read(fields) })}
    >
      <RoleFields {...role} />
    </DialogAction>
    <DialogAction
      label="Delete"
      subject={role.name}
      tone="quiet"
      title="Delete this role?"
      description={`Every user who has ${role.name} loses it. This cannot be undone.`}
      submit="Delete role"
      isDestructive
      done="The role was deleted."
      send={() => auth.deleteRole({ role_id: role.id })}
    />
  </>
)

export function RolesPage() {
  const paged = usePaged(['roles'], auth.listRoles)
  return (
    <>
      <PageHeader title="Roles" description="A user's roles go into their access token.">
        <DialogAction
          label="Create role"
          icon={<Plus />}
          tone="primary"
          title="Create a role"
          submit="Create"
          done="The role was created."
          send={(fields) => auth.createRole(read(fields))}
        >
          <RoleFields />
        </DialogAction>
      </PageHeader>
      <Table
        label="Roles"
        paged={paged}
        keyOf={({ id }) => id}
        columns={{
          Role: ({ name, description }) => (
            <Entity
              title={name}
              text={description}
              picture={
                <span className="avatar square">
                  <Shield />
                </span>
              }
            />
          ),
        }}
        actions={(role) =>
          role.name === 'admin' ? <Badge>Built in</Badge> : <Changes {...role} />
        }
        empty={<Empty icon={Shield} title="No roles here" />}
      />
    </>
  )
}
