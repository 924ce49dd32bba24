import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { callbackPathOf, codeAtCallback, isDenial, withQuery } from '#openapi/runtime/providers.ts'
import type { Answer } from '../../features/sign-in/providers/description.ts'
import type { Checks, Provider, Visitor } from '../../features/sign-in/providers/provider.ts'
import { isAllowedRedirect } from '../../platform/config/config.ts'
import { redact } from '../../platform/log.ts'
import { randomToken, sha256 } from '../../platform/tokens/random.ts'
import { readCookies, setCookie } from './cookies.ts'
import type { Exchange } from './exchange.ts'

/** What the app wants of a flow. */
export interface Errand extends Pick<Checks, 'omitsPrompt'> {
  appUrl: string
  /** The app's code challenge. */
  challenge: string
  /** The session that is linking an account. A sign-in has none. */
  sessionId?: string | undefined
}

/** A flow under way. It lives encrypted in a cookie, so only the browser that began has it. */
interface Flow extends Checks, Errand {
  /** A flow that an earlier release began has none, and is Google's. */
  issuerKey?: string
  expiresAtMs: number
}

/** A provider, and where it sends the browser back. */
export interface Line {
  provider: Provider
  callbackPath: string
}

export function lineTo({ services }: Exchange, id: string): Line {
  const provider = services.providers.get(id)
  if (!provider) throw new ApiError('NOT_CONFIGURED', { detail: details.providerOff })
  return { provider, callbackPath: callbackPathOf(id) }
}

export function lineToGoogle(
  { services }: Exchange,
  callbackPath = callbackPathOf('google'),
): Line {
  const provider = services.providers.get('google')
  if (!provider) throw new ApiError('GOOGLE_NOT_CONFIGURED')
  return { provider, callbackPath }
}

/** One cookie for each flow, so that two tabs do not disturb each other. */
const cookieOf = ({ provider, callbackPath: path }: Line, state: string) =>
  ({ name: `keyturn_${provider.id}_${sha256(state).slice(0, 12)}`, path, sameSite: 'lax' }) as const

/** Resolves to the URL at the provider. If that cannot be had, it logs why and throws UNAVAILABLE. */
export async function beginFlow(exchange: Exchange, line: Line, errand: Errand): Promise<string> {
  const { config, secrets, log, now } = exchange.services
  const { provider, callbackPath } = line
  const flow: Flow = {
    ...errand,
    issuerKey: provider.issuerKey,
    callbackUrl: `${config.publicUrl}${callbackPath}`,
    state: randomToken(),
    nonce: randomToken(),
    verifier: randomToken(),
    expiresAtMs: now().getTime() + limits.providerFlowMs,
  }
  const url = await provider.authorizationUrl(flow).catch((error) => {
    const context = { ...contextOf(exchange, provider), ...provider.explain(error), error }
    log.error(context, "A provider's discovery document cannot be read")
    throw new ApiError('UNAVAILABLE')
  })
  // An instance of an earlier release would take a link for a sign-in, if it could open it.
  const value = secrets.seal(flow.sessionId ? 'link-flow' : 'google-flow', flow)
  setCookie(exchange, {
    ...cookieOf(line, flow.state),
    value,
    maxAge: limits.providerFlowMs / 1000,
  })
  return url
}

/** Resolves to the app's URL, with the query that `onSuccess` gives or with `error`. */
export async function finishFlow(
  exchange: Exchange,
  line: Line,
  answer: Answer,
  onSuccess: (visitor: Visitor, errand: Errand) => Promise<Record<string, string>>,
): Promise<string> {
  const flow = takeFlow(exchange, line, answer.state ?? '')
  try {
    if (answer.error === 'invalid_request' && line.provider.mayRefusePrompt && !flow.omitsPrompt) {
      return await beginFlow(exchange, line, { ...flow, omitsPrompt: true })
    }
    const visitor = await readAnswer(exchange, line.provider, answer, flow)
    return withQuery(flow.appUrl, await onSuccess(visitor, flow))
  } catch (refusal) {
    if (!(refusal instanceof ApiError)) throw refusal
    return withQuery(flow.appUrl, { error: codeAtCallback(line.provider.id, refusal.code) })
  }
}

function takeFlow(exchange: Exchange, line: Line, state: string): Flow {
  const { secrets, now } = exchange.services
  const cookie = cookieOf(line, state)
  const [sealed = ''] = readCookies(exchange, cookie.name)
  const flow = secrets.open<Flow>('google-flow', sealed) ?? secrets.open<Flow>('link-flow', sealed)
  const isThisOne =
    flow?.state === state && (flow.issuerKey ?? 'google') === line.provider.issuerKey
  if (!isThisOne || flow.expiresAtMs <= now().getTime()) {
    throw new ApiError(codeAtCallback(line.provider.id, 'PROVIDER_STATE_INVALID'))
  }
  setCookie(exchange, { ...cookie, value: '', maxAge: 0 })
  return flow
}

async function readAnswer(exchange: Exchange, provider: Provider, answer: Answer, checks: Checks) {
  const { log } = exchange.services
  const { error, error_description } = answer
  if (error && isDenial(error)) throw new ApiError('PROVIDER_DENIED')
  if (error) {
    const reason = redact([error, error_description].filter(Boolean).join(': '), [])
    log.warn({ ...contextOf(exchange, provider), reason }, 'A provider reported an error')
    throw new ApiError('PROVIDER_FAILED')
  }
  return provider.redeem(answer, checks).catch((error) => {
    const context = { ...contextOf(exchange, provider), ...provider.explain(error), error }
    log.warn(context, "A provider's answer was missing or not valid")
    throw new ApiError('PROVIDER_FAILED')
  })
}

const contextOf = ({ id }: Exchange, provider: Provider) => ({
  request_id: id,
  provider: provider.id,
})

/** Where a flow may come back to. By default the app's `/auth/callback`. */
export function checkAppUrl({ services: { config } }: Exchange, given?: string): string {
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
