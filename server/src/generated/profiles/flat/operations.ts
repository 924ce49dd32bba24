// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '#openapi/runtime/checks.ts'
import type { CallerKind, HandlersOf, Operation } from '#openapi/runtime/operation.ts'
import * as schemas from './schemas.ts'

export const operations = {
  register: {
    id: "register",
    method: "post",
    path: "/flat/api/v1/auth/register",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
      "password": schemas.NewPassword,
      "first_name": schemas.PersonName.optional(),
      "last_name": schemas.PersonName.optional(),
    }, is.expected("an object")),
    bodyRequired: true,
    status: 201,
    mediaType: "application/json",
    response: schemas.User,
    errors: {"MALFORMED_REQUEST":400,"REGISTRATION_CLOSED":403,"EMAIL_EXISTS":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"EMAIL_EXISTS":{"message":"Email already registered"}},
  },
  login: {
    id: "login",
    method: "post",
    path: "/flat/api/v1/auth/login",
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
      "access_token": z.string(is.expected("a string")),
      "refresh_token": z.string(is.expected("a string")),
      "token_type": z.literal(["bearer"], is.expected("one of bearer")),
      "user": z.object({
        "id": schemas.Id,
        "email": z.string(is.expected("a string")),
        "first_name": z.string(is.expected("a string")).nullable(),
      }, is.expected("an object")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"INVALID_CREDENTIALS":401,"ACCOUNT_INACTIVE":401,"EMAIL_NOT_VERIFIED":403,"SECOND_FACTOR_REQUIRED":403,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"ACCOUNT_LOCKED":423,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"INVALID_CREDENTIALS":{"message":"Invalid email or password"},"EMAIL_NOT_VERIFIED":{"message":"Email not verified"}},
  },
  refresh: {
    id: "refresh",
    method: "post",
    path: "/flat/api/v1/auth/refresh",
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
      "access_token": z.string(is.expected("a string")),
      "refresh_token": z.string(is.expected("a string")),
      "token_type": z.literal(["bearer"], is.expected("one of bearer")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"EMAIL_NOT_VERIFIED":403,"REFRESH_SUPERSEDED":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"EMAIL_NOT_VERIFIED":{"message":"Email not verified"},"TOKEN_EXPIRED":{"message":"Invalid or expired refresh token"},"TOKEN_INVALID":{"message":"Invalid or expired refresh token"},"TOKEN_REVOKED":{"message":"Invalid or expired refresh token"}},
  },
  logout: {
    id: "logout",
    method: "post",
    path: "/flat/api/v1/auth/logout",
    auth: "optional",
    rateLimit: "none",
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "message": z.literal(["Logged out successfully"], is.expected("one of Logged out successfully")),
    }, is.expected("an object")),
    errors: {"NOT_AUTHENTICATED":401,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  getMe: {
    id: "getMe",
    method: "get",
    path: "/flat/api/v1/auth/me",
    auth: "bearer",
    rateLimit: "session",
    status: 200,
    mediaType: "application/json",
    response: schemas.User,
    errors: {"ACCOUNT_INACTIVE":403,"NOT_AUTHENTICATED":401,"TOKEN_EXPIRED":401,"TOKEN_INVALID":401,"TOKEN_REVOKED":401,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  verifyEmail: {
    id: "verifyEmail",
    method: "post",
    path: "/flat/api/v1/auth/verify-email",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "token": schemas.Token,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "message": z.literal(["Email verified successfully"], is.expected("one of Email verified successfully")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"LINK_INVALID":400,"EMAIL_EXISTS":409,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"EMAIL_EXISTS":{"message":"Email already registered"},"LINK_INVALID":{"message":"Invalid or expired verification token"}},
  },
  requestPasswordReset: {
    id: "requestPasswordReset",
    method: "post",
    path: "/flat/api/v1/auth/password-reset/request",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "email": schemas.Email,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "message": z.literal(["Password reset email sent"], is.expected("one of Password reset email sent")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  confirmPasswordReset: {
    id: "confirmPasswordReset",
    method: "post",
    path: "/flat/api/v1/auth/password-reset/confirm",
    auth: "none",
    rateLimit: "credentials",
    body: z.object({
      "token": schemas.Token,
      "new_password": schemas.NewPassword,
    }, is.expected("an object")),
    bodyRequired: true,
    status: 200,
    mediaType: "application/json",
    response: z.object({
      "message": z.literal(["Password reset successfully"], is.expected("one of Password reset successfully")),
    }, is.expected("an object")),
    errors: {"MALFORMED_REQUEST":400,"LINK_INVALID":400,"PAYLOAD_TOO_LARGE":413,"UNSUPPORTED_MEDIA_TYPE":415,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
    wording: {"LINK_INVALID":{"message":"Invalid or expired reset token"}},
  },
  startGoogleLogin: {
    id: "startGoogleLogin",
    method: "get",
    path: "/flat/api/v1/auth/google",
    auth: "none",
    rateLimit: "credentials",
    status: 302,
    errors: {"GOOGLE_NOT_CONFIGURED":404,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
  googleCallback: {
    id: "googleCallback",
    method: "get",
    path: "/flat/api/v1/auth/google/callback",
    auth: "none",
    rateLimit: "credentials",
    query: z.object({
      "state": z.string(is.expected("a string")).check(is.maxLength(2048)).optional(),
      "code": z.string(is.expected("a string")).check(is.maxLength(2048)).optional(),
      "error": z.string(is.expected("a string")).check(is.maxLength(2048)).optional(),
    }, is.expected("an object")),
    status: 302,
    errors: {"GOOGLE_STATE_INVALID":400,"GOOGLE_NOT_CONFIGURED":404,"VALIDATION_ERROR":422,"RATE_LIMITED":429,"INTERNAL_ERROR":500,"UNAVAILABLE":503},
  },
} as const satisfies Record<string, Operation>

export type OperationId = keyof typeof operations

/** A handler for every operation. `Contexts` gives its second argument for each kind of caller. */
export type Handlers<Contexts extends Record<CallerKind, unknown>> = HandlersOf<typeof operations, Contexts>
