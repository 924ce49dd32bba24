import type { Result } from '@keyturn/sdk'
import {
  MutationCache,
  QueryCache,
  QueryClient,
  QueryClientProvider,
  type QueryKey,
  useQuery,
} from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { hasCode, unwrap } from './refusal.ts'

export const ACCESS_KEY = 'access'

function createQueryClient(): QueryClient {
  // A role can be taken away at any time, and the gate then says so.
  function onError(error: Error): void {
    if (hasCode(error, 'FORBIDDEN')) client.invalidateQueries({ queryKey: [ACCESS_KEY] })
  }
  const client = new QueryClient({
    queryCache: new QueryCache({ onError }),
    mutationCache: new MutationCache({ onError }),
    // The SDK retries what is safe to retry, and reports being offline.
    defaultOptions: {
      queries: { retry: false, networkMode: 'always' },
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  })
  return client
}

/** Give it a key for each session, so that nothing which one has loaded is shown to the next. */
export function Queries({ children }: { children: ReactNode }) {
  const [client] = useState(createQueryClient)
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>
}

export const useAnswer = <Data,>(queryKey: QueryKey, call: () => Promise<Result<Data>>) =>
  useQuery({ queryKey, queryFn: () => unwrap(call()) })
