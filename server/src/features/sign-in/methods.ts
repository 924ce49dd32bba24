import type { SignInMethods } from '#openapi/generated/schemas.ts'
import type { Config } from '../../platform/config/config.ts'

export function getSignInMethods({ emailCode, passkeyRpId, totp, google }: Config): SignInMethods {
  return {
    password: true,
    email_code: emailCode,
    passkeys: passkeyRpId !== undefined,
    totp,
    registration: 'open',
    providers: google ? [{ id: 'google', name: 'Google' }] : [],
  }
}
