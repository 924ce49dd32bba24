import { operations } from '#openapi/generated/operations.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { withQuery } from '#openapi/runtime/providers.ts'
import { policyOf } from '../../features/sign-in/policy.ts'
import { exchangeCode, issueCode } from '../../features/sign-in/providers/codes.ts'
import type { Answer } from '../../features/sign-in/providers/description.ts'
import {
  createIdentity,
  issueLinkCode,
  issueTicket,
  listIdentities,
  redeemTicket,
  unlinkIdentity,
} from '../../features/sign-in/providers/linking.ts'
import type { ApiHandlers } from '../http/api.ts'
import type { Exchange } from '../http/exchange.ts'
import {
  beginFlow,
  checkAppUrl,
  finishFlow,
  type Line,
  lineTo,
  lineToGoogle,
} from '../http/provider-flow.ts'
import { signInBy } from '../http/sign-in-request.ts'

export const providerHandlers = {
  async startProviderLogin(
    { provider, code_challenge: challenge, redirect_uri, ticket },
    exchange,
  ) {
    const line = lineTo(exchange, provider)
    const appUrl = checkAppUrl(exchange, redirect_uri)
    try {
      const sessionId =
        ticket && (await redeemTicket(exchange.services, ticket, provider, challenge))
      return await beginFlow(exchange, line, { appUrl, challenge, sessionId })
    } catch (refusal) {
      if (!(refusal instanceof ApiError)) throw refusal
      // A browser is on its way, and the app can say more than a problem document.
      const error = refusal.code === 'UNAVAILABLE' ? 'PROVIDER_FAILED' : refusal.code
      return withQuery(appUrl, { error })
    }
  },

  providerCallback({ provider, ...answer }, exchange) {
    // Google answers at its own.
    if (provider === 'google') throw new ApiError('PROVIDER_STATE_INVALID')
    return answerCallback(exchange, lineTo(exchange, provider), answer)
  },

  startGoogleLogin: ({ code_challenge: challenge, redirect_uri }, exchange) =>
    beginFlow(exchange, lineToGoogle(exchange), {
      appUrl: checkAppUrl(exchange, redirect_uri),
      challenge,
    }),

  googleCallback: (answer, exchange) => answerCallback(exchange, lineToGoogle(exchange), answer),

  exchangeCode: signInBy(exchangeCode),

  async startProviderLink({ provider, code_challenge, redirect_uri }, exchange) {
    const { services, caller } = exchange
    const { id } = lineTo(exchange, provider).provider
    const appUrl = checkAppUrl(exchange, redirect_uri)
    const ticket = await issueTicket(services, caller, id, code_challenge)
    const start =
      services.config.publicUrl + operations.startProviderLogin.path.replace('{provider}', id)
    return { url: withQuery(start, { code_challenge, redirect_uri: appUrl, ticket }) }
  },

  createIdentity: (input, { services, caller }) => createIdentity(services, caller, input),

  listIdentities: (_, { services, caller }) => listIdentities(services, caller.user.id),

  unlinkIdentity: ({ identity_id }, { services, caller }) =>
    unlinkIdentity(services, caller, identity_id),
} satisfies Partial<ApiHandlers>

function answerCallback(exchange: Exchange, line: Line, answer: Answer): Promise<string> {
  const { services, client } = exchange
  return finishFlow(
    exchange,
    line,
    answer,
    async (visitor, { challenge, sessionId }): Promise<Record<string, string>> => {
      if (sessionId) {
        return {
          link_code: issueLinkCode(services, { sessionId, challenge, identity: visitor.identity }),
        }
      }
      const policy = policyOf(services.config, 'main')
      return { code: await issueCode(services, client, { visitor, challenge }, policy) }
    },
  )
}
