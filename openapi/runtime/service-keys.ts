import { ApiError } from './api-error.ts'
import { details } from './messages.ts'
import type { Operation } from './operation.ts'

/** Secret scanners can look for this, followed by 64 hexadecimal digits. */
export const SERVICE_KEY_PREFIX = 'keyturn_sk_'

interface Standing {
  isRevoked: boolean
  hasExpired: boolean
}

export function requireLiveKey<Key>(key: Key | undefined, standingOf: (key: Key) => Standing): Key {
  if (!key) throw new ApiError('TOKEN_INVALID', { detail: details.keyUnknown })
  const { isRevoked, hasExpired } = standingOf(key)
  if (isRevoked) throw new ApiError('TOKEN_REVOKED', { detail: details.keyRevoked })
  if (hasExpired) throw new ApiError('TOKEN_EXPIRED', { detail: details.keyExpired })
  return key
}

export function refuseWriteByReader({ readOnly }: { readOnly: boolean }, { method }: Operation) {
  if (readOnly && method !== 'get') throw new ApiError('FORBIDDEN', { detail: details.keyReadOnly })
}

/** A leaked key must not become a person's lasting power, nor shut out those who would revoke it. */
export const beyondServiceKey = () => new ApiError('FORBIDDEN', { detail: details.keyAndAdmin })
