import { failure } from '../errors.ts'
import type { OperationTypes } from '../generated/operation-types.ts'
import type { GoogleCallbackError, ProviderCallbackError } from '../generated/operations.ts'
import type { ClientErrorCode, Either, ErrorWithCode, Result } from '../types.ts'

type Refusal = ProviderCallbackError | 'PROVIDER_STATE_INVALID'

export type ProviderError = ErrorWithCode<Refusal>

export type GoogleError = ErrorWithCode<
  | OperationTypes['exchangeCode']['code']
  | GoogleCallbackError
  | 'GOOGLE_STATE_INVALID'
  | ClientErrorCode
>

const DETAILS: Record<Refusal, string> = {
  PROVIDER_DENIED: 'The sign-in was cancelled at the provider.',
  PROVIDER_FAILED: 'The sign-in with the provider failed. Try again.',
  PROVIDER_STATE_INVALID: 'This sign-in was not begun here, or took too long. Start again.',
  PROVIDER_NO_EMAIL: 'That account has no verified email address.',
  USE_PASSWORD: 'An account has this address already. Sign in as you did before.',
  ACCOUNT_INACTIVE: 'This account has been deactivated.',
  REGISTRATION_CLOSED: 'New accounts cannot be made here.',
  EMAIL_NOT_VERIFIED: 'Verify your email address before you sign in.',
}

/** Anyone can write a link, so only a code that is known passes from its `error` to the app. */
export function refusalIn(given = 'PROVIDER_STATE_INVALID') {
  const named = given.replace(/^GOOGLE_/, 'PROVIDER_')
  const unknown = /^\w+$/.test(given) ? 'PROVIDER_FAILED' : 'PROVIDER_STATE_INVALID'
  const code = Object.keys(DETAILS).includes(named) ? (named as Refusal) : unknown
  return failure(code, DETAILS[code])
}

export function asGoogles<Data>(outcome: Result<unknown>): Either<Data, GoogleError> {
  const { error } = outcome
  if (!error?.code.startsWith('PROVIDER_')) return outcome as Either<Data, GoogleError>
  const code = error.code.replace('PROVIDER_', 'GOOGLE_').replace('NO_EMAIL', 'FAILED')
  return failure(code, error.detail.replace('the provider', 'Google')) as Either<Data, GoogleError>
}
