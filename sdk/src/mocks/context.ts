import type { Handlers } from '#openapi/generated/operations.ts'
import type { AccessTokenClaims } from '#openapi/generated/schemas.ts'
import type { ApiError } from '#openapi/runtime/api-error.ts'
import type { PasskeyAnswer } from './model/passkeys.ts'
import type { SessionRow, UserRow } from './model/state.ts'
import type { World } from './model/world.ts'
import type { Signer } from './signer.ts'

/**
 * What a handler is given. It makes every change before its first `await`, and refuses before its
 * first change, which is what a transaction does for the server.
 */
export interface Context extends World {
  signer: Signer
  cookies: Record<string, string>
  responseHeaders: Headers
  bearer: string | undefined
  /** The claims of the bearer token: undefined when there is none, null when it is not ours. */
  claims: AccessTokenClaims | null | undefined
  /** What the request sent as `Keyturn-Proof`, unchecked. */
  proof: string | undefined
  /** The SHA-256 hash of the body's `code_verifier`, which cannot be had without an `await`. */
  verifierHash: string | undefined
  /** Likewise the body's WebAuthn answer, if it holds. */
  passkeyAnswer: PasskeyAnswer | undefined
  /** What `failNext` wants this request's redirect to carry. */
  redirectError: ApiError | undefined
}

export interface SignedInContext extends Context {
  user: UserRow
  session: SessionRow
}

/** A service key has neither a user nor a session. */
export type AdminContext = Context & Partial<SignedInContext>

export type MockHandlers = Handlers<{
  none: Context
  optional: Context
  bearer: SignedInContext
  admin: AdminContext
}>
