import { ApiError } from '#openapi/runtime/api-error.ts'
import { verifyEmail } from '../../features/accounts/email.ts'
import { requestPasswordReset } from '../../features/accounts/link-requests.ts'
import { confirmPasswordReset } from '../../features/accounts/password.ts'
import { register } from '../../features/accounts/register.ts'
import { login } from '../../features/sign-in/password/login.ts'
import { signInAtOnce } from '../../features/sign-in/providers/codes.ts'
import document from '../../generated/profiles/flat/openapi.json' with { type: 'json' }
import { type Handlers, operations } from '../../generated/profiles/flat/operations.ts'
import { routes } from '../../generated/profiles/flat/routes.ts'
import type { Refusal } from '../../generated/profiles/flat/schemas.ts'
import { toUser } from '../../records/user-view.ts'
import type { Contexts } from '../http/api.ts'
import { beginFlow, checkAppUrl, finishFlow, lineToGoogle } from '../http/provider-flow.ts'
import { defineProfile, logoutBearer, policyFor, refreshTokens } from './profile.ts'

const policyOf = policyFor('flat')
const callbackPath = operations.googleCallback.path

// A response keeps only the fields that its schema declares.
const handlers: Handlers<Contexts> = {
  register: async (input, { services, client }) =>
    toUser(await register(services, client, input, null)),

  async login(input, exchange) {
    const grant = await login(exchange.services, exchange.client, input, policyOf(exchange))
    return { ...grant.tokens, user: toUser(grant) }
  },

  refresh: (input, exchange) => refreshTokens(exchange, input.refresh_token, input, policyOf),

  async logout(_, exchange) {
    await logoutBearer(exchange)
    return { message: 'Logged out successfully' }
  },

  getMe: (_, { caller }) => toUser(caller),

  async verifyEmail({ token }, { services, client }) {
    await verifyEmail(services, client, token)
    return { message: 'Email verified successfully' }
  },

  async requestPasswordReset({ email }, { services, client }) {
    await requestPasswordReset(services, client, email)
    return { message: 'Password reset email sent' }
  },

  async confirmPasswordReset(input, { services, client }) {
    await confirmPasswordReset(services, client, input)
    return { message: 'Password reset successfully' }
  },

  // The token ends up in a URL, so the request has no say in which.
  startGoogleLogin(_, exchange) {
    if (exchange.services.config.appUrl) {
      const line = lineToGoogle(exchange, callbackPath)
      return beginFlow(exchange, line, { appUrl: checkAppUrl(exchange), challenge: '' })
    }
    const detail = 'Google sign-in through this profile needs KEYTURN_APP_URL on the server.'
    throw new ApiError('GOOGLE_NOT_CONFIGURED', { detail })
  },

  googleCallback: (input, exchange) =>
    finishFlow(exchange, lineToGoogle(exchange, callbackPath), input, async (visitor) => {
      const { services, client } = exchange
      const grant = await signInAtOnce(services, client, visitor, policyOf(exchange))
      return { access_token: grant.tokens.access_token }
    }),
}

export const flat = defineProfile({
  name: 'flat',
  prefix: '/flat/api/v1/auth',
  document,
  operations,
  routes,
  handlers,
  toRefusal: (_, detail): Refusal => ({ detail }),
})
