import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import {
  callbackPathOf,
  codeAtCallback,
  isDenial,
  type ProviderInfo,
  readAccount,
  withQuery,
} from '#openapi/runtime/providers.ts'
import type { Context, MockHandlers } from '../context.ts'
import { passGate, refuseAtGate } from '../model/gate.ts'
import { userOfAccount } from '../model/identities.ts'
import { newToken } from '../model/random.ts'
import { createSignInCode } from '../model/sessions.ts'
import { type Errand, removeWhere } from '../model/state.ts'
import { findById, type World } from '../model/world.ts'
import { claimsIn } from '../provider-account.ts'
import { checkAppUrl, requireProvider } from '../settings.ts'
import { deliverTokens } from '../tokens.ts'

type Answer = Partial<Record<'state' | 'code' | 'error', string>>

export const providerHandlers = {
  startProviderLogin({ provider, code_challenge: challenge, redirect_uri, ticket }, context) {
    const { settings, state, redirectError } = context
    requireProvider(settings, provider)
    const appUrl = checkAppUrl(settings, redirect_uri)
    const issued = state.linkTickets.find(({ token }) => token === ticket)
    if (ticket && (issued?.provider !== provider || issued.challenge !== challenge)) {
      return withQuery(appUrl, { error: 'PROVIDER_STATE_INVALID' })
    }
    removeWhere(state.linkTickets, (row) => row === issued)
    if (redirectError) return withQuery(appUrl, { error: redirectError.code })
    return beginFlow(context, provider, appUrl, { challenge, sessionId: issued?.sessionId })
  },

  providerCallback({ provider, ...answer }, context) {
    if (provider === 'google') throw new ApiError('PROVIDER_STATE_INVALID')
    return finishFlow(context, requireProvider(context.settings, provider), answer)
  },

  startGoogleLogin({ code_challenge: challenge, redirect_uri }, context) {
    const { id } = requireGoogle(context)
    const appUrl = checkAppUrl(context.settings, redirect_uri)
    return beginFlow(context, id, appUrl, { challenge, sessionId: undefined })
  },

  googleCallback: (answer, context) => finishFlow(context, requireGoogle(context), answer),

  exchangeCode(input, context) {
    const { state, now, verifierHash } = context
    const issued = state.signInCodes.find(({ token }) => token === input.code)
    removeWhere(state.signInCodes, (candidate) => candidate === issued)
    if (!issued || issued.expiresAt <= now || issued.challenge !== verifierHash) {
      throw new ApiError('CODE_INVALID')
    }
    const user = findById(state.users, issued.userId)
    return deliverTokens(
      context,
      input,
      passGate(context, user, 'provider', issued.amr, issued.via),
    )
  },
} satisfies Partial<MockHandlers>

function requireGoogle({ settings }: World): ProviderInfo {
  const google = settings.providers.find(({ id }) => id === 'google')
  if (!google) throw new ApiError('GOOGLE_NOT_CONFIGURED')
  return google
}

/** There is no provider to visit, so this leads to the callback; `visitProvider` adds the answer. */
function beginFlow(
  { settings, state, now }: World,
  provider: string,
  appUrl: string,
  errand: Errand,
) {
  const token = newToken()
  state.providerFlows.push({
    ...errand,
    token,
    provider,
    appUrl,
    expiresAt: now + limits.providerFlowMs,
  })
  return `${settings.baseUrl}${callbackPathOf(provider)}?state=${token}`
}

function finishFlow(context: Context, provider: ProviderInfo, answer: Answer): string {
  const { providerFlows } = context.state
  const flow = providerFlows.find(({ token }) => token === answer.state)
  if (flow?.provider !== provider.id) {
    throw new ApiError(codeAtCallback(provider.id, 'PROVIDER_STATE_INVALID'))
  }
  removeWhere(providerFlows, (candidate) => candidate === flow)
  try {
    return withQuery(flow.appUrl, redeem(context, provider, answer, flow))
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    return withQuery(flow.appUrl, { error: codeAtCallback(provider.id, error.code) })
  }
}

/** Returns what the app's URL gains. */
function redeem(
  context: Context,
  provider: ProviderInfo,
  { code, error }: Answer,
  { challenge, sessionId }: Errand,
): Record<string, string> {
  if (context.redirectError) throw context.redirectError
  if (error && isDenial(error)) throw new ApiError('PROVIDER_DENIED')
  const account = !error && readAccount(provider, claimsIn(provider.id, code))
  if (!account) throw new ApiError('PROVIDER_FAILED')
  const identity = {
    provider: provider.id,
    subject: account.subject,
    email: account.email?.address ?? null,
  }

  if (sessionId) {
    const token = newToken()
    const expiresAt = context.now + limits.linkStepMs
    context.state.linkCodes.push({ token, challenge, sessionId, identity, expiresAt })
    return { link_code: token }
  }
  const { user, pending } = userOfAccount(context, identity, account)
  refuseAtGate(context, user)
  const terms = { challenge, amr: amrOf('provider'), via: { provider: provider.id, pending } }
  return { code: createSignInCode(context, user, terms) }
}
