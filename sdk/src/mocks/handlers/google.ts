import { operations } from '#openapi/generated/operations.ts'
import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Context, MockHandlers } from '../context.ts'
import { sendLink } from '../model/mail.ts'
import { newToken } from '../model/random.ts'
import { reclaimAccount } from '../model/reclaim.ts'
import { createSignInCode, signIn } from '../model/sessions.ts'
import { removeWhere, type UserRow } from '../model/state.ts'
import { createUser, findByEmail } from '../model/users.ts'
import { audit, findById } from '../model/world.ts'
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

function fromGoogleCode(code = ''): GoogleAccount {
  try {
    const account: GoogleAccount = JSON.parse(code.replace(/^mock\./, ''))
    parseEmail(account.email)
    return account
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
      if (input.error) throw new ApiError('GOOGLE_DENIED')
      const user = userOfGoogleAccount(context, fromGoogleCode(input.code))
      if (!user.active) throw new ApiError('ACCOUNT_INACTIVE')
      if (settings.requireVerifiedEmail && !user.emailVerified) {
        throw new ApiError('EMAIL_NOT_VERIFIED')
      }
      target.searchParams.set('code', createSignInCode(context, user, flow.challenge))
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      target.searchParams.set('error', error.code)
    }
    return target.href
  },

  exchangeCode(input, context) {
    const { state, now, verifierHash } = context
    const issued = state.signInCodes.find(({ code }) => code === input.code)
    removeWhere(state.signInCodes, (candidate) => candidate === issued)
    if (!issued || issued.expiresAt <= now || issued.challenge !== verifierHash) {
      throw new ApiError('CODE_INVALID')
    }
    const user = findById(state.users, issued.userId)
    if (!user.active) throw new ApiError('ACCOUNT_INACTIVE')
    return deliverTokens(context, input, signIn(context, user, 'google'))
  },
} satisfies Partial<MockHandlers>

function userOfGoogleAccount(context: Context, account: GoogleAccount): UserRow {
  const email = parseEmail(account.email)
  const { sub = email.key, email_verified = true, hd } = account
  const returning = context.state.users.find((user) => user.googleSubjects.includes(sub))
  if (returning) return returning

  const vouched = email_verified && (email.key.endsWith('@gmail.com') || Boolean(hd))
  let user = findByEmail(context, email)
  if (!user) {
    const { given_name: first_name, family_name: last_name, name } = account
    user = createUser(context, email, null, { first_name, last_name, name })
    user.emailVerified = vouched
    audit(context, 'user.created', { userId: user.id })
    user.googleSubjects.push(sub)
    if (!vouched) sendLink(context, 'verify', user)
    return user
  }
  if (!vouched) throw new ApiError('USE_PASSWORD')
  if (!user.active) return user
  // Whoever registered the address never proved that it is theirs.
  if (!user.emailVerified) reclaimAccount(context, user, null)
  user.googleSubjects.push(sub)
  audit(context, 'google.linked', { userId: user.id })
  return user
}
