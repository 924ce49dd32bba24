import { auth } from '../api/client.ts'
import { useWholeList } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Select } from '../ui/fields.tsx'
import { Card, Row } from '../ui/page.tsx'
import { Loaded } from '../ui/states.tsx'
import { useIsMe } from './access.tsx'
import type { UserProps } from './user-status.tsx'

export function UserRoles({ user }: UserProps) {
  const isMe = useIsMe(user)
  const roles = useWholeList(['all-roles'], auth.listRoles)
  const others = roles.data?.filter(({ id }) => !user.roles.some((held) => held.id === id)) ?? []

  const assign = others.length > 0 && (
    <DialogAction
      label="Assign"
      subject="a role"
      title="Assign a role"
      description="The admin role opens this console and the whole admin API."
      submit="Assign"
      done="The role was assigned."
      send={({ text }) => auth.assignRole({ user_id: user.id, role_id: text('role_id') })}
    >
      <Select label="Role" name="role_id" required>
        <option value="">Choose a role</option>
        {others.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
    </DialogAction>
  )

  return (
    <Card title="Roles" actions={assign}>
      {roles.error && <Loaded query={roles}>{() => null}</Loaded>}
      {user.roles.length === 0 && <p className="none">No roles.</p>}
      {user.roles.map(({ id, name, description }) => (
        <Row key={id} title={name} text={description}>
          {!(isMe && name === 'admin') && (
            <DialogAction
              label="Remove"
              subject={name}
              tone="quiet"
              title="Remove this role?"
              description={`${user.email} loses the role ${name}.`}
              submit="Remove role"
              isDestructive
              done="The role was removed."
              send={() => auth.unassignRole({ user_id: user.id, role_id: id })}
            />
          )}
        </Row>
      ))}
    </Card>
  )
}
