// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'
import type { CallerKind, HandlersOf, Operation } from '#openapi/runtime/operation.ts'
import * as schemas from './schemas.ts'

export const operations = {
  register: {
    id: "register",
    method: "post",
    path: "/api/auth/register",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "firstName": schemas.RequiredName,
      "lastName": schemas.RequiredName,
      "email": schemas.Email,
      "password": schemas.NewPassword,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "id": z.int(is.expected("an integer")),
      "firstName": z.string(is.expected("a string")).nullable(),
      "lastName": z.string(is.expected("a string")).nullable(),
      "email": z.string(is.expected("a string")),
      "createdAt": schemas.Time,
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"REGISTRATION_CLOSED":403,"EMAIL_EXISTS":400,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"EMAIL_EXISTS":{"message":"Email already exists"}},
  },
  login: {
    id: "login",
    method: "post",
    path: "/api/auth/login",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
      "password": schemas.Password,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: schemas.Tokens,
    errors: {"MALFORMED_REQUEST":400,"INVALID_CREDENTIALS":401,"ACCOUNT_INACTIVE":401,"EMAIL_NOT_VERIFIED":403,"SECOND_FACTOR_REQUIRED":403,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"ACCOUNT_LOCKED":423,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"INVALID_CREDENTIALS":{"message":"Invalid credentials"}},
  },
  refresh: {
    id: "refresh",
    method: "post",
    path: "/api/auth/refresh-token",
    auth: "none",
    rateLimit: "session",
    headers: z.object({
      "idempotency-key": z.string(is.expected("a string")).check(is.minLength(22), is.maxLength(255), z.regex(/^[!-~]*$/u, "must be printable ASCII without spaces")).optional(),
    }, is.expected("an object")),
    body: z.object({
      "refreshToken": z.string(is.expected("a string")).check(is.minLength(1)),
    }, is.expected("an object")),
    bodyRequired: false,
    status: 200,
    mediaType: "application/json",
    response: schemas.Tokens,
    errors: {"MALFORMED_REQUEST":400,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"EMAIL_NOT_VERIFIED":403,"REFRESH_SUPERSEDED":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":401,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"VALIDATION_ERROR":{"message":"Invalid or expired refresh token"},"TOKEN_EXPIRED":{"message":"Invalid or expired refresh token"},"TOKEN_INVALID":{"message":"Invalid or expired refresh token"},"TOKEN_REVOKED":{"message":"Invalid or expired refresh token"}},
  },
  logout: {
    id: "logout",
    method: "post",
    path: "/api/auth/logout",
    auth: "none",
    rateLimit: "none",
    body: z.object({
      "refreshToken": z.string(is.expected("a string")).check(is.minLength(1)),
    }, is.expected("an object")),
    bodyRequired: false,
    status: 200,
    mediaType: "text/plain",
    response: z.literal(["Logged out successfully"], is.expected("one of Logged out successfully")),
    errors: {"MALFORMED_REQUEST":400,"TOKEN_INVALID":400,"TOKEN_REVOKED":400,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":400,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"VALIDATION_ERROR":{"message":"Refresh token is required"},"TOKEN_INVALID":{"message":"Invalid token"},"TOKEN_REVOKED":{"message":"Invalid token"}},
  },
} as const satisfies Record<string, Operation>

export type OperationId = keyof typeof operations

/** A handler for every operation. `Contexts` gives its second argument for each kind of caller. */
export type Handlers<Contexts extends Record<CallerKind, unknown>> = HandlersOf<typeof operations, Contexts>
