import type * as z from 'zod'
import type { settings } from './settings.ts'

/** The ways to sign in that are off under `serve` until a setting turns them on. */
export function readMethodSettings(
  env: z.output<typeof settings>,
  development: boolean,
  origins: string[],
) {
  const totp = env.KEYTURN_TOTP ?? development
  const emailCode = env.KEYTURN_EMAIL_CODE ?? development
  const passkeyRpId = env.KEYTURN_PASSKEY_RP_ID ?? (development ? 'localhost' : undefined)
  const adminSecondFactor = env.KEYTURN_ADMIN_SECOND_FACTOR

  const warnings = []
  if (adminSecondFactor && !totp && !passkeyRpId) {
    warnings.push(
      'KEYTURN_ADMIN_SECOND_FACTOR is on, but without KEYTURN_TOTP or KEYTURN_PASSKEY_RP_ID no administrator can add one.',
    )
  }
  if (passkeyRpId && !development && !origins.some((origin) => isUnder(origin, passkeyRpId))) {
    warnings.push(
      'No allowed origin is on the domain of KEYTURN_PASSKEY_RP_ID, so browsers will refuse passkeys.',
    )
  }
  return { settings: { totp, emailCode, passkeyRpId, adminSecondFactor }, warnings }
}

function isUnder(origin: string, domain: string): boolean {
  const host = origin.replace(/^.*:\/\/|:\d+$/g, '')
  return host === domain || host.endsWith(`.${domain}`)
}
