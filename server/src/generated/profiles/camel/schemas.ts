// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'

export const Refusal = z.object({
  "error": z.string(is.expected("a string")),
  "message": z.string(is.expected("a string")),
}, is.expected("an object"))
export type Refusal = z.output<typeof Refusal>

export const Id = z.string(is.expected("a string")).check(z.regex(/^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/u, "must be a UUID"), z.guid("must be a UUID"), z.toLowerCase())
export type Id = z.output<typeof Id>

export const User = z.object({
  "id": Id,
  "email": z.string(is.expected("a string")),
  "name": z.string(is.expected("a string")).nullable(),
}, is.expected("an object"))
export type User = z.output<typeof User>

export const Role = z.literal(["owner","admin","member"], is.expected("one of owner, admin, member"))
export type Role = z.output<typeof Role>

export const Email = z.string(is.expected("a string")).check(is.maxLength(254), z.regex(/^\s*[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+(\.[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+)*@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+\s*$/u, "must be an email address"))
export type Email = z.output<typeof Email>

export const NewPassword = z.string(is.expected("a string")).check(is.minLength(8), is.maxLength(72), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters"))
export type NewPassword = z.output<typeof NewPassword>

export const RequiredName = z.string(is.expected("a string")).check(is.maxLength(100), z.regex(/^(?=\s*\S)[^\p{Cc}\p{Cs}]*$/u, "must not be blank or contain control characters"))
export type RequiredName = z.output<typeof RequiredName>

export const Password = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(1024))
export type Password = z.output<typeof Password>

export const Token = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(4096))
export type Token = z.output<typeof Token>

export const Time = z.string(is.expected("a string")).check(z.iso.datetime({ offset: true }))
export type Time = z.output<typeof Time>
