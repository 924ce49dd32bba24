import type { Schemas } from '@keyturn/sdk'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { auth } from '../api/client.ts'
import { ACCESS_KEY } from '../api/queries.tsx'
import { unwrap } from '../api/refusal.ts'
import { Button } from '../ui/button.tsx'
import { Loaded, Loading } from '../ui/states.tsx'
import { Copyable } from '../ui/values.tsx'
import { Panel } from './panel.tsx'
import { SecondFactorNeeded, SignOut } from './second-factor-needed.tsx'

type User = Schemas['User']

async function judgeAccess() {
  const me = await unwrap(auth.getMe())
  if (!me.roles.some(({ name }) => name === 'admin')) return { me, lacks: 'role' } as const

  // Only the admin API can tell whether it wants a second factor.
  const probe = await auth.listRoles({ limit: 1 })
  if (probe.error?.code === 'FORBIDDEN') return { me, lacks: 'second factor' } as const
  await unwrap(probe)
  return { me, lacks: undefined }
}

export const useAccess = () =>
  useQuery({
    queryKey: [ACCESS_KEY],
    queryFn: judgeAccess,
    // Asked again only after a change or a refusal, and never behind the recovery codes.
    staleTime: Number.POSITIVE_INFINITY,
  })

/** An address may hold signs that a shell would act on. */
const forShell = (text: string) =>
  /^\w[\w@.+-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`

/** Explains what a signed-in user still lacks. It guards nothing: the API does. */
export function Gate({ children }: { children(me: User): ReactNode }) {
  const access = useAccess()
  if (access.isPending) return <Loading />
  if (!access.data) {
    return (
      <Panel title="The console could not open">
        <Loaded query={access}>{() => null}</Loaded>
        <SignOut />
      </Panel>
    )
  }

  const { me, lacks } = access.data
  if (!lacks) return children(me)
  if (lacks === 'second factor') return <SecondFactorNeeded me={me} onDone={access.refetch} />
  return (
    <Panel
      title="You are not an administrator"
      description={`${me.email} lacks the admin role. An administrator can assign it here, or whoever runs the server can grant it:`}
    >
      <div className="boxed">
        <Copyable text={`keyturn users grant ${forShell(me.email)} admin`} what="the command" />
      </div>
      <Button tone="primary" isBusy={access.isFetching} onClick={() => access.refetch()}>
        Check again
      </Button>
      <SignOut />
    </Panel>
  )
}
