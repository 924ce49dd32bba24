import type { Input } from '@keyturn/sdk'
import { useState } from 'react'
import { auth } from '../api/client.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Checkbox, Field } from '../ui/fields.tsx'
import type { Fields } from '../ui/form.tsx'
import { Card, Facts } from '../ui/page.tsx'
import { Copyable, Time } from '../ui/values.tsx'
import type { UserProps } from './user-status.tsx'

/** Only what was edited, so that a display name which follows the other two goes on doing so. */
function changesTo(user: UserProps['user'], { text, isChecked }: Fields): Input<'updateUser'> {
  const changes: Input<'updateUser'> = { user_id: user.id }
  for (const name of ['first_name', 'last_name', 'name', 'external_id'] as const) {
    const value = text(name).trim() || null
    if (value !== (user[name] ?? null)) changes[name] = value
  }
  if (text('email') !== user.email) changes.email = text('email')
  if (changes.email || isChecked('email_verified') !== user.email_verified) {
    changes.email_verified = isChecked('email_verified')
  }
  return changes
}

function ProfileFields({ user }: UserProps) {
  const [isVerified, setVerified] = useState(user.email_verified)
  return (
    <>
      <div className="pair">
        <Field label="First name" name="first_name" defaultValue={user.first_name ?? ''} />
        <Field label="Last name" name="last_name" defaultValue={user.last_name ?? ''} />
      </div>
      <Field
        label="Display name"
        name="name"
        defaultValue={user.name ?? ''}
        hint="Empty, it follows the first and last name."
      />
      <Field label="External ID" name="external_id" defaultValue={user.external_id ?? ''} />
      <Field
        label="Email"
        name="email"
        inputMode="email"
        required
        defaultValue={user.email}
        hint="A new address holds at once."
        onChange={({ target }) => setVerified(user.email_verified && target.value === user.email)}
      />
      <Checkbox
        name="email_verified"
        label="The address is verified"
        checked={isVerified}
        onChange={({ target }) => setVerified(target.checked)}
      />
    </>
  )
}

export const Profile = ({ user }: UserProps) => (
  <Card
    title="Profile"
    actions={
      <DialogAction
        label="Edit"
        subject="profile"
        title="Edit the profile"
        submit="Save"
        done="The profile was saved."
        send={(fields) => auth.updateUser(changesTo(user, fields))}
      >
        <ProfileFields user={user} />
      </DialogAction>
    }
  >
    <Facts
      facts={{
        Email: user.email,
        'First name': user.first_name,
        'Last name': user.last_name,
        'User ID': <Copyable text={user.id} what="the user ID" />,
        'External ID': user.external_id && (
          <Copyable text={user.external_id} what="the external ID" />
        ),
        'Last sign-in': <Time at={user.last_login} isExact />,
        Created: <Time at={user.created_at} isExact />,
      }}
    />
  </Card>
)
