export type { AccessTokenClaims } from './types.ts'
export type { StepUp } from './verify/step-up.ts'
export {
  createTokenVerifier,
  type TokenVerifier,
  type TokenVerifierOptions,
} from './verify/token-verifier.ts'
export type { Verdict, VerifyError } from './verify/verdict.ts'
