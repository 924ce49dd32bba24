import { invalidField } from '#openapi/runtime/api-error.ts'
import { requestPasswordReset } from '../../features/accounts/link-requests.ts'
import { confirmPasswordReset } from '../../features/accounts/password.ts'
import { register } from '../../features/accounts/register.ts'
import { login } from '../../features/sign-in/password/login.ts'
import document from '../../generated/profiles/envelope/openapi.json' with { type: 'json' }
import { type Handlers, operations } from '../../generated/profiles/envelope/operations.ts'
import { routes } from '../../generated/profiles/envelope/routes.ts'
import type { Refusal } from '../../generated/profiles/envelope/schemas.ts'
import { toUser } from '../../records/user-view.ts'
import type { Account } from '../../records/users.ts'
import type { Contexts } from '../http/api.ts'
import { defineProfile, logoutBearer, policyFor, refreshTokens } from './profile.ts'

const policyOf = policyFor('envelope')
const NO_TOKENS = { access_token: null, refresh_token: null, expires_in: null }

const wrap = <const Data>(data: Data) => ({ success: true as const, data })

function withRole(account: Account) {
  const role = account.organization?.role ?? null
  return { ...toUser(account), role: role === 'owner' ? 'admin' : role }
}

// A response keeps only the fields that its schema declares.
const handlers: Handlers<Contexts> = {
  async register(input, exchange) {
    const account = await register(exchange.services, exchange.client, input, policyOf(exchange))
    return wrap({ user: toUser(account), ...(account.tokens ?? NO_TOKENS) })
  },

  async login(input, exchange) {
    const grant = await login(exchange.services, exchange.client, input, policyOf(exchange))
    return wrap({ user: withRole(grant), ...grant.tokens })
  },

  refresh: async (input, exchange) =>
    wrap(await refreshTokens(exchange, input.refresh_token, input, policyOf)),

  async logout(_, exchange) {
    await logoutBearer(exchange)
    return wrap({ message: 'Successfully logged out' })
  },

  getMe: (_, { caller }) => wrap(withRole(caller)),

  async requestPasswordReset({ email }, { services, client }) {
    await requestPasswordReset(services, client, email)
    return wrap({ message: 'Password reset email sent' })
  },

  async confirmPasswordReset({ token, password, password_confirmation }, { services, client }) {
    if (password.normalize('NFC') !== password_confirmation.normalize('NFC')) {
      throw invalidField('password_confirmation', 'must match password')
    }
    await confirmPasswordReset(services, client, { token, new_password: password }, 'password')
    return wrap({ message: 'Password successfully reset' })
  },
}

export const envelope = defineProfile({
  name: 'envelope',
  prefix: '/envelope/api/v1/auth',
  document,
  operations,
  routes,
  handlers,
  toRefusal: (code, message): Refusal => ({ success: false, error: { code, message } }),
})
