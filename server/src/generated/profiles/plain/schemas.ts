// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'

export const Refusal = z.string(is.expected("a string"))
export type Refusal = z.output<typeof Refusal>

export const Tokens = z.object({
  "accessToken": z.string(is.expected("a string")),
  "refreshToken": z.string(is.expected("a string")),
}, is.expected("an object"))
export type Tokens = z.output<typeof Tokens>

export const RequiredName = z.string(is.expected("a string")).check(is.maxLength(100), z.regex(/^(?=\s*\S)[^\p{Cc}\p{Cs}]*$/u, "must not be blank or contain control characters"))
export type RequiredName = z.output<typeof RequiredName>

export const Email = z.string(is.expected("a string")).check(is.maxLength(254), z.regex(/^\s*[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+(\.[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+)*@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+\s*$/u, "must be an email address"))
export type Email = z.output<typeof Email>

export const NewPassword = z.string(is.expected("a string")).check(is.minLength(8), is.maxLength(72), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters"))
export type NewPassword = z.output<typeof NewPassword>

export const Time = z.string(is.expected("a string")).check(z.iso.datetime({ offset: true }))
export type Time = z.output<typeof Time>

export const Password = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(1024))
export type Password = z.output<typeof Password>
