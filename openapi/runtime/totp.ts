import { Secret, TOTP } from 'otpauth'
import { renderSVG } from 'uqr'
import type { TotpSetup } from '../generated/schemas.ts'

// RFC 6238 with the parameters that every authenticator app has: SHA-1, six digits, 30 seconds.

const SECRET_BYTES = 20
export const TOTP_STEP_MS = 30_000

/** In base32. */
export const newTotpSecret = (): string => new Secret({ size: SECRET_BYTES }).base32

/** So that the URI fits a QR code in any script. */
const clip = (text: string, length: number) => [...text].slice(0, length).join('')

export function newTotpSetup(appName: string, email: string): TotpSetup {
  const secret = newTotpSecret()
  // An app reads the label's first colon as the end of the issuer.
  const issuer = clip(appName.replaceAll(':', ' '), 50)
  const uri = new TOTP({ issuer, label: clip(email, 120), secret }).toString()
  return { secret, uri, qr_svg: renderSVG(uri, { border: 4 }) }
}

export const totpCodeAt = (secret: string, timestamp: number): string =>
  new TOTP({ secret }).generate({ timestamp })

/** The step that a code belongs to, if that is the current one or one beside it. */
export function findTotpStep(secret: string, token: string, timestamp: number): number | undefined {
  if (!/^\d{6}$/.test(token)) return undefined
  const totp = new TOTP({ secret })
  const offset = totp.validate({ token, timestamp, window: 1 })
  return offset === null ? undefined : totp.counter({ timestamp }) + offset
}
