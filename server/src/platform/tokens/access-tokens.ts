import { randomUUID, sign } from 'node:crypto'
import { errors, jwtVerify } from 'jose'
import { LRUCache } from 'lru-cache'
import type { AccessTokenClaims } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { CLIENT_ID } from '#openapi/runtime/issuer.ts'
import type { Config } from '../config/config.ts'
import { databaseErrorOf } from '../db/errors.ts'
import { encodePart } from './jwt.ts'
import type { Keyring } from './keyring.ts'

const TYPE = 'at+jwt'
const CACHED_SIGNATURES = 10_000

type SessionClaims = Omit<AccessTokenClaims, 'iss' | 'aud' | 'client_id' | 'jti' | 'iat' | 'exp'>

export type Verified = Pick<AccessTokenClaims, 'sub' | 'sid' | 'ver' | 'gen' | 'exp'> & {
  kid?: string
}

export type AccessTokens = ReturnType<typeof createAccessTokens>

export function createAccessTokens(config: Config, keyring: Keyring, clock: () => number) {
  const { publicUrl: issuer, audience } = config
  // This remembers that a signature is good, which cannot change. Revocation is never cached.
  const verified = new LRUCache<string, Verified>({ max: CACHED_SIGNATURES })

  async function verifySignature(token: string): Promise<Verified> {
    const findKey = async ({ kid }: { kid?: string }) =>
      (await keyring.verifier(kid)) ?? Promise.reject(new errors.JWKSNoMatchingKey())
    try {
      const { payload, protectedHeader } = await jwtVerify<AccessTokenClaims>(token, findKey, {
        algorithms: ['ES256'],
        typ: TYPE,
        issuer,
        audience: config.acceptedAudiences,
        requiredClaims: ['sub', 'sid', 'ver', 'exp'],
        currentDate: new Date(clock()),
      })
      const { sub, sid, ver, gen, exp } = payload
      const claims = { sub, sid, ver, gen, exp, kid: protectedHeader.kid }
      verified.set(token, claims)
      return claims
    } catch (error) {
      // Keys that could not be read say nothing about the token.
      if (databaseErrorOf(error)) throw error
      throw new ApiError(error instanceof errors.JWTExpired ? 'TOKEN_EXPIRED' : 'TOKEN_INVALID')
    }
  }

  return {
    /** With node:crypto: by jose's WebCrypto, the trip to the thread pool costs more than the signature. */
    sign(claims: SessionClaims, ttlSeconds: number): string {
      const { kid, privateKey } = keyring.signer()
      const now = clock() / 1000
      const payload: AccessTokenClaims = {
        iss: issuer,
        aud: audience,
        client_id: CLIENT_ID,
        ...claims,
        jti: randomUUID(),
        iat: Math.floor(now),
        exp: Math.floor(now) + ttlSeconds,
      }
      const signed = `${encodePart({ alg: 'ES256', typ: TYPE, kid })}.${encodePart(payload)}`
      const signature = sign('sha256', Buffer.from(signed), {
        key: privateKey,
        dsaEncoding: 'ieee-p1363',
      })
      return `${signed}.${signature.toString('base64url')}`
    },

    /** Checks the token itself. Whether its session still stands is for `authenticate`. */
    async verify(token: string): Promise<Verified> {
      const claims = verified.get(token) ?? (await verifySignature(token))
      if (!keyring.has(claims.kid)) throw new ApiError('TOKEN_INVALID')
      if (claims.exp * 1000 <= clock()) throw new ApiError('TOKEN_EXPIRED')
      return claims
    },
  }
}
