import { bad, scalarText } from '../values/scalars.ts'

/** Words that say, as a column's name or as a status, that a user must not sign in. */
export const BAR_WORDS = [
  'archived',
  'banned',
  'barred',
  'blocked',
  'deactivated',
  'deleted',
  'disabled',
  'discarded',
  'inactive',
  'locked',
  'suspended',
]

const ACTIVE_WORDS = ['active', 'enabled']

/** Whether the user may sign in. A number is not read: 0 is active in one schema and banned in the next. */
export function readStatus(value: unknown): boolean {
  const word = scalarText(value).toLowerCase()
  if (ACTIVE_WORDS.includes(word)) return true
  if (BAR_WORDS.includes(word)) return false
  throw bad(value, 'must be a word such as active, banned or deleted')
}
