import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Store } from '../../platform/db/database.ts'
import type { Entry, Place } from './entries.ts'
import { joinEntries } from './join.ts'
import { createSeenSet } from './seen.ts'
import { claimsOf, isId, keyOfClaim } from './storing/claims.ts'
import { type StoreOptions, storeBatch } from './storing/store-batch.ts'
import { isUpdate, type Verdict } from './storing/verdict.ts'
import type { OnProgress, Plan } from './survey/plan.ts'
import { toUserRecord, type UserRecord } from './user-record.ts'
import { BadValue } from './values/scalars.ts'

const BATCH = 500
const WITHOUT_ID =
  'Users without an id are found by their address. One who has changed it in Keyturn gets a second account under the old one.'

/** What an operator must check, of the users that an import adds or updates. */
const TRAITS = {
  withPassword: ({ columns }) => Boolean(columns.passwordHash),
  verified: ({ columns }) => columns.emailVerified === true,
  barred: ({ columns }) => columns.isActive === false,
  withSecondFactor: ({ totp }) => Boolean(totp),
  administrators: ({ roles = [] }) => roles.includes(ADMIN_ROLE.name),
} satisfies Record<string, (record: UserRecord) => boolean>

type Trait = keyof typeof TRAITS

const COUNTED_AS = {
  new: 'imported',
  existing: 'existing',
  updated: 'updated',
  reopened: 'updated',
  kept: 'kept',
} as const

export interface Reporter {
  counts: Record<'imported' | 'existing' | 'updated' | 'kept' | 'refused' | Trait, number>
  /** Says why a row was not stored. */
  tell(place: Place, cause: string): void
  progress: OnProgress
}

/** Each batch commits by itself, and a later run passes over the accounts that an earlier one made. */
export async function importUsers(
  store: Store,
  plan: Plan,
  reporter: Reporter,
  options: StoreOptions = {},
): Promise<void> {
  const seen = createSeenSet()
  const batch: { place: Place; record: UserRecord }[] = []

  function refuse(place: Place, cause: string): void {
    reporter.counts.refused++
    reporter.tell(place, cause)
  }

  async function flush(): Promise<void> {
    const rows = batch.splice(0)
    if (rows.length === 0) return
    const records = rows.map(({ record }) => record)
    const verdicts = await storeBatch(store, records, options)
    for (const [index, { place, record }] of rows.entries()) {
      const verdict = verdicts[index] as Verdict
      if (typeof verdict === 'object') refuse(place, verdict.fault)
      else count(reporter, place, record, verdict)
    }
  }

  async function add({ path, line }: Place, record: UserRecord): Promise<void> {
    const claims = claimsOf(record)
    if (options.update && !claims.some(isId)) plan.options.notice(WITHOUT_ID)
    const keys = claims.map(keyOfClaim)
    const repeated = claims[keys.indexOf(seen.addAll(keys) ?? '')]
    if (repeated) refuse({ path, line }, `${repeated.words} is on another line too`)
    else if (batch.push({ place: { path, line }, record }) === BATCH) await flush()
  }

  // The database numbers a user who has no integer id, and could pick one that a later row brings.
  // So those users wait for a second pass.
  const hasIntegerIds = plan.files.some(({ columns }) => columns.some((c) => c.hasIntegerIds))
  const passOf = ({ ids }: UserRecord) => (hasIntegerIds && !ids.numericId ? 2 : 1)
  let passes = 1

  for (let pass = 1; pass <= passes; pass++) {
    const step = pass === 1 ? 'reading' : 'reading again, for users without an integer id'
    for await (const entries of joinEntries(plan, (done) => reporter.progress(step, done))) {
      for (const entry of entries) {
        const record = recordOrFault(entry, plan)
        if (typeof record === 'string') {
          if (pass === 1) refuse(entry, record)
        } else if (passOf(record) === pass) await add(entry, record)
        else passes = 2
      }
    }
    await flush()
  }
}

export function recordOrFault(entry: Entry, { options }: Plan): UserRecord | string {
  try {
    return toUserRecord(entry, options.notice)
  } catch (error) {
    if (error instanceof BadValue) return error.message
    throw error
  }
}

function count(
  { counts, tell }: Reporter,
  place: Place,
  record: UserRecord,
  verdict: Extract<Verdict, string>,
): void {
  counts[COUNTED_AS[verdict]]++
  if (verdict === 'reopened') {
    tell(place, `${record.columns.email} was barred, and by this file may sign in again`)
  }
  if (verdict === 'kept') {
    const bar = TRAITS.barred(record) ? ', though the file bars this user' : ''
    tell(place, `${record.columns.email} was made or changed in Keyturn, and is not updated${bar}`)
  }
  if (verdict !== 'new' && !isUpdate(verdict)) return
  for (const [trait, has] of Object.entries(TRAITS)) if (has(record)) counts[trait as Trait]++
}
