import type { AccessTokenClaims } from '../generated/schemas.ts'
import { jsonBytes } from './metadata.ts'

/** What KEYTURN_TOKEN_CLAIMS can name, in the order in which they get room. */
export const CHOSEN_CLAIMS = ['numeric_id', 'external_id', 'email', 'name', 'app_metadata'] as const

export type ChosenClaim = (typeof CHOSEN_CLAIMS)[number]

/** Encoded, signed and with the registered claims, this stays under the 8 kB that proxies allow a header. */
const MAX_BYTES = 5000

type Chosen = Pick<AccessTokenClaims, ChosenClaim | 'omitted'>

/** The `wanted` claims, as far as they fit beside `others`. Only dozens of long roles leave too little room. */
export function chooseClaims(
  wanted: readonly ChosenClaim[],
  values: Required<Pick<Chosen, ChosenClaim>>,
  others: object,
): Chosen {
  const chosen: Chosen = {}
  for (const name of CHOSEN_CLAIMS.filter((name) => wanted.includes(name))) {
    const claim = { [name]: values[name] }
    if (jsonBytes({ ...others, ...chosen, ...claim }) <= MAX_BYTES) Object.assign(chosen, claim)
    else chosen.omitted = [...(chosen.omitted ?? []), name]
  }
  return chosen
}
