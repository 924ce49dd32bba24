import { auth } from '../api/client.ts'
import { useAnswer } from '../api/queries.tsx'
import { useWholeList } from '../api/use-paged.ts'
import { DialogAction } from '../ui/actions.tsx'
import { Card, Row } from '../ui/page.tsx'
import { Loaded } from '../ui/states.tsx'
import { Badge, Time } from '../ui/values.tsx'
import { useIsMe } from './access.tsx'
import type { UserProps } from './user-status.tsx'

const IsSet = ({ value }: { value: boolean | undefined }) =>
  value ? <Badge tone="good">Set up</Badge> : <Badge>Not set up</Badge>

export function SignInMethods({ user }: UserProps) {
  const user_id = user.id
  const isMe = useIsMe(user)
  const passkeys = useWholeList(['passkeys', user_id], (paging) =>
    auth.listUserPasskeys({ user_id, ...paging }),
  )
  const canReset = !isMe && (user.second_factor || Boolean(passkeys.data?.length))

  return (
    <>
      <Card title="Factors" actions={canReset && <ResetFactors user={user} />}>
        <Row title="Password">
          <IsSet value={user.has_password} />
        </Row>
        <Row title="Authenticator app">
          <IsSet value={user.second_factor} />
        </Row>
      </Card>
      <Card title="Passkeys">
        {passkeys.data?.length === 0 && <p className="none">No passkeys.</p>}
        <Loaded query={passkeys}>
          {(items) =>
            items.map(({ id, name, synced, last_used_at }) => (
              <Row key={id} title={name} text={synced ? 'Synced' : 'On one device'}>
                <span className="muted">
                  Last used: <Time at={last_used_at} />
                </span>
              </Row>
            ))
          }
        </Loaded>
      </Card>
      <Identities user={user} />
    </>
  )
}

const ResetFactors = ({ user }: UserProps) => (
  <DialogAction
    label="Reset second factor"
    tone="danger"
    title="Reset the second factor?"
    description={`${user.email} loses their authenticator app, all passkeys and every session, and is told by mail. Make sure who is asking: this cannot be undone.`}
    submit="Reset"
    isDestructive
    done="The second factor was reset."
    send={() => auth.resetSecondFactor({ user_id: user.id })}
  />
)

function Identities({ user }: UserProps) {
  const query = useAnswer(['identities', user.id], () =>
    auth.listUserIdentities({ user_id: user.id }),
  )
  const providers = useAnswer(['methods'], () => auth.getSignInMethods()).data?.providers
  const nameOf = (provider: string) =>
    providers?.find(({ id }) => id === provider)?.name ?? provider

  return (
    <Card title="Identities" description="Accounts at providers that sign this user in.">
      {query.data?.items.length === 0 && <p className="none">No identities.</p>}
      <Loaded query={query}>
        {({ items }) =>
          items.map(({ id, provider, email, created_at }) => (
            <Row key={id} title={nameOf(provider)} text={email}>
              <span className="muted">
                Linked: <Time at={created_at} />
              </span>
            </Row>
          ))
        }
      </Loaded>
    </Card>
  )
}
