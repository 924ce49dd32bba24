import { lazily } from '../runtime.ts'
import type { Refresher } from '../session/refresher.ts'
import type { AuthClientOptions, FetchOptions } from '../types.ts'
import { originOf, resolveOption } from '../urls.ts'
import { untilAborted } from '../waiting.ts'
import { type AttemptRules, attempt } from './attempt.ts'
import { createAuthorizer } from './authorize.ts'
import type { Outgoing } from './outgoing.ts'
import { withRetries } from './retry.ts'
import { mayRefuseToken } from './token-refusal.ts'

const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'PUT', 'DELETE']

export interface Policy extends AttemptRules, Pick<FetchOptions, 'refreshOn401'> {
  /** Default true. Even so, the token goes only to the origins that may have it. */
  sendsToken?: boolean
  /** By default, the request's method decides. */
  isIdempotent?: boolean
  /** Runs before each attempt, and throws a `CallFailed` to stop the request. */
  beforeAttempt?(): Promise<unknown>
}

export type Pipeline = (outgoing: Outgoing, policy: Policy) => Promise<Response>

/** The layers of a request, from the outside: the token, the retries, one attempt. */
export function createPipeline(options: AuthClientOptions, refresher: Refresher): Pipeline {
  const authorize = createAuthorizer(refresher)
  const ownOrigin = lazily(() => originOf(resolveOption('baseUrl', options.baseUrl)))
  const isTrusted = (origin: string) =>
    origin === ownOrigin() ||
    (options.apiOrigins ?? []).some((url) => origin === originOf(resolveOption('apiOrigins', url)))

  return async (outgoing, policy) => {
    const { request } = outgoing
    const {
      sendsToken = true,
      isIdempotent = IDEMPOTENT_METHODS.includes(request.method),
      refreshOn401 = true,
    } = policy

    function sendAs(accessToken?: string): Promise<Response> {
      async function send() {
        await policy.beforeAttempt?.()
        return attempt(options, outgoing, policy, accessToken)
      }
      if (options.retry === false || !outgoing.canResend) return send()
      return withRetries(send, options.retry ?? {}, isIdempotent, request.signal)
    }

    function isRefusal(response: Response) {
      if (typeof refreshOn401 === 'function') return refreshOn401(response)
      return refreshOn401 && mayRefuseToken(response, request)
    }

    const needsToken =
      sendsToken && !request.headers.has('authorization') && isTrusted(originOf(request.url))
    const answer = needsToken ? authorize(outgoing, { sendAs, isRefusal, isIdempotent }) : sendAs()
    return untilAborted(answer, request.signal)
  }
}
