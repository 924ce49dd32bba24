import { type Claim, isId } from './claims.ts'

/**
 * What becomes of a record. `reopened` is an update that lifts a bar. `kept` is an account that
 * differs from the record, and that an update must not touch.
 */
export type Verdict = 'new' | 'existing' | 'updated' | 'reopened' | 'kept' | { fault: string }

export const isUpdate = (verdict: Verdict) => verdict === 'updated' || verdict === 'reopened'

/** Whose record this is: nobody's yet, or one account's, or why it can be neither. */
export function matchAccount(
  claims: Claim[],
  ownerOf: (claim: Claim) => string | undefined,
  updates: boolean,
): { userId?: string; fault?: string } {
  const [address] = claims
  const ids = claims.filter(isId)
  const byAddress = address && ownerOf(address)
  // An update follows a user to a new address. An integer is not enough for that: Keyturn gives
  // those out too, and so does every other system whose users were imported.
  const lastingId = ids.find(({ kind }) => kind !== 'numericId')
  const userId = byAddress ?? (updates && lastingId ? ownerOf(lastingId) : undefined)

  if (byAddress && ids.some((id) => ownerOf(id) !== byAddress)) {
    return { fault: 'an account with this address exists under another id' }
  }
  if (byAddress && !updates) return { userId }

  const taken = claims.find((claim) => (ownerOf(claim) ?? userId) !== userId)
  if (!taken) return { userId }
  const way = taken.kind === 'numericId' ? '; without it, the user gets a new one' : ''
  return { fault: `${taken.words} belongs to another account${way}` }
}
