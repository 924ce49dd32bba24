export { type AuthClient, createAuthClient } from './client.ts'
export type { paths } from './generated/api.ts'
export type {
  AccessTokenClaims,
  AuthClientOptions,
  AuthError,
  AuthStorage,
  CallOptions,
  FetchOptions,
  Input,
  Interceptor,
  OperationError,
  OperationId,
  Outcome,
  ReauthenticationError,
  Result,
  RetryOptions,
  Schemas,
  SecondFactorError,
  Session,
  Tokens,
  ValidationError,
  WaitError,
} from './types.ts'
