import { useAuth } from '@keyturn/sdk/react'
import { Field, Form } from '../form.tsx'
import type { CardProps } from './use-proof.tsx'

/** An account without a password sends none, and proves itself when it is asked to. */
const CurrentPassword = ({ user }: Pick<CardProps, 'user'>) =>
  user.has_password && (
    <Field
      label="Current password"
      name="current"
      type="password"
      autoComplete="current-password"
    />
  )

export function Password({ user, withProof, onChange }: CardProps) {
  const auth = useAuth()
  return (
    <section aria-label="Password">
      <h2>Password</h2>
      <Form
        button={user.has_password ? 'Change the password' : 'Set a password'}
        success="Saved. Your other devices are signed out."
        onSuccess={onChange}
        send={(field) =>
          withProof(() =>
            auth.changePassword({
              current_password: field('current') || undefined,
              new_password: field('new'),
            }),
          )
        }
      >
        <CurrentPassword user={user} />
        <Field label="New password" name="new" type="password" autoComplete="new-password" />
      </Form>
    </section>
  )
}

export function Address({ user, withProof }: CardProps) {
  const auth = useAuth()
  return (
    <section aria-label="Address">
      <h2>Address</h2>
      <p className="quiet">{user.email}</p>
      <Form
        button="Change the address"
        success="Open the link that is on its way to the new address."
        send={(field) =>
          withProof(() =>
            auth.changeEmail({
              new_email: field('email'),
              password: field('current') || undefined,
            }),
          )
        }
      >
        <Field label="New address" name="email" inputMode="email" autoComplete="email" />
        <CurrentPassword user={user} />
      </Form>
    </section>
  )
}

export function Deletion({ user, withProof }: CardProps) {
  const auth = useAuth()
  return (
    <section aria-label="Deletion" className="danger">
      <h2>Delete the account</h2>
      <Form
        button="Delete my account"
        send={(field) =>
          withProof(() => auth.deleteMe({ password: field('current') || undefined }))
        }
      >
        <CurrentPassword user={user} />
        <label className="check">
          <input required type="checkbox" /> I know that this cannot be undone
        </label>
      </Form>
    </section>
  )
}
