import type { ChosenClaim } from '#openapi/runtime/claims.ts'
import type { ProviderInfo } from '#openapi/runtime/providers.ts'
import type { RegistrationPolicy } from '#openapi/runtime/registration.ts'

/** The settings of the server that a mock stands in for. */
export interface Settings {
  baseUrl: string
  appUrl: string
  appName: string
  /** Undefined allows any origin. */
  allowedOrigins: string[] | undefined
  accessTtlSeconds: number
  refreshTtlSeconds: number
  refreshGraceSeconds: number
  /** 0 is no limit. */
  sessionMaxAgeSeconds: number
  requireVerifiedEmail: boolean
  unverifiedCanInvite: boolean
  /** Requests a minute. 0 is no limit. */
  rateLimits: { credentials: number; session: number }
  providers: ProviderInfo[]
  totp: boolean
  emailCode: boolean
  /** Null turns passkeys off. */
  passkeyRpId: string | null
  adminSecondFactor: boolean
  registration: RegistrationPolicy
  tokenClaims: ChosenClaim[]
  webhookAllowedHosts: string[]
}
