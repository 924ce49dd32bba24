import { StartupError } from '../../platform/startup-error.ts'
import { recordOrFault } from './import.ts'
import { joinEntries } from './join.ts'
import type { Plan } from './survey/plan.ts'
import { BadValue, readEmail } from './values/scalars.ts'

/** The hash that an import would store for one user. Throws a StartupError if it would store none. */
export async function findHashToTry(plan: Plan, email: string): Promise<string> {
  const key = keyOf(email)
  for await (const entries of joinEntries(plan, () => {})) {
    const entry = entries.find(({ cells }) => cells.email?.key === key)
    if (!entry) continue
    const record = recordOrFault(entry, plan)
    if (typeof record === 'string') throw new StartupError(`Line ${entry.line}: ${record}.`)
    if (record.columns.passwordHash) return record.columns.passwordHash
    throw new StartupError(`${email} has no password on line ${entry.line}.`)
  }
  throw new StartupError(`No row that can be read has the address ${email}.`)
}

function keyOf(email: string): string {
  try {
    return readEmail(email).key
  } catch (error) {
    throw error instanceof BadValue ? new StartupError('--try takes an email address.') : error
  }
}
