import type { SignInMethods } from '#openapi/generated/schemas.ts'
import type { Config } from '../../platform/config/config.ts'

export function getSignInMethods({
  emailCode,
  passkeyRpId,
  totp,
  registration,
  providers,
}: Config): SignInMethods {
  return {
    password: true,
    email_code: emailCode,
    passkeys: passkeyRpId !== undefined,
    totp,
    registration,
    providers: providers.map(({ id, name }) => ({ id, name })),
  }
}
