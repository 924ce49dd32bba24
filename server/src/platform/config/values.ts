import { createPrivateKey } from 'node:crypto'
import ipaddr from 'ipaddr.js'
import * as z from 'zod'
import { isWebUrl, toOriginRule, toRedirectRule } from '#openapi/runtime/origins.ts'
import { isBuiltIn } from '#openapi/runtime/providers.ts'
import { parseDatabaseUrl } from './database-url.ts'

// The kinds of value that settings have. Each message completes a sentence that begins with a name.

export const integer = (min: number, max: number) => {
  const message = `must be a whole number from ${min} to ${max}`
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number().min(min, message).max(max, message))
}

export const flag = z.stringbool({ error: 'must be true or false' })

export const shownName = z
  .string()
  .regex(/^[^\p{Cc}]{1,100}$/u, 'must be one line of at most 100 characters')

export const oneOf = <const Value extends string>(...values: Value[]) =>
  z.enum(values, `must be one of ${values.join(', ')}`)

export const list = <Item extends z.ZodType<unknown, string>>(item: Item) =>
  z
    .string()
    .transform((text) => text.split(',').flatMap((part) => part.trim() || []))
    .pipe(z.array(item))

const url = (example: string, accepts: (url: URL) => boolean) =>
  z.string().refine((text) => URL.canParse(text) && accepts(new URL(text)), {
    error: `must be a URL like ${example}`,
    abort: true,
  })

const isPlainWebUrl = (url: URL) => isWebUrl(url) && !url.search && !url.hash && !url.username

export const publicUrl = url(
  'https://auth.example.com, without a query or a fragment',
  isPlainWebUrl,
).transform((text) => new URL(text).href.replace(/[/?#]+$/, ''))

/** It may end in the fragment of a hash router, after which a link's path then comes. */
export const appUrl = url('https://app.example.com', (url) => isWebUrl(url) && !url.username)
  .refine(
    (text) => !text.includes('?'),
    'must have no "?", since links add a path and a query to it',
  )
  .transform((text) => new URL(text).href.replace(/\/+$/, ''))

export const issuerUrl = url(
  'https://accounts.google.com (http only on loopback)',
  (url) => url.protocol === 'https:' || (isPlainWebUrl(url) && isLoopback(url.hostname)),
)

export const domain = z
  .string()
  .refine((text) => /^[^\s/:@*?#]+$/.test(text) && URL.canParse(`https://${text}`), {
    error: 'must be a domain like example.com, without a scheme, a port or a path',
    abort: true,
  })
  .transform((text) => new URL(`https://${text}`).hostname)
  .refine((host) => !ipaddr.isValid(host), 'must be a domain; browsers refuse an IP address')

/** The audit log names a sign-in's method by one of these, or by its provider. */
const OTHER_METHODS = ['password', 'passkey', 'email_code']

export const providerId = z
  .string()
  .toLowerCase()
  .regex(
    /^[a-z][a-z\d_-]{0,31}$/,
    'must list ids like acme, of at most 32 letters, digits, - and _',
  )
  .refine((id) => !isBuiltIn(id) && !OTHER_METHODS.includes(id), {
    error: ({ input }) => `cannot have the id ${input}, which is reserved`,
  })

/** A P-256 key in PEM. A one-line setting may have `\n` or spaces for its line ends. */
export const signingKey = z.string().transform((text, context) => {
  const base64 = text.replace(/-----[A-Z ]+-----|\\[rn]|\s/g, '')
  try {
    const key = createPrivateKey({
      key: Buffer.from(base64, 'base64'),
      format: 'der',
      type: 'pkcs8',
    })
    if (key.asymmetricKeyDetails?.namedCurve === 'prime256v1') return key
  } catch {
    // It gets the same message as a key of another kind.
  }
  context.addIssue('must be the text of a .p8 file, which begins with -----BEGIN PRIVATE KEY-----')
  return z.NEVER
})

export const smtpUrl = url(
  'smtps://user:password@host:465, with any # / ? in the password percent-encoded',
  ({ protocol }) => /^smtps?:$/.test(protocol),
)

const rule = (read: (text: string) => string | undefined, message: string) =>
  z.string().transform(read).pipe(z.string(message))

export const origin = rule(
  toOriginRule,
  'must list origins like https://app.example.com, https://*.example.com or capacitor://localhost, without a path',
)

export const redirect = rule(
  toRedirectRule,
  'must list URLs like myapp://auth/callback or https://*.example.com/auth/callback, without a query',
)

export const hostAndPort = rule((text) => {
  const [, host, port = ''] = /^([^\s/:@*?#\\]+|\[[\da-f:.]+\])(:\d+)?$/i.exec(text) ?? []
  const isHost = host && URL.canParse(`http://${text}`)
  return isHost ? new URL(`http://${host}`).hostname + port : undefined
}, 'must list hosts like billing.internal or 10.0.0.5:8080, without a scheme or a path')

export const network = z
  .string()
  .refine((text) => ipaddr.isValid(text) || ipaddr.isValidCIDR(text), {
    error: 'must list addresses or ranges like 10.0.0.0/8',
    abort: true,
  })
  .transform((text): ReturnType<typeof ipaddr.parseCIDR> => {
    if (text.includes('/')) return ipaddr.parseCIDR(text)
    const address = ipaddr.process(text)
    return [address, address.kind() === 'ipv4' ? 32 : 128]
  })

export const databaseUrl = z.string().transform((text, context) => {
  const address = parseDatabaseUrl(text)
  if (typeof address !== 'string') return address
  context.addIssue(address)
  return z.NEVER
})

export const secret = z
  .string()
  .min(32, 'must have at least 32 characters; `openssl rand -base64 32` makes one')

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(host)
}
