import type { Result } from '@keyturn/sdk'
import { keepPreviousData, type QueryKey, useQuery } from '@tanstack/react-query'
import { navigate, useHistoryState } from 'wouter/use-browser-location'
import { unwrap } from './refusal.ts'
import { urlWith, useFilters } from './use-filters.ts'

const PAGE_SIZE = 25
const LARGEST_PAGE = 100

export interface Paging {
  cursor: string | undefined
  limit: number
}

export interface Page<Item> {
  items: Item[]
  next_cursor: string | null
}

type LoadPage<Item> = (paging: Paging) => Promise<Result<Page<Item>>>

export type Paged<Item> = ReturnType<typeof usePaged<Item>>

/**
 * The page of a list that the URL names. Cursors lead only forward, so the history entry remembers
 * those before it. Without them, as after following a link, going back leads to the first page.
 */
export function usePaged<Item>(
  key: QueryKey,
  load: LoadPage<Item>,
  refetchMs?: (items: Item[]) => number | false,
) {
  const { cursor } = useFilters().filters
  const earlier = useHistoryState<{ cursors?: string[] } | null>()?.cursors ?? []
  const query = useQuery({
    queryKey: [...key, cursor],
    queryFn: () => unwrap(load({ cursor, limit: PAGE_SIZE })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => refetchMs?.(state.data?.items ?? []) ?? false,
  })

  const turnTo = (to: string | undefined, cursors: string[]) => () => {
    if (!query.isPlaceholderData) navigate(urlWith({ cursor: to }), { state: { cursors } })
  }
  const next = query.data?.next_cursor
  return {
    query,
    toPrevious: cursor ? turnTo(earlier.at(-1), earlier.slice(0, -1)) : undefined,
    toNext: next ? turnTo(next, cursor ? [...earlier, cursor] : []) : undefined,
  }
}

/** Every item of a list that is short. */
export function useWholeList<Item>(queryKey: QueryKey, load: LoadPage<Item>) {
  async function queryFn(): Promise<Item[]> {
    const items: Item[] = []
    let cursor: string | undefined
    do {
      const page = await unwrap(load({ cursor, limit: LARGEST_PAGE }))
      items.push(...page.items)
      cursor = page.next_cursor ?? undefined
    } while (cursor)
    return items
  }
  return useQuery({ queryKey, queryFn })
}
