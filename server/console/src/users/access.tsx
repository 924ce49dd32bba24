import { useLocation } from 'wouter'
import { auth } from '../api/client.ts'
import { useAccess } from '../sign-in/gate.tsx'
import { Action, DialogAction } from '../ui/actions.tsx'
import { Card, Row } from '../ui/page.tsx'
import type { UserProps } from './user-status.tsx'

export const useIsMe = ({ id }: UserProps['user']) => useAccess().data?.me.id === id

export function Access({ user }: UserProps) {
  const isMe = useIsMe(user)
  return (
    <Card title="Access">
      <Row title="Lockout" text="Forgets wrong passwords and codes.">
        <Action
          label="Unlock"
          done="The user was unlocked."
          send={() => auth.unlockUser({ user_id: user.id })}
        />
      </Row>
      {isMe ? (
        <Row title="This is you" text="Only another administrator can deactivate or delete you." />
      ) : (
        <>
          <Activation user={user} />
          <Deletion user={user} />
        </>
      )}
    </Card>
  )
}

const Activation = ({ user: { id, email, is_active } }: UserProps) =>
  is_active ? (
    <Row title="Active" text="They can sign in.">
      <DialogAction
        label="Deactivate"
        title="Deactivate this user?"
        description={`${email} is signed out everywhere, and cannot sign in until reactivated.`}
        submit="Deactivate"
        isDestructive
        done="The user was deactivated."
        send={() => auth.deactivateUser({ user_id: id })}
      />
    </Row>
  ) : (
    <Row title="Deactivated" text="They cannot sign in.">
      <Action
        label="Reactivate"
        done="The user was reactivated."
        send={() => auth.reactivateUser({ user_id: id })}
      />
    </Row>
  )

function Deletion({ user }: UserProps) {
  const [, navigate] = useLocation()
  return (
    <Row title="Deletion" text="Removes the account for good.">
      <DialogAction
        label="Delete"
        subject="user"
        tone="danger"
        title="Delete this user?"
        description={`${user.email} is deleted, with every organization that has no other member. This cannot be undone.`}
        submit="Delete user"
        isDestructive
        done="The user was deleted."
        send={() => auth.deleteUser({ user_id: user.id })}
        onDone={() => navigate('/users', { replace: true })}
      />
    </Row>
  )
}
