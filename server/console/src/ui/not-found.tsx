import type { UseQueryResult } from '@tanstack/react-query'
import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { hasCode } from '../api/refusal.ts'
import { PageHeader } from './page.tsx'
import { Empty, Loaded } from './states.tsx'

interface NotFoundProps {
  what: string
  back: { href: string; label: string }
}

export const NotFound = ({ what, back }: NotFoundProps) => (
  <>
    <PageHeader title={`No such ${what}`} back={back} />
    <div className="card">
      <Empty icon={SearchX} title="Nothing is here">
        The link may be wrong, or what it led to has been deleted.
      </Empty>
    </div>
  </>
)

interface FoundProps<Data> extends NotFoundProps {
  query: UseQueryResult<Data>
  children(data: Data): ReactNode
}

/** The page of something whose id is in the URL, which may be stale or mistyped. */
export function Found<Data>({ query, children, ...missing }: FoundProps<Data>) {
  const isMissing = ['NOT_FOUND', 'VALIDATION_ERROR'].some((code) => hasCode(query.error, code))
  return isMissing ? <NotFound {...missing} /> : <Loaded query={query}>{children}</Loaded>
}
