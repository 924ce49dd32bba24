import { type GetColumnData, gt, lt, type SQL, sql } from 'drizzle-orm'
import type { AnyMySqlColumn } from 'drizzle-orm/mysql-core'
import type { Db } from './database.ts'

/** A time-ordered UUID: rows are appended to their index, and lists can page by id. */
export { v7 as newId } from 'uuid'

/** For hot paths: a query whose SQL is built once for each connection, and parsed once by the server. */
export function statement<Prepared>(build: (db: Db) => Prepared): (db: Db) => Prepared {
  const built = new WeakMap<Db, Prepared>()
  return (db) => {
    const prepared = built.get(db) ?? build(db.recurring)
    built.set(db, prepared)
    return prepared
  }
}

/** A value that a `statement` is given when it runs. */
export const param = (name: string): SQL => sql`${sql.placeholder(name)}`

/** The same for each of a row's columns. */
export const params = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, param(name)])) as Record<Name, SQL>

/** Renames a column whose name another joined table has too, which the embedded database needs. */
export function renamed<Column extends AnyMySqlColumn>(column: Column, name: string) {
  return sql`${column}`.mapWith(column).as(name) as SQL.Aliased<GetColumnData<Column>>
}

/** Whether a conditional write took effect. */
export async function changedAny(write: PromiseLike<[{ affectedRows: number }, unknown]>) {
  const [{ affectedRows }] = await write
  return affectedRows > 0
}

export interface PageRequest {
  cursor?: string
  limit: number
}

/** The rows past a page's cursor, in a list that is sorted by `id`. */
export const after = (id: AnyMySqlColumn, { cursor }: PageRequest) =>
  cursor ? gt(id, cursor) : undefined

/** The same for a list that has the newest first. */
export const before = (id: AnyMySqlColumn, { cursor }: PageRequest) =>
  cursor ? lt(id, cursor) : undefined

/** Makes a page from up to `limit + 1` rows; the extra one shows that there is more. */
export function toPage<Row extends { id: string }, Item>(
  rows: Row[],
  { limit }: PageRequest,
  present: (row: Row) => Item,
) {
  const shown = rows.slice(0, limit)
  const last = rows.length > limit ? shown.at(-1) : undefined
  return { items: shown.map(present), next_cursor: last?.id ?? null }
}

/** The LIKE pattern for whatever begins with `text`. */
export const prefix = (text: string) => `${text.replace(/[\\%_]/g, '\\$&')}%`

/** The same in lower case, by the database's rules, which for İ and Σ are not JavaScript's. */
export const lowerPrefix = (text: string): SQL => sql`lower(${prefix(text)} collate utf8mb4_bin)`

export const later = (time: Date, ms: number) => new Date(time.getTime() + ms)

export const plusOne = (column: AnyMySqlColumn): SQL => sql`${column} + 1`
