import { z } from 'zod'
import { Id, PersonName, ShortText } from '#openapi/generated/schemas.ts'
import { parseJson } from '../files/row.ts'
import { BadValue, readList, readText } from './scalars.ts'

// Second factors, passkeys and identities as `users export` writes them. No message quotes one.

const Time = z.iso.datetime({ offset: true }).transform((text) => new Date(text))
const Base64 = (most: number) => z.base64url().min(1).max(most)
const Digest = z.string().regex(/^[\w-]{43}$/)
/** In base32, of 80 to 640 bits. */
const TotpSecret = z.string().regex(/^[A-Z2-7]{16,128}$/)

const Totp = z.object({
  secret: TotpSecret,
  recovery_hashes: z.array(Digest).max(100).default([]),
  last_step: z.int().nonnegative().default(0),
  created_at: Time.optional(),
})

const Identity = z.object({
  provider: z.string().regex(/^[\w-]{1,32}$/),
  issuer_key: z.string().regex(/^[\w-]{1,16}$/),
  subject: ShortText.min(1),
  email: z.string().max(254).nullable().default(null),
  created_at: Time.optional(),
})

const Passkeys = z.object({
  user_handle: Digest,
  credentials: z.array(
    z.object({
      id: Id,
      credential_id: Base64(1364),
      public_key: Base64(8192),
      counter: z.int().nonnegative(),
      synced: z.boolean(),
      name: PersonName.unwrap(),
      created_at: Time,
      last_used_at: Time.nullable(),
    }),
  ),
})

export type Totp = z.output<typeof Totp>
export type Identity = z.output<typeof Identity>
export type Passkeys = z.output<typeof Passkeys>

function readAs<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(typeof value === 'string' ? parseJson(value) : value)
  if (result.success) return result.data
  const path = result.error.issues[0]?.path.join('.')
  throw new BadValue(`must be as \`users export\` writes it${path ? `, and ${path} is not` : ''}`)
}

export const readTotp = (value: unknown) => readAs(Totp, value)
export const readIdentities = (value: unknown) => readAs(z.array(Identity), value)
export const readPasskeys = (value: unknown) => readAs(Passkeys, value)

export function readTotpSecret(value: unknown): Totp {
  const secret = typeof value === 'string' ? value.replace(/[\s=]/g, '').toUpperCase() : ''
  if (!TotpSecret.safeParse(secret).success) {
    throw new BadValue('must be a secret in base32, of 16 to 128 characters')
  }
  return Totp.parse({ secret })
}

/** An account at a provider that is built in, whose id stands for its issuer. */
export const identityAt = (provider: 'google' | 'github', subject: unknown): Identity => ({
  provider,
  issuer_key: provider,
  subject: readText(ShortText, subject).trim(),
  email: null,
})

export const readGoogleSubjects = (value: unknown) =>
  readList(value).map((subject) => identityAt('google', subject))
