import { operations } from '#openapi/generated/operations.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireVerifiedToEnrol } from '#openapi/runtime/enrolment.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { withQuery } from '#openapi/runtime/providers.ts'
import type { MockHandlers } from '../context.ts'
import {
  identitiesOf,
  linkIdentity,
  providerNameOf,
  refuseLastWayIn,
  toIdentity,
} from '../model/identities.ts'
import { sendNotice } from '../model/mail.ts'
import { newToken } from '../model/random.ts'
import { removeWhere } from '../model/state.ts'
import { toUser } from '../model/users.ts'
import { audit, findById } from '../model/world.ts'
import { checkAppUrl, requireProvider } from '../settings.ts'

export const identityHandlers = {
  startProviderLink({ provider, code_challenge, redirect_uri }, context) {
    const { settings, state, user, session, now } = context
    requireProvider(settings, provider)
    const appUrl = checkAppUrl(settings, redirect_uri)
    requireVerifiedToEnrol(user)

    const ticket = newToken()
    const errand = { challenge: code_challenge, sessionId: session.id }
    state.linkTickets.push({
      ...errand,
      token: ticket,
      provider,
      expiresAt: now + limits.linkStepMs,
    })
    const start =
      settings.baseUrl + operations.startProviderLogin.path.replace('{provider}', provider)
    return { url: withQuery(start, { code_challenge, redirect_uri: appUrl, ticket }) }
  },

  createIdentity({ link_code }, context) {
    const { state, user, session, verifierHash } = context
    const code = state.linkCodes.find(({ token }) => token === link_code)
    if (code?.sessionId !== session.id || code.challenge !== verifierHash)
      throw new ApiError('CODE_INVALID')
    const identity = toIdentity(linkIdentity(context, user, code.identity))
    removeWhere(state.linkCodes, (row) => row === code)
    return { user: toUser(context, user, session), identity }
  },

  listIdentities: (_, context) => ({ items: identitiesOf(context, context.user).map(toIdentity) }),

  unlinkIdentity({ identity_id }, context) {
    const { state, user } = context
    const identity = findById(identitiesOf(context, user), identity_id)
    refuseLastWayIn(context, user, identity)
    removeWhere(state.identities, (row) => row === identity)
    removeWhere(state.signInCodes, ({ userId }) => userId === user.id)
    removeWhere(state.challenges, ({ userId }) => userId === user.id)
    sendNotice(context, 'identityUnlinked', user.email, {
      provider: providerNameOf(context, identity),
    })
    audit(context, 'identity.unlinked', {
      userId: user.id,
      detail: { provider: identity.provider },
    })
  },
} satisfies Partial<MockHandlers>
