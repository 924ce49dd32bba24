import { Plus } from 'lucide-react'
import { useLocation } from 'wouter'
import { auth } from '../api/client.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Checkbox, Field } from '../ui/fields.tsx'
import type { Fields } from '../ui/form.tsx'

const createUser = ({ text, isChecked }: Fields) =>
  auth.createUser({
    email: text('email'),
    first_name: text('first_name'),
    last_name: text('last_name'),
    password: text('password') || undefined,
    external_id: text('external_id').trim() || undefined,
    email_verified: isChecked('email_verified'),
  })

export function CreateUser() {
  const [, navigate] = useLocation()
  return (
    <DialogAction
      label="Create user"
      icon={<Plus />}
      tone="primary"
      title="Create a user"
      submit="Create"
      done="The user was created."
      send={createUser}
      onDone={({ id }) => navigate(`/users/${id}`)}
    >
      <Field label="Email" name="email" inputMode="email" required />
      <div className="pair">
        <Field label="First name" name="first_name" />
        <Field label="Last name" name="last_name" />
      </div>
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="new-password"
        hint="Leave it empty, and they get a mail to choose one."
      />
      <Field label="External ID" name="external_id" hint="Their ID in your own system, if any." />
      <Checkbox name="email_verified" label="The address is verified" />
    </DialogAction>
  )
}
