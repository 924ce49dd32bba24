import type { Meaning } from '../columns/meanings.ts'
import { keyIn } from '../columns/names.ts'
import type { Layout, Values } from '../files/row.ts'

/** What sets one product's export apart. Columns that it does not name are read as in any file. */
export interface Source {
  title: string
  /** Whether a row is plainly of this product. */
  recognises(row: Values): boolean
  columns?: Record<string, Meaning>
  /** Columns that mean nothing to Keyturn, in lower case and without punctuation. */
  leftOut?: RegExp
  /** Brings a row into columns. Gives undefined for one that is no user. */
  reshape?(row: Values): Values | undefined
  layout?: Layout
  /** What to tell the operator if no column says who is barred. */
  withoutBars?: string
}

/** Keyturn's own format, and any table. */
export const PLAIN: Source = { title: 'a table of users', recognises: () => true }

export const hasAll = (row: Values, ...names: string[]) =>
  names.every((name) => keyIn(row, name) !== undefined)
