import { ApiError } from '#openapi/runtime/api-error.ts'
import { register } from '../../features/accounts/register.ts'
import { logoutByRefreshToken } from '../../features/sessions/logout.ts'
import { login } from '../../features/sign-in/password/login.ts'
import document from '../../generated/profiles/plain/openapi.json' with { type: 'json' }
import { type Handlers, operations } from '../../generated/profiles/plain/operations.ts'
import { routes } from '../../generated/profiles/plain/routes.ts'
import type { Refusal } from '../../generated/profiles/plain/schemas.ts'
import { readRefreshToken } from '../../platform/tokens/refresh-tokens.ts'
import type { Contexts } from '../http/api.ts'
import { defineProfile, policyFor, refreshTokens, toCamelTokens } from './profile.ts'

const policyOf = policyFor('plain')

const handlers: Handlers<Contexts> = {
  async register({ firstName, lastName, ...credentials }, { services, client }) {
    const input = { ...credentials, first_name: firstName, last_name: lastName }
    const { user } = await register(services, client, input, null)
    return {
      id: user.numericId,
      firstName: user.firstName,
      lastName: user.lastName,
      email: user.email,
      createdAt: user.createdAt.toISOString(),
    }
  },

  async login(input, exchange) {
    const { tokens } = await login(exchange.services, exchange.client, input, policyOf(exchange))
    return toCamelTokens(tokens)
  },

  refresh: async (input, exchange) =>
    toCamelTokens(await refreshTokens(exchange, input.refreshToken, input, policyOf)),

  async logout({ refreshToken }, { services, client }) {
    const claims = readRefreshToken(services.secrets, refreshToken)
    const { wasOpen, wasSpent } = await logoutByRefreshToken(services, client, claims)
    if (!wasOpen || wasSpent) throw new ApiError('TOKEN_REVOKED')
    return 'Logged out successfully' as const
  },
}

export const plain = defineProfile({
  name: 'plain',
  prefix: '/api/auth',
  document,
  operations,
  routes,
  handlers,
  toRefusal: (_, message): Refusal => message,
})
