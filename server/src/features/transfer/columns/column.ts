import type { Source } from '../sources/description.ts'
import type { DateOrder } from '../values/days.ts'
import { activeIf, type Meaning, OWN } from './meanings.ts'
import { keyIn, simplify } from './names.ts'
import { commonMeaningOf } from './spellings.ts'

/** What the operator has said about columns, each under the name that the file gives it. */
export interface ColumnOptions {
  ignored: string[]
  renamed: Record<string, string>
  /** The values with which a user may sign in. */
  activeIf: Record<string, string[]>
  /** For cells that are empty or missing. */
  defaults: Record<string, string>
}

export interface Column {
  name: string
  meaning?: Meaning
  /** Who says that it can be left out. With neither this nor a meaning, it is not known. */
  leftOutBy?: 'flag' | 'source'
  /** Whether it has the name of one of Keyturn's columns, to the letter. */
  isOwn: boolean
  /** Stands for an empty cell. */
  whenBlank?: false
  /** Settled by the survey. */
  dateOrder?: DateOrder
}

/** `seen` is names that the file has. A flag that spells one exactly means no other, like `id` beside `_id`. */
export function resolveColumn(
  name: string,
  source: Source,
  options: ColumnOptions,
  seen: string[] = [],
): Column {
  const isMeant = (given: string) =>
    given === name || (!seen.includes(given) && simplify(given) === simplify(name))
  const optionIn = <Value>(table: Record<string, Value>) =>
    Object.entries(table).find(([given]) => isMeant(given))?.[1]

  if (options.ignored.some(isMeant)) return { name, leftOutBy: 'flag', isOwn: false }
  const values = optionIn(options.activeIf)
  if (values) return { name, meaning: activeIf(values), whenBlank: false, isOwn: false }

  const renamed = optionIn(options.renamed)
  // A name that the header repeats has a number after it.
  const taken = renamed ?? name.replace(/ \(\d+\)$/, '')
  const ofSource = source.columns?.[keyIn(source.columns, taken) ?? '']
  if (!ofSource && renamed === undefined && source.leftOut?.test(simplify(taken))) {
    return { name, leftOutBy: 'source', isOwn: false }
  }
  const meaning = ofSource ?? commonMeaningOf(taken)
  return { name, meaning, isOwn: !ofSource && Object.hasOwn(OWN, name.toLowerCase()) }
}
