import { operations } from '#openapi/generated/operations.ts'
import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { MockHandlers } from '../context.ts'
import { passGate, refuseAtGate } from '../model/gate.ts'
import { userOfGoogleAccount } from '../model/identities.ts'
import { newToken } from '../model/random.ts'
import { createSignInCode } from '../model/sessions.ts'
import { removeWhere } from '../model/state.ts'
import { findById } from '../model/world.ts'
import { isAllowedOrigin, parseHttpUrl } from '../settings.ts'
import { deliverTokens } from '../tokens.ts'

/** What Google says about the person who signs in. */
export interface GoogleAccount {
  email: string
  /** Google's own id of the account. By default it follows from the address. */
  sub?: string
  /** True by default. */
  email_verified?: boolean
  /** The Workspace domain. Google vouches only for gmail.com and for addresses with one. */
  hd?: string
  given_name?: string
  family_name?: string
  name?: string
}

const FLOW_MS = 10 * 60_000

/** The `code` that the stand-in for Google sends back is the account itself. */
export const toGoogleCode = (account: GoogleAccount) => `mock.${JSON.stringify(account)}`

function fromGoogleCode(code = '') {
  try {
    const account: GoogleAccount = JSON.parse(code.replace(/^mock\./, ''))
    const { sub = parseEmail(account.email).key, email_verified = true } = account
    return { ...account, sub, email_verified }
  } catch {
    throw new ApiError('GOOGLE_FAILED')
  }
}

export const googleHandlers = {
  // There is no Google to visit, so this leads to the callback; `visitGoogle` adds Google's answer.
  startGoogleLogin({ code_challenge, redirect_uri }, { settings, state, now }) {
    if (!settings.google) throw new ApiError('GOOGLE_NOT_CONFIGURED')
    const appUrl = parseHttpUrl(redirect_uri ?? `${settings.appUrl}/auth/callback`)
    if (!appUrl || !isAllowedOrigin(settings, appUrl.origin)) {
      throw invalidField('redirect_uri', 'must be a URL on an allowed origin')
    }
    const flow = { state: newToken(), challenge: code_challenge, appUrl: appUrl.href }
    state.googleFlows.push({ ...flow, expiresAt: now + FLOW_MS })
    return `${settings.baseUrl}${operations.googleCallback.path}?state=${flow.state}`
  },

  googleCallback(input, context) {
    const { settings, state, now } = context
    if (!settings.google) throw new ApiError('GOOGLE_NOT_CONFIGURED')
    const flow = state.googleFlows.find((candidate) => candidate.state === input.state)
    if (!flow || flow.expiresAt <= now) throw new ApiError('GOOGLE_STATE_INVALID')
    removeWhere(state.googleFlows, (candidate) => candidate === flow)

    const target = new URL(flow.appUrl)
    try {
      if (context.redirectError) throw context.redirectError
      if (input.error === 'access_denied') throw new ApiError('GOOGLE_DENIED')
      if (input.error) throw new ApiError('GOOGLE_FAILED')
      const user = userOfGoogleAccount(context, fromGoogleCode(input.code))
      refuseAtGate(context, user)
      const terms = { challenge: flow.challenge, amr: amrOf('google') }
      target.searchParams.set('code', createSignInCode(context, user, terms))
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      target.searchParams.set('error', error.code)
    }
    return target.href
  },

  exchangeCode(input, context) {
    const { state, now, verifierHash } = context
    const issued = state.signInCodes.find(({ token }) => token === input.code)
    removeWhere(state.signInCodes, (candidate) => candidate === issued)
    if (!issued || issued.expiresAt <= now || issued.challenge !== verifierHash) {
      throw new ApiError('CODE_INVALID')
    }
    const user = findById(state.users, issued.userId)
    return deliverTokens(context, input, passGate(context, user, 'google', issued.amr))
  },
} satisfies Partial<MockHandlers>
