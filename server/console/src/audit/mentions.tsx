import { useQuery } from '@tanstack/react-query'
import { Link } from 'wouter'
import { auth } from '../api/client.ts'
import { unwrap } from '../api/refusal.ts'

const NAME_LIFE_MS = 300_000

const KINDS = {
  user: async (user_id: string) => {
    const result = await auth.getUser({ user_id })
    return result.error?.code === 'NOT_FOUND' ? null : (await unwrap(result)).email
  },
  organization: async (organization_id: string) => {
    const result = await auth.getOrganizationAsAdmin({ organization_id })
    return result.error?.code === 'NOT_FOUND' ? null : (await unwrap(result)).name
  },
}

/** An event holds only ids, and outlives what they name. */
export function Mention({ kind, id }: { kind: keyof typeof KINDS; id: string }) {
  const { data: name } = useQuery({
    queryKey: ['name', kind, id],
    queryFn: () => KINDS[kind](id),
    staleTime: NAME_LIFE_MS,
  })
  const shortId = `…${id.slice(-8)}`
  return name === null ? (
    <Link className="mention muted" href={`/audit?${kind}=${id}`} title={id}>
      Deleted {kind} {shortId}
    </Link>
  ) : (
    <Link className="mention" href={`/${kind}s/${id}`} title={name}>
      {name ?? shortId}
    </Link>
  )
}
