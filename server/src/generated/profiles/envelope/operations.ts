// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'
import type { CallerKind, HandlersOf, Operation } from '#openapi/runtime/operation.ts'
import * as schemas from './schemas.ts'

export const operations = {
  register: {
    id: "register",
    method: "post",
    path: "/envelope/api/v1/auth/register",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
      "password": schemas.NewPassword,
      "first_name": schemas.PersonName.optional(),
      "last_name": schemas.PersonName.optional(),
      "organization_name": schemas.OrganizationName.optional(),
    }, is.expected("an object")),
    bodyRequired: true,
    status: 201,
    mediaType: "application/json",
    response: z.object({
      "success": schemas.Success,
      "data": z.object({
        "user": z.object({
          "id": schemas.Id,
          "email": z.string(is.expected("a string")),
          "first_name": z.string(is.expected("a string")).nullable(),
          "last_name": z.string(is.expected("a string")).nullable(),
        }, is.expected("an object")),
        "access_token": z.string(is.expected("a string")).nullable(),
        "refresh_token": z.string(is.expected("a string")).nullable(),
        "expires_in": z.int(is.expected("an integer")).nullable(),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"REGISTRATION_CLOSED":403,"EMAIL_EXISTS":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  login: {
    id: "login",
    method: "post",
    path: "/envelope/api/v1/auth/login",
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
      "success": schemas.Success,
      "data": z.object({
        "user": z.object({
          "id": schemas.Id,
          "email": z.string(is.expected("a string")),
          "first_name": z.string(is.expected("a string")).nullable(),
          "last_name": z.string(is.expected("a string")).nullable(),
          "role": schemas.Role.nullable(),
          "organization": schemas.OrganizationBrief.nullable(),
        }, is.expected("an object")),
        "access_token": z.string(is.expected("a string")),
        "refresh_token": z.string(is.expected("a string")),
        "expires_in": z.int(is.expected("an integer")),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"INVALID_CREDENTIALS":401,"ACCOUNT_INACTIVE":401,"EMAIL_NOT_VERIFIED":403,"SECOND_FACTOR_REQUIRED":403,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"ACCOUNT_LOCKED":423,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"INVALID_CREDENTIALS":{"message":"Invalid email or password"}},
  },
  refresh: {
    id: "refresh",
    method: "post",
    path: "/envelope/api/v1/auth/refresh",
    auth: "none",
    rateLimit: "session",
    headers: z.object({
      "idempotency-key": z.string(is.expected("a string")).check(is.minLength(22), is.maxLength(255), z.regex(/^[!-~]*$/u, "must be printable ASCII without spaces")).optional(),
    }, is.expected("an object")),
    body: z.object({
      "refresh_token": schemas.Token,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "success": schemas.Success,
      "data": z.object({
        "access_token": z.string(is.expected("a string")),
        "refresh_token": z.string(is.expected("a string")),
        "expires_in": z.int(is.expected("an integer")),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"EMAIL_NOT_VERIFIED":403,"REFRESH_SUPERSEDED":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"TOKEN_REVOKED":{"code":"TOKEN_INVALID"}},
  },
  logout: {
    id: "logout",
    method: "post",
    path: "/envelope/api/v1/auth/logout",
    auth: "optional",
    rateLimit: "none",
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "success": schemas.Success,
      "data": z.object({
        "message": z.literal(["Successfully logged out"], is.expected("one of Successfully logged out")),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"NOT_AUTHENTICATED":401,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"NOT_AUTHENTICATED":{"code":"TOKEN_INVALID"}},
  },
  getMe: {
    id: "getMe",
    method: "get",
    path: "/envelope/api/v1/auth/me",
    auth: "bearer",
    rateLimit: "session",
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "success": schemas.Success,
      "data": z.object({
        "id": schemas.Id,
        "email": z.string(is.expected("a string")),
        "first_name": z.string(is.expected("a string")).nullable(),
        "last_name": z.string(is.expected("a string")).nullable(),
        "role": schemas.Role.nullable(),
        "email_verified": z.boolean(is.expected("true or false")),
        "organization": schemas.Organization.nullable(),
        "created_at": schemas.Time,
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"ACCOUNT_INACTIVE":403,"NOT_AUTHENTICATED":401,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"NOT_AUTHENTICATED":{"code":"TOKEN_INVALID"},"TOKEN_REVOKED":{"code":"TOKEN_INVALID"}},
  },
  requestPasswordReset: {
    id: "requestPasswordReset",
    method: "post",
    path: "/envelope/api/v1/auth/password/forgot",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "success": schemas.Success,
      "data": z.object({
        "message": z.literal(["Password reset email sent"], is.expected("one of Password reset email sent")),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  confirmPasswordReset: {
    id: "confirmPasswordReset",
    method: "post",
    path: "/envelope/api/v1/auth/password/reset",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "token": schemas.Token,
      "password": schemas.NewPassword,
      "password_confirmation": schemas.Password,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "success": schemas.Success,
      "data": z.object({
        "message": z.literal(["Password successfully reset"], is.expected("one of Password successfully reset")),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"LINK_INVALID":400,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"LINK_INVALID":{"code":"TOKEN_INVALID"}},
  },
} as const satisfies Record<string, Operation>

export type OperationId = keyof typeof operations

/** A handler for every operation. `Contexts` gives its second argument for each kind of caller. */
export type Handlers<Contexts extends Record<CallerKind, unknown>> = HandlersOf<typeof operations, Contexts>
