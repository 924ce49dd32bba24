import { limits } from '../../openapi/runtime/limits.ts'
import type { Answer, Backend, Message } from './backend.ts'

const ACCESS_TTL_SECONDS = 900
const CLAIMS = btoa(JSON.stringify({ sub: 'ada', sid: 'her session' }))

const json = (status: number, body: object, headers = {}): Answer => ({
  status,
  headers,
  body: JSON.stringify(body),
})

const problem = (status: number, code: string) =>
  json(
    status,
    { status, code, title: code, detail: code, request_id: 'model' },
    status === 401 ? { 'www-authenticate': 'Bearer error="invalid_token"' } : {},
  )

/**
 * The rotation table of docs/architecture.md and no more: nothing is signed, stored or awaited, so
 * it can run in virtual time. A refresh token is its generation's number.
 */
export async function modelBackend(): Promise<Backend> {
  const spent: { key: string | undefined; usedAt: number }[] = []
  let isEnded = false
  let issued = 0
  let offsetMs = 0
  const now = () => performance.now() + offsetMs

  function grant({ headers }: Message, wrap = (tokens: object) => tokens): Answer {
    const expiresAt = Math.round(now()) + ACCESS_TTL_SECONDS * 1000
    const access_token = `${issued++}.${CLAIMS}.${expiresAt}`
    const tokens = { access_token, token_type: 'bearer', expires_in: ACCESS_TTL_SECONDS }
    return headers['keyturn-transport'] === 'cookie'
      ? json(200, wrap(tokens), { 'set-cookie': `keyturn_refresh=${spent.length}` })
      : json(200, wrap({ ...tokens, refresh_token: `${spent.length}` }))
  }

  function refresh(message: Message): Answer {
    const token = message.headers.cookie?.split('=')[1] ?? JSON.parse(message.body).refresh_token
    if (token === undefined) return problem(401, 'NOT_AUTHENTICATED')
    const key = message.headers['idempotency-key']
    const age = spent.length - Number(token)
    if (age === 0) {
      spent.push({ key, usedAt: now() })
      return grant(message)
    }

    const use = spent[Number(token)]
    const isRepeat = key !== undefined && key === use.key && age <= limits.rememberedRotations
    if (isRepeat && age === 1) {
      use.usedAt = now()
      return grant(message)
    }
    if (isRepeat && now() - use.usedAt <= limits.lateDuplicateMs) {
      return problem(409, 'REFRESH_SUPERSEDED')
    }
    isEnded = true
    return problem(401, 'TOKEN_REVOKED')
  }

  return {
    url: 'http://localhost:3000',
    advanceClock(ms) {
      offsetMs += ms
    },
    session: async () => ({ rotations: spent.length, isEnded }),
    answer(message) {
      if (isEnded) return problem(401, 'TOKEN_REVOKED')
      if (message.url.endsWith('/register'))
        return grant(message, (tokens) => ({ user: {}, tokens }))
      if (message.url.endsWith('/refresh')) return refresh(message)
      const expiresAt = message.headers.authorization?.split('.')[2]
      if (!expiresAt) return problem(401, 'NOT_AUTHENTICATED')
      return Number(expiresAt) > now() ? json(200, {}) : problem(401, 'TOKEN_EXPIRED')
    },
  }
}
