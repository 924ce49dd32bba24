// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'
import type { CallerKind, HandlersOf, Operation } from '#openapi/runtime/operation.ts'
import * as schemas from './schemas.ts'

export const operations = {
  register: {
    id: "register",
    method: "post",
    path: "/api/v2/auth/register",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
      "password": schemas.NewPassword,
      "name": schemas.RequiredName,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 201,
    mediaType: "application/json",
    response: z.object({
      "user": schemas.User,
      "accessToken": z.string(is.expected("a string")).nullable(),
      "refreshToken": z.string(is.expected("a string")).nullable(),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"REGISTRATION_CLOSED":403,"EMAIL_EXISTS":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  login: {
    id: "login",
    method: "post",
    path: "/api/v2/auth/login",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
      "password": schemas.Password,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "user": schemas.User,
      "accessToken": z.string(is.expected("a string")),
      "refreshToken": z.string(is.expected("a string")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"INVALID_CREDENTIALS":401,"ACCOUNT_INACTIVE":401,"EMAIL_NOT_VERIFIED":403,"SECOND_FACTOR_REQUIRED":403,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"ACCOUNT_LOCKED":423,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  refresh: {
    id: "refresh",
    method: "post",
    path: "/api/v2/auth/refresh",
    auth: "none",
    rateLimit: "session",
    headers: z.object({
      "idempotency-key": z.string(is.expected("a string")).check(is.minLength(22), is.maxLength(255), z.regex(/^[!-~]*$/u, "must be printable ASCII without spaces")).optional(),
    }, is.expected("an object")),
    body: z.object({
      "refreshToken": schemas.Token,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "accessToken": z.string(is.expected("a string")),
      "refreshToken": z.string(is.expected("a string")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"EMAIL_NOT_VERIFIED":403,"REFRESH_SUPERSEDED":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"TOKEN_INVALID":{"code":"INVALID_TOKEN"},"TOKEN_REVOKED":{"code":"INVALID_TOKEN"}},
  },
  logout: {
    id: "logout",
    method: "post",
    path: "/api/v2/auth/logout",
    auth: "optional",
    rateLimit: "none",
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "message": z.literal(["Logged out successfully"], is.expected("one of Logged out successfully")),
    }, is.expected("an object")),
    errors: {"NOT_AUTHENTICATED":401,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"NOT_AUTHENTICATED":{"code":"INVALID_TOKEN"},"TOKEN_INVALID":{"code":"INVALID_TOKEN"}},
  },
  getMe: {
    id: "getMe",
    method: "get",
    path: "/api/v2/auth/me",
    auth: "bearer",
    rateLimit: "session",
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "user": z.object({
        "id": schemas.Id,
        "email": z.string(is.expected("a string")),
        "name": z.string(is.expected("a string")).nullable(),
        "organizationId": z.string(is.expected("a string")).nullable(),
        "role": schemas.Role.nullable(),
        "createdAt": schemas.Time,
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"ACCOUNT_INACTIVE":403,"NOT_AUTHENTICATED":401,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"NOT_AUTHENTICATED":{"code":"INVALID_TOKEN"},"TOKEN_INVALID":{"code":"INVALID_TOKEN"},"TOKEN_REVOKED":{"code":"INVALID_TOKEN"}},
  },
} as const satisfies Record<string, Operation>

export type OperationId = keyof typeof operations

/** A handler for every operation. `Contexts` gives its second argument for each kind of caller. */
export type Handlers<Contexts extends Record<CallerKind, unknown>> = HandlersOf<typeof operations, Contexts>
