import { type InferColumnsDataTypes, sql } from 'drizzle-orm'
import type { AnyMySqlColumn } from 'drizzle-orm/mysql-core'

type Columns = Record<string, AnyMySqlColumn>

/**
 * Groups of columns to select, and how to read a row of them from `db.rows`. For a wide, hot query:
 * drizzle works out anew for every value of every row where it goes and how it is decoded.
 */
export function columnGroups<Groups extends Record<string, Columns>>(groups: Groups) {
  const columns = Object.values(groups).flatMap((group) => Object.values(group))
  const readers = Object.entries(groups).map(([name, group]) => ({
    name,
    read: readerOf(group, columns),
  }))

  return {
    /** Numbered, since the embedded database cannot tell apart two columns of one name. */
    selection: Object.fromEntries(
      columns.map((column, at) => [`c${at}`, sql`${column}`.as(`c${at}`)]),
    ),

    /** In the group of an outer join that found nothing, every value is null, whatever its type says. */
    read(row: unknown[]) {
      const found: Record<string, unknown> = {}
      for (const { name, read } of readers) found[name] = read(row)
      return found as { [Name in keyof Groups]: InferColumnsDataTypes<Groups[Name]> }
    },
  }
}

function readerOf(group: Columns, selected: AnyMySqlColumn[]) {
  const fields = Object.entries(group).map(([key, column]) => ({
    key,
    column,
    at: selected.indexOf(column),
  }))
  const blank: Record<string, unknown> = Object.fromEntries(fields.map(({ key }) => [key, null]))

  return (row: unknown[]) => {
    const values = { ...blank }
    for (const { key, column, at } of fields) {
      if (row[at] !== null) values[key] = column.mapFromDriverValue(row[at])
    }
    return values
  }
}
