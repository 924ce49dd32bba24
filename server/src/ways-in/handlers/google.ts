import { operations } from '#openapi/generated/operations.ts'
import { exchangeCode, issueCode } from '../../features/sign-in/google/codes.ts'
import { policyOf } from '../../features/sign-in/policy.ts'
import type { ApiHandlers } from '../http/api.ts'
import { beginFlow, finishFlow } from '../http/google-flow.ts'
import { signInBy } from '../http/sign-in-request.ts'

const callbackPath = operations.googleCallback.path

export const googleHandlers = {
  startGoogleLogin: ({ code_challenge, redirect_uri }, exchange) =>
    beginFlow(exchange, { callbackPath, challenge: code_challenge, redirectUri: redirect_uri }),

  googleCallback(input, exchange) {
    const { services, client } = exchange
    return finishFlow(exchange, { ...input, callbackPath }, async (claims, challenge) => ({
      code: await issueCode(
        services,
        client,
        { claims, challenge },
        policyOf(services.config, 'main'),
      ),
    }))
  },

  exchangeCode: signInBy(exchangeCode),
} satisfies Partial<ApiHandlers>
