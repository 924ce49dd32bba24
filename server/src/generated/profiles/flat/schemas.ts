// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'

export const Refusal = z.object({
  "detail": z.string(is.expected("a string")),
}, is.expected("an object"))
export type Refusal = z.output<typeof Refusal>

export const Id = z.string(is.expected("a string")).check(z.regex(/^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/u, "must be a UUID"), z.guid("must be a UUID"), z.toLowerCase())
export type Id = z.output<typeof Id>

export const Time = z.string(is.expected("a string")).check(z.iso.datetime({ offset: true }))
export type Time = z.output<typeof Time>

export const User = z.object({
  "id": Id,
  "email": z.string(is.expected("a string")),
  "first_name": z.string(is.expected("a string")).nullable(),
  "last_name": z.string(is.expected("a string")).nullable(),
  "email_verified": z.boolean(is.expected("true or false")),
  "created_at": Time,
}, is.expected("an object"))
export type User = z.output<typeof User>

export const Email = z.string(is.expected("a string")).check(is.maxLength(254), z.regex(/^\s*[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+(\.[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+)*@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+\s*$/u, "must be an email address"))
export type Email = z.output<typeof Email>

export const NewPassword = z.string(is.expected("a string")).check(is.minLength(8), is.maxLength(72), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters"))
export type NewPassword = z.output<typeof NewPassword>

export const PersonName = z.string(is.expected("a string")).check(is.maxLength(100), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters")).nullable()
export type PersonName = z.output<typeof PersonName>

export const Password = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(1024))
export type Password = z.output<typeof Password>

export const Token = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(4096))
export type Token = z.output<typeof Token>
