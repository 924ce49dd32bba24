import type { RouteConfig } from '@hono/zod-openapi'
import type { Handlers } from '#openapi/generated/operations.ts'
import type { ApiError } from '#openapi/runtime/api-error.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { Administrator, Caller } from '../../records/caller.ts'
import type { Exchange } from './exchange.ts'

/** A handler's second argument, by the security of its operation. */
export interface Contexts {
  none: Exchange
  optional: Exchange
  bearer: Exchange & { caller: Caller }
  admin: Exchange & { admin: Administrator }
}

export type ApiHandlers = Handlers<Contexts>

export interface Refusal {
  status: number
  headers: Record<string, string>
  /** Text goes out as it is, and anything else as JSON. */
  body: unknown
}

/** One OpenAPI document with its implementation: the main API or a compatibility profile. */
export interface Api {
  name: string
  /** Requests below it that match no operation are refused in this API's error shape. */
  prefix: string
  document: object
  documentPath: string
  operations: Record<string, Operation>
  routes: Record<string, RouteConfig>
  handlers: Record<string, (input: never, context: never) => unknown>
  renderError(error: ApiError, requestId: string, operation?: Operation): Refusal
}
