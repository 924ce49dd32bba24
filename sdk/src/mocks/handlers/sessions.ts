import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Context, MockHandlers } from '../context.ts'
import { limitRate, requireClaims } from '../guards.ts'
import { passGate } from '../model/gate.ts'
import { checkPassword } from '../model/passwords.ts'
import { rotate } from '../model/refresh.ts'
import {
  endSession,
  endSessions,
  pageOfSessions,
  sessionOfRefreshToken,
} from '../model/sessions.ts'
import { audit, findById } from '../model/world.ts'
import {
  deliverTokens,
  REFRESH_COOKIE,
  setRefreshCookie,
  type TransportInput,
  usesCookie,
} from '../tokens.ts'

function refreshTokenOf(input: TransportInput & { refresh_token?: string }, { cookies }: Context) {
  return usesCookie(input) ? cookies[REFRESH_COOKIE] : input.refresh_token
}

export const sessionHandlers = {
  getSignInMethods: (_, { settings }) => ({
    password: true,
    email_code: settings.emailCode,
    passkeys: settings.passkeyRpId !== null,
    totp: settings.totp,
    registration: settings.registration,
    providers: settings.providers.map(({ id, name }) => ({ id, name })),
  }),

  login(input, context) {
    const user = checkPassword(context, parseEmail(input.email).key, input.password)
    return deliverTokens(context, input, passGate(context, user, 'password', amrOf('password')))
  },

  async refresh(input, context) {
    const token = refreshTokenOf(input, context)
    if (!token && usesCookie(input)) throw new ApiError('NOT_AUTHENTICATED')
    if (!token) throw invalidField('refresh_token', 'is required')
    const session = sessionOfRefreshToken(context, token)
    if (!session) throw new ApiError('TOKEN_REVOKED')
    const countRequest = () => limitRate(context, 'session', session.id)
    rotate(context, session, { token, key: input['idempotency-key'] ?? null }, countRequest)
    return (await deliverTokens(context, input, session)).tokens
  },

  logout(input, context) {
    const token = refreshTokenOf(input, context)
    const isRepeat = usesCookie(input) && !token && context.claims === undefined
    const sessionId = token
      ? sessionOfRefreshToken(context, token)?.id
      : !isRepeat && requireClaims(context).sid
    const session = context.state.sessions.find(({ id }) => id === sessionId)
    if (session) endSession(context, session)
    if (usesCookie(input)) setRefreshCookie(context, '', 0)
  },

  logoutAll(_, context) {
    endSessions(context, context.user)
    audit(context, 'session.all_ended', { userId: context.user.id })
  },

  listSessions: (page, context) => pageOfSessions(context, context.user.id, context.session, page),

  revokeSession({ session_id }, context) {
    const own = context.state.sessions.filter(({ userId }) => userId === context.user.id)
    endSession(context, findById(own, session_id))
  },
} satisfies Partial<MockHandlers>
