import * as oidc from 'openid-client'
import { redact } from '../../../platform/log.ts'

/** An answer that openid-client has no rule against. The message is logged, so it quotes nothing. */
export class ProviderFault extends Error {
  readonly status: number | undefined

  constructor(message: string, status?: number) {
    super(message)
    this.status = status
  }
}

/** The HTTP status and the reason of whatever openid-client threw, without a secret or a token. */
export function explainFailure(error: unknown, clientSecret: string) {
  const chain = causesOf(error)
  return {
    status: chain.find(({ status }) => status)?.status,
    reason: chain.flatMap((link) => wordsOf(link, clientSecret)).join(': '),
  }
}

/** An error, or the response or data that openid-client gives as the cause of one. */
interface Cause {
  name?: string
  code?: unknown
  message?: string
  status?: number | undefined
  cause?: unknown
}

function causesOf(error: unknown): Cause[] {
  if (error instanceof Response) return [error]
  return error instanceof Error ? [error, ...causesOf(error.cause)] : []
}

/** Only openid-client's own messages are taken, which are fixed. Others may quote a token. */
function wordsOf(link: Cause, clientSecret: string): string[] {
  const oauthWords = (answer: { error?: string; error_description?: string }) =>
    [answer.error, answer.error_description].flatMap((text) =>
      typeof text === 'string' ? redact(text, [clientSecret]) : [],
    )
  if (link instanceof ProviderFault) return [link.message]
  if (link instanceof oidc.ResponseBodyError) return oauthWords(link)
  if (link instanceof oidc.WWWAuthenticateChallengeError) {
    return link.cause.flatMap(({ parameters }) => oauthWords(parameters))
  }
  if (typeof link.code !== 'string') return link.name === 'TimeoutError' ? ['timed out'] : []
  return [link.code.startsWith('OAUTH_') ? `${link.message}` : link.code]
}
