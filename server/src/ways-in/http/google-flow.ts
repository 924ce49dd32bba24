import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import type { Checks, Google, GoogleClaims } from '../../features/sign-in/google/provider.ts'
import { isAllowedRedirect } from '../../platform/config/config.ts'
import { redact } from '../../platform/log.ts'
import { randomToken, sha256 } from '../../platform/tokens/random.ts'
import { readCookies, setCookie } from './cookies.ts'
import type { Exchange } from './exchange.ts'

const FLOW_SECONDS = 600

/** A sign-in under way. It lives encrypted in a cookie, so only the browser that began has it. */
interface Flow extends Checks {
  appUrl: string
  /** The app's code challenge. */
  challenge: string
  expiresAtMs: number
}

interface Start {
  callbackPath: string
  challenge: string
  /** By default the app's `/auth/callback`. */
  redirectUri?: string
}

interface Callback {
  callbackPath: string
  state?: string
  code?: string
  error?: string
}

/** One cookie for each flow, so that two tabs do not disturb each other. */
const cookieOf = (state: string, path: string) =>
  ({ name: `keyturn_google_${sha256(state).slice(0, 12)}`, path, sameSite: 'lax' }) as const

/** Resolves to the URL at Google. */
export async function beginFlow(exchange: Exchange, start: Start): Promise<string> {
  const { config, secrets, log, now } = exchange.services
  const google = requireGoogle(exchange)
  const flow: Flow = {
    callbackUrl: `${config.publicUrl}${start.callbackPath}`,
    state: randomToken(),
    nonce: randomToken(),
    verifier: randomToken(),
    appUrl: checkAppUrl(exchange, start.redirectUri),
    challenge: start.challenge,
    expiresAtMs: now().getTime() + FLOW_SECONDS * 1000,
  }
  const url = await google.authorizationUrl(flow).catch((error) => {
    const context = { request_id: exchange.id, ...google.explain(error), error }
    log.error(context, "Google's discovery document cannot be read")
    throw new ApiError('UNAVAILABLE')
  })
  const value = secrets.seal('google-flow', flow)
  setCookie(exchange, { ...cookieOf(flow.state, start.callbackPath), value, maxAge: FLOW_SECONDS })
  return url
}

/** Resolves to the app's URL, with the query that `onSuccess` gives or with `error`. */
export async function finishFlow(
  exchange: Exchange,
  { callbackPath, state = '', code, error }: Callback,
  onSuccess: (claims: GoogleClaims, challenge: string) => Promise<Record<string, string>>,
): Promise<string> {
  const { secrets, log, now } = exchange.services
  const google = requireGoogle(exchange)
  const cookie = cookieOf(state, callbackPath)
  const flow = secrets.open<Flow>('google-flow', readCookies(exchange, cookie.name)[0] ?? '')
  if (flow?.state !== state || flow.expiresAtMs <= now().getTime()) {
    throw new ApiError('GOOGLE_STATE_INVALID')
  }
  setCookie(exchange, { ...cookie, value: '', maxAge: 0 })

  const target = new URL(flow.appUrl)
  try {
    if (error === 'access_denied') throw new ApiError('GOOGLE_DENIED')
    if (error) {
      log.warn({ request_id: exchange.id, reason: redact(error, []) }, 'Google reported an error')
      throw new ApiError('GOOGLE_FAILED')
    }
    const claims = await google.redeem(code ?? '', flow).catch((error) => {
      const context = { request_id: exchange.id, ...google.explain(error), error }
      log.warn(context, "Google's answer was missing or not valid")
      throw new ApiError('GOOGLE_FAILED')
    })
    const query = await onSuccess(claims, flow.challenge)
    for (const [name, value] of Object.entries(query)) target.searchParams.set(name, value)
  } catch (refusal) {
    if (!(refusal instanceof ApiError)) throw refusal
    target.searchParams.set('error', refusal.code)
  }
  return target.href
}

function requireGoogle({ services }: Exchange): Google {
  if (!services.google) throw new ApiError('GOOGLE_NOT_CONFIGURED')
  return services.google
}

function checkAppUrl({ services: { config } }: Exchange, given: string | undefined): string {
  const text = given ?? (config.appUrl && `${config.appUrl}/auth/callback`)
  if (text === undefined) {
    throw invalidField('redirect_uri', 'is required while KEYTURN_APP_URL is not set')
  }
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !isAllowedRedirect(config, url)) {
    throw invalidField('redirect_uri', 'must be a URL on an allowed origin')
  }
  return url.href
}
