export interface PageRequest {
  cursor?: string
  limit: number
}

/** The page of `rows` that follows the cursor, which is the id of the last row before it. */
export function toPage<Row extends { id: string }, Item>(
  rows: Row[],
  { cursor, limit, newestFirst }: PageRequest & { newestFirst?: boolean },
  present: (row: Row) => Item,
) {
  const compare = (a: string, b: string) => (Number(a > b) - Number(a < b)) * (newestFirst ? -1 : 1)
  const rest = rows
    .filter(({ id }) => !cursor || compare(id, cursor) > 0)
    .sort((a, b) => compare(a.id, b.id))
  return {
    items: rest.slice(0, limit).map(present),
    next_cursor: rest.length > limit ? (rest[limit - 1]?.id ?? null) : null,
  }
}
