import type { Store } from '../../../platform/db/database.ts'
import { isDuplicate } from '../../../platform/db/errors.ts'
import type { Secrets } from '../../../platform/tokens/secrets.ts'
import type { UserRecord } from '../user-record.ts'
import { claimsOf, findOwners, isNotMigrated } from './claims.ts'
import { insertUsers, type Writing } from './insert.ts'
import { judgeUpdate, loadAccounts, updateAccount } from './update.ts'
import { isUpdate, matchAccount, type Verdict } from './verdict.ts'

const MAX_ATTEMPTS = 5

export interface StoreOptions {
  dryRun?: boolean
  /** Brings changes to accounts that an import made, and that nothing else has changed. */
  update?: boolean
  secrets?: Secrets
}

/** Stores a batch, all or none. Without `update`, it changes no account that exists. */
export async function storeBatch(
  { transaction, now }: Store,
  records: UserRecord[],
  options: StoreOptions,
): Promise<Verdict[]> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await transaction((tx) =>
        store({ tx, now: now(), secrets: options.secrets }, records, options),
      )
    } catch (error) {
      // Someone registered between the look and the write. The next look sees them.
      if (!isDuplicate(error) || attempt === MAX_ATTEMPTS) throw error
    }
  }
}

async function store(
  writing: Writing,
  records: UserRecord[],
  { dryRun = false, update = false }: StoreOptions,
): Promise<Verdict[]> {
  const claims = records.map(claimsOf)
  const ownerOf = await findOwners(writing.tx, claims.flat(), dryRun)
  const matches = claims.map((own) => matchAccount(own, ownerOf, update))

  const knownIds = update ? matches.flatMap(({ userId }) => userId ?? []) : []
  const accounts = await accountsById(writing, knownIds, dryRun)

  const verdicts: Verdict[] = []
  for (const [index, record] of records.entries()) {
    const { userId, fault } = matches[index] ?? {}
    if (fault) verdicts.push({ fault })
    else if (!userId) verdicts.push('new')
    else if (!update) verdicts.push('existing')
    else {
      const account = accounts.get(userId)
      const verdict = judgeUpdate(account, record)
      const isDue = account && isUpdate(verdict) && !dryRun
      verdicts.push(isDue ? await updateAccount(writing, account, record) : verdict)
    }
  }

  const fresh = records.filter((_, index) => verdicts[index] === 'new')
  if (fresh.length > 0 && !dryRun) await insertUsers(writing, fresh)
  return verdicts
}

async function accountsById({ tx }: Writing, ids: string[], dryRun: boolean) {
  try {
    const accounts = ids.length > 0 ? await loadAccounts(tx, ids) : []
    return new Map(accounts.map((account) => [account.user.id, account]))
  } catch (error) {
    if (dryRun && isNotMigrated(error)) return new Map<string, never>()
    throw error
  }
}
