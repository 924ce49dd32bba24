import { parseJson } from '../encoding.ts'
import { isProblem } from '../errors.ts'
import type { AuthError } from '../types.ts'
import { originOf } from '../urls.ts'
import { withinTime } from '../waiting.ts'

const TOKEN_CODES = /^TOKEN_|^NOT_AUTHENTICATED$/
const BODY_WAIT_MS = 1000

/**
 * Whether a 401 may be about the access token. Many APIs do not say, so it is taken to be unless
 * something shows otherwise.
 */
export async function mayRefuseToken(response: Response, request: Request): Promise<boolean> {
  // The token does not follow a redirect to another origin.
  if (response.redirected && originOf(response.url) !== originOf(request.url)) return false

  // RFC 6750, section 3.
  const challenge = response.headers.get('www-authenticate')
  if (challenge) {
    if (!/(^|,)\s*bearer\b/i.test(challenge)) return false
    const error = /\berror\s*=\s*"?(\w+)/i.exec(challenge)?.[1]
    if (error) return error === 'invalid_token'
  }

  const text = await startOfBody(response).catch(() => '')
  const body = parseJson<Partial<AuthError>>(text)
  const isKeyturns = isProblem(body) && challenge?.includes('realm="keyturn"')
  return isKeyturns ? TOKEN_CODES.test(body.code) : !text.includes('INVALID_CREDENTIALS')
}

/** The body stays whole for the caller, and may be slow or endless. */
async function startOfBody(response: Response): Promise<string> {
  const copy = response.clone()
  const reader = copy.body?.getReader?.()
  if (!reader) return withinTime(copy.text(), BODY_WAIT_MS)
  try {
    const { value } = await withinTime(reader.read(), BODY_WAIT_MS)
    return new TextDecoder().decode(value)
  } finally {
    reader.cancel().catch(() => {})
  }
}
