import type { Schemas } from '@keyturn/sdk'
import { useAuth } from '@keyturn/sdk/react'
import { useAnswer } from '../use-answer.ts'
import { Address, Deletion, Password } from './credentials.tsx'
import { Identities } from './identities.tsx'
import { Passkeys } from './passkeys.tsx'
import { SecondFactor } from './second-factor.tsx'
import { useProof } from './use-proof.tsx'

export function Security() {
  const auth = useAuth()
  const { data: user, error, reload } = useAnswer(auth.getMe)
  if (error) return <p role="alert">{error.detail}</p>
  return user ? <Settings user={user} onChange={reload} /> : <p className="quiet">Loading…</p>
}

function Settings({ user, onChange }: { user: Schemas['User']; onChange(): void }) {
  const auth = useAuth()
  const { data: methods } = useAnswer(auth.getSignInMethods)
  const { withProof, dialog } = useProof(user)
  const props = { user, withProof, onChange }
  return (
    <div className="account">
      <h1 className="profile">Security</h1>
      {(methods?.totp || user.second_factor) && <SecondFactor {...props} />}
      {methods?.passkeys && <Passkeys {...props} />}
      {methods?.providers[0] && <Identities {...props} providers={methods.providers} />}
      <Password {...props} />
      <Address {...props} />
      <Deletion {...props} />
      {dialog}
    </div>
  )
}
