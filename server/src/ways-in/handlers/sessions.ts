import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { reauthenticate } from '../../features/accounts/reauthenticate.ts'
import { listSessions } from '../../features/sessions/list.ts'
import { logoutByAccessToken, logoutByRefreshToken } from '../../features/sessions/logout.ts'
import { logoutAll, revokeSession } from '../../features/sessions/revoke.ts'
import { getSignInMethods } from '../../features/sign-in/methods.ts'
import { login } from '../../features/sign-in/password/login.ts'
import { policyOf } from '../../features/sign-in/policy.ts'
import type { ApiHandlers } from '../http/api.ts'
import { bearerTokenOf, requireBearerToken } from '../http/guards.ts'
import { answerRefresh } from '../http/refresh-request.ts'
import { signInBy } from '../http/sign-in-request.ts'
import { openTransport } from '../http/transport.ts'

export const sessionHandlers = {
  getSignInMethods: (_, { services }) => getSignInMethods(services.config),

  login: signInBy(login),

  reauthenticate: async (input, { services, caller }) => ({
    proof: await reauthenticate(services, caller, input),
  }),

  async refresh(input, exchange) {
    const transport = openTransport(exchange, input)
    const claims = transport.read()
    if (!claims && transport.usesCookie) throw new ApiError('NOT_AUTHENTICATED')
    if (!claims) throw invalidField('refresh_token', 'is required')

    const policy = policyOf(exchange.services.config, 'main')
    return transport.deliver(await answerRefresh(exchange, claims, input, policy))
  },

  async logout(input, exchange) {
    const { services, client } = exchange
    const transport = openTransport(exchange, input)
    const claims = transport.read()
    if (claims) await logoutByRefreshToken(services, client, claims)
    // An earlier logout took the cookie away, so a repeat has nothing to show.
    else if (!transport.usesCookie || bearerTokenOf(exchange)) {
      await logoutByAccessToken(services, client, requireBearerToken(exchange))
    }
    // Last, so that after a 503 the next attempt still has the cookie.
    transport.clear()
  },

  logoutAll: (_, { services, caller }) => logoutAll(services, caller),

  listSessions: (page, { services, caller }) =>
    listSessions(services, { userId: caller.user.id, currentId: caller.session.id }, page),

  revokeSession: ({ session_id }, { services, caller }) =>
    revokeSession(services, caller, session_id),
} satisfies Partial<ApiHandlers>
