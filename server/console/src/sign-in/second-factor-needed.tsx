import type { Schemas } from '@keyturn/sdk'
import { reauthenticateWithPasskey } from '@keyturn/sdk/passkeys'
import { useState } from 'react'
import { auth } from '../api/client.ts'
import { useAnswer } from '../api/queries.tsx'
import { Button } from '../ui/button.tsx'
import { Form } from '../ui/form.tsx'
import { Loaded, Notice } from '../ui/states.tsx'
import { Enrolment, type EnrolmentProps } from './enrolment.tsx'
import { Panel } from './panel.tsx'

export const SignOut = () => (
  <Button tone="quiet" onClick={() => auth.logout()}>
    Sign out
  </Button>
)

/** For an administrator whose session used no second factor, under KEYTURN_ADMIN_SECOND_FACTOR. */
export function SecondFactorNeeded({ me, onDone }: Omit<EnrolmentProps, 'onBack'>) {
  const methods = useAnswer(['methods'], () => auth.getSignInMethods())
  const [isEnrolling, setEnrolling] = useState(false)
  if (isEnrolling) return <Enrolment me={me} onDone={onDone} onBack={() => setEnrolling(false)} />

  const ways = ({ totp, passkeys }: Schemas['SignInMethods']) => (
    <>
      {me.second_factor && <p>Sign out, and sign in again with your authenticator app.</p>}
      {totp && !me.second_factor && (
        <Button tone="primary" onClick={() => setEnrolling(true)}>
          Add an authenticator app
        </Button>
      )}
      {passkeys && (
        <Form
          tone="plain"
          submit="Use a passkey"
          send={() => reauthenticateWithPasskey(auth)}
          onDone={() => onDone()}
        />
      )}
      {!totp && !passkeys && (
        <Notice>Neither is turned on. The server needs KEYTURN_TOTP=true.</Notice>
      )}
    </>
  )

  return (
    <Panel
      title="A second factor is needed"
      description="This server lets administrators in only with an authenticator app or a passkey."
    >
      <Loaded query={methods}>{ways}</Loaded>
      <SignOut />
    </Panel>
  )
}
