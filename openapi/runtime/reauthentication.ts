import type { operations } from '../generated/operations.ts'
import type { PasskeyAssertion } from '../generated/schemas.ts'
import { invalidField } from './api-error.ts'
import type { InputOf } from './operation.ts'

export type Reauthentication = InputOf<typeof operations.reauthenticate>

/** What a reauthenticate offers. A passkey needs no `code`. */
export type Offer =
  | { method: 'passkey'; passkey: PasskeyAssertion }
  | { method: 'password' | 'email_code'; secret: string; code: string | undefined }

export function readOffer(input: Reauthentication, hasSecondFactor: boolean): Offer {
  const { password, email_code, passkey, code } = input
  if ([password, email_code, passkey].filter(Boolean).length !== 1) {
    throw invalidField('body', 'must have exactly one of password, email_code and passkey')
  }
  if (passkey) return { method: 'passkey', passkey }
  if (hasSecondFactor && !code) throw invalidField('code', 'is required')
  return {
    method: password ? 'password' : 'email_code',
    secret: password ?? email_code ?? '',
    code,
  }
}
