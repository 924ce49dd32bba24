import type { UseQueryResult } from '@tanstack/react-query'
import { CircleAlert, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from './button.tsx'

export const Notice = ({ children }: { children: ReactNode }) => (
  <p role="alert" className="notice">
    <CircleAlert />
    <span>{children}</span>
  </p>
)

interface EmptyProps {
  icon: LucideIcon
  title: string
  children?: ReactNode
}

export const Empty = ({ icon: Icon, title, children }: EmptyProps) => (
  <div className="empty">
    <Icon />
    <strong>{title}</strong>
    {children && <p>{children}</p>}
  </div>
)

export const Loading = () => (
  <div className="skeleton" role="progressbar" aria-label="Loading">
    <span />
    <span />
    <span />
  </div>
)

interface LoadedProps<Data> {
  query: UseQueryResult<Data>
  children(data: Data): ReactNode
}

/** Its children once there is data. If loading it again fails, they stay, under a notice. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  const { data, error, isFetching, refetch } = query
  return (
    <>
      {error && (
        <div className="failed">
          <Notice>{error.message}</Notice>
          <Button isBusy={isFetching} onClick={() => refetch()}>
            Try again
          </Button>
        </div>
      )}
      {query.isPending && <Loading />}
      {data !== undefined && children(data)}
    </>
  )
}
