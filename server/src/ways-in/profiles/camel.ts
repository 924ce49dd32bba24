import { register } from '../../features/accounts/register.ts'
import { login } from '../../features/sign-in/password/login.ts'
import document from '../../generated/profiles/camel/openapi.json' with { type: 'json' }
import { type Handlers, operations } from '../../generated/profiles/camel/operations.ts'
import { routes } from '../../generated/profiles/camel/routes.ts'
import type { Refusal } from '../../generated/profiles/camel/schemas.ts'
import { toUser } from '../../records/user-view.ts'
import type { Contexts } from '../http/api.ts'
import { defineProfile, logoutBearer, policyFor, refreshTokens, toCamelTokens } from './profile.ts'

const policyOf = policyFor('camel')
const NO_TOKENS = { accessToken: null, refreshToken: null }

// A response keeps only the fields that its schema declares.
const handlers: Handlers<Contexts> = {
  async register(input, exchange) {
    const founder = { ...input, organization_name: input.name }
    const account = await register(exchange.services, exchange.client, founder, policyOf(exchange))
    return {
      user: toUser(account),
      ...(account.tokens ? toCamelTokens(account.tokens) : NO_TOKENS),
    }
  },

  async login(input, exchange) {
    const grant = await login(exchange.services, exchange.client, input, policyOf(exchange))
    return { user: toUser(grant), ...toCamelTokens(grant.tokens) }
  },

  refresh: async (input, exchange) =>
    toCamelTokens(await refreshTokens(exchange, input.refreshToken, input, policyOf)),

  async logout(_, exchange) {
    await logoutBearer(exchange)
    return { message: 'Logged out successfully' }
  },

  getMe(_, { caller }) {
    const { id, email, name, organization, created_at: createdAt } = toUser(caller)
    const { id: organizationId = null, role = null } = organization ?? {}
    return { user: { id, email, name, organizationId, role, createdAt } }
  },
}

export const camel = defineProfile({
  name: 'camel',
  prefix: '/api/v2/auth',
  document,
  operations,
  routes,
  handlers,
  toRefusal: (error, message): Refusal => ({ error, message }),
})
