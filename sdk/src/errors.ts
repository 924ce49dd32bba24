import type { AuthError } from './types.ts'

/** The codes whose type promises `retryAfterSeconds`, even if a proxy took the header away. */
const ASKS_TO_WAIT = ['ACCOUNT_LOCKED', 'RATE_LIMITED', 'UNAVAILABLE']

const NO_RESPONSE = {
  ABORTED: 'The request was cancelled.',
  TIMEOUT: 'The server took too long to answer. Try again.',
  NETWORK_ERROR: 'The server could not be reached. Check your connection and try again.',
}

/** How a failure travels where `fetch` would throw. A method gives its `cause` as the `error`. */
export class CallFailed extends TypeError {
  declare cause: AuthError

  constructor(cause: AuthError) {
    super(cause.detail, { cause })
  }
}

export const failure = <Code extends string>(code: Code, detail: string, status = 0) => ({
  error: { code, detail, status },
})

export const unexpected = (status: number) =>
  failure('UNEXPECTED_RESPONSE', 'The server gave an unexpected answer. Try again.', status)

/** Only Keyturn's own problem documents have a request id, so no proxy's page passes for one. */
export const isProblem = (body: Partial<AuthError> | undefined): body is AuthError =>
  Boolean(body?.request_id && body.code && body.title)

export function errorOfResponse(response: Response, body?: Partial<AuthError>): AuthError {
  const error: AuthError = isProblem(body) ? body : unexpected(response.status).error
  const seconds = retryAfterSeconds(response) ?? (ASKS_TO_WAIT.includes(error.code) ? 1 : undefined)
  return seconds === undefined ? error : { ...error, retryAfterSeconds: seconds }
}

export function errorOfException(thrown: unknown, signal?: AbortSignal): AuthError {
  if (thrown instanceof CallFailed) return thrown.cause
  const isTimeout = (thrown as Error | undefined)?.name === 'TimeoutError'
  const code = signal?.aborted ? 'ABORTED' : isTimeout ? 'TIMEOUT' : 'NETWORK_ERROR'
  return { code, detail: NO_RESPONSE[code], status: 0, cause: thrown }
}

/** `Retry-After` holds seconds or a date. A date is read against the server's clock, if that shows. */
export function retryAfterSeconds({ headers }: Response): number | undefined {
  const value = headers.get('retry-after')
  if (!value) return undefined
  if (Number(value) >= 0) return Number(value)

  const serverNow = Date.parse(headers.get('date') ?? '') || Date.now()
  const seconds = (Date.parse(value) - serverNow) / 1000
  return seconds >= 0 ? seconds : undefined
}
