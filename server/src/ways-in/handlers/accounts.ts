import { messages } from '#openapi/runtime/messages.ts'
import { changeEmail, verifyEmail } from '../../features/accounts/email.ts'
import { requestPasswordReset, resendVerification } from '../../features/accounts/link-requests.ts'
import { deleteMe, updateMe } from '../../features/accounts/me.ts'
import { changePassword, confirmPasswordReset } from '../../features/accounts/password.ts'
import { register } from '../../features/accounts/register.ts'
import { secureAccount } from '../../features/accounts/secure.ts'
import { policyOf } from '../../features/sign-in/policy.ts'
import { toUser } from '../../records/user-view.ts'
import type { ApiHandlers } from '../http/api.ts'
import { withCookieGeneration } from '../http/cookie-generation.ts'
import { openTransport } from '../http/transport.ts'

export const accountHandlers = {
  async register(input, exchange) {
    const { services, client } = exchange
    const transport = openTransport(exchange, input)
    const account = await register(services, client, input, policyOf(services.config, 'main'))
    return { user: toUser(account), tokens: account.tokens && transport.deliver(account.tokens) }
  },

  getMe: (_, { caller }) => toUser(caller),

  updateMe: async (changes, { services, caller }) =>
    toUser(await updateMe(services, caller, changes)),

  deleteMe: ({ password }, { services, caller }) => deleteMe(services, caller, password),

  changePassword: (input, exchange) =>
    changePassword(exchange.services, withCookieGeneration(exchange), input),

  async changeEmail(input, { services, caller }) {
    await changeEmail(services, caller, input)
    return { message: messages.changeEmail }
  },

  async verifyEmail({ token }, { services, client }) {
    await verifyEmail(services, client, token)
    return { message: messages.verifyEmail }
  },

  async resendVerification({ email }, { services, client }) {
    await resendVerification(services, client, email)
    return { message: messages.resendVerification }
  },

  async requestPasswordReset({ email }, { services, client }) {
    await requestPasswordReset(services, client, email)
    return { message: messages.requestPasswordReset }
  },

  async confirmPasswordReset(input, { services, client }) {
    await confirmPasswordReset(services, client, input)
    return { message: messages.confirmPasswordReset }
  },

  async secureAccount({ token }, { services, client }) {
    await secureAccount(services, client, token)
    return { message: messages.secureAccount }
  },
} satisfies Partial<ApiHandlers>
