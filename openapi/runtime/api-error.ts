import { type ErrorCode, errorCatalog } from '../generated/errors.ts'
import type { Operation } from './operation.ts'

export interface FieldError {
  field: string
  message: string
}

/** What some codes add to their problem document. */
interface Extensions {
  errors?: FieldError[]
  challenge?: string
  methods?: string[]
}

interface Details extends Extensions {
  /** Replaces the spec's wording. */
  detail?: string
  retryAfterSeconds?: number
}

/** A refusal. Its status and wording follow from its code. */
export class ApiError extends Error {
  readonly code: ErrorCode
  readonly extensions: Extensions
  /** Set for every code that carries Retry-After. */
  readonly retryAfterSeconds: number | undefined

  constructor(code: ErrorCode, { detail, retryAfterSeconds, ...extensions }: Details = {}) {
    super(detail ?? errorCatalog[code].detail)
    this.name = 'ApiError'
    this.code = code
    this.extensions = extensions
    this.retryAfterSeconds =
      'retryAfter' in errorCatalog[code]
        ? Math.max(1, Math.ceil(retryAfterSeconds ?? 1))
        : undefined
  }
}

export function invalidField(field: string, message: string): ApiError {
  return invalidFields([{ path: [field], message }])
}

/** A VALIDATION_ERROR from zod's issues, with the first issue of each field. */
export function invalidFields(issues: { path: PropertyKey[]; message: string }[]): ApiError {
  const messages = new Map<string, string>()
  for (const { path, message } of issues) {
    const field = path.join('.') || 'body'
    if (!messages.has(field)) messages.set(field, message)
  }
  const errors = [...messages].map(([field, message]) => ({ field, message }))
  const detail = `${errors.map(({ field, message }) => `${field} ${message}`).join('; ')}.`
  return new ApiError('VALIDATION_ERROR', { detail, errors })
}

export function statusOf({ code }: ApiError, operation?: Operation): number {
  return operation?.errors[code] ?? errorCatalog[code].status
}

export function refusalHeaders({ retryAfterSeconds }: ApiError, status: number) {
  const headers: Record<string, string> = {}
  if (status === 401) headers['WWW-Authenticate'] = 'Bearer'
  if (retryAfterSeconds) headers['Retry-After'] = String(retryAfterSeconds)
  return headers
}

const TOKEN_FAULTS: ErrorCode[] = ['TOKEN_EXPIRED', 'TOKEN_INVALID', 'TOKEN_REVOKED']

/** The challenge of RFC 6750. It names an error only if another token could do better. */
function challengeOf({ code }: ApiError, status: number): string | undefined {
  if (TOKEN_FAULTS.includes(code)) {
    return `Bearer error="invalid_token", error_description="${errorCatalog[code].title}"`
  }
  if (code === 'FORBIDDEN') return 'Bearer error="insufficient_scope"'
  return status === 401 ? 'Bearer realm="keyturn"' : undefined
}

/** The status, headers and RFC 9457 body of a refusal. */
export function toProblem(error: ApiError, requestId: string, operation?: Operation) {
  const { code, extensions } = error
  const status = statusOf(error, operation)
  const challenge = challengeOf(error, status)
  const headers: Record<string, string> = {
    ...refusalHeaders(error, status),
    ...(challenge && { 'WWW-Authenticate': challenge }),
    'Content-Type': 'application/problem+json',
  }
  const type = `urn:keyturn:error:${code}`
  const { title } = errorCatalog[code]
  const body = { type, title, status, detail: error.message, code, request_id: requestId }
  return { status, headers, body: { ...body, ...extensions } }
}
