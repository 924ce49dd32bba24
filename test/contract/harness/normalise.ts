import { decodeJwt } from 'jose'

const UUIDS = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g
const TIMES = /\d{4}-\d\d-\d\dT[\d:.]+Z/g
const RANDOM_FIELDS = ['request_id', 'challenge', 'proof', 'secret', 'qr_svg', 'url']

/** Ids and tokens become their order of appearance, times a mark, and access tokens their claims. */
export function createNormaliser() {
  const aliases = new Map<string, string>()
  function alias(text: string): string {
    if (!aliases.has(text)) aliases.set(text, `#${aliases.size}`)
    return `${aliases.get(text)}`
  }

  function withoutChance(key: string, field: unknown) {
    if (key === 'recovery_codes') return (field as string[]).length
    // The server tries a delivery by itself, and the mocks when they are asked to.
    if (key === 'items' || key === 'body') return withoutAttempts(field)
    if (typeof field !== 'string') return field
    if (RANDOM_FIELDS.includes(key)) return 'random'
    if (key === 'uri') return field.replace(/secret=\w+/, '')
    // WebAuthn's handles and credential ids.
    if (key === 'id' && /^([\w-]{22}|[\w-]{43})$/.test(field)) return 'random'
    if (key === 'refresh_token') return alias(field)
    return key === 'access_token' ? comparableClaims(field) : field
  }

  return (value: unknown): unknown => {
    const text = JSON.stringify(value, withoutChance)
    // Keys are sorted first, so that both backends meet their ids in the same order.
    const sorted = JSON.stringify(JSON.parse(text), (_, field) =>
      field?.constructor === Object ? Object.fromEntries(Object.entries(field).sort()) : field,
    )
    return JSON.parse(sorted.replace(UUIDS, alias).replace(TIMES, 'a time'))
  }
}

function withoutAttempts(field: unknown): unknown {
  if (Array.isArray(field)) return field.map(withoutAttempts)
  const { id, type, body, attempts } = Object(field)
  return attempts === undefined ? field : { id, type, event: JSON.parse(body) }
}

function comparableClaims(token: string) {
  const { iss, jti, auth_time, exp = 0, iat = 0, ...claims } = decodeJwt(token)
  return { ...claims, isRecent: iat - Number(auth_time) < 300, life: exp - iat }
}
