import { HTTPException } from 'hono/http-exception'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { isTransient } from '../../platform/db/errors.ts'
import type { Api } from './api.ts'
import { type Exchange, respond } from './exchange.ts'

/** Turns whatever was thrown into a response in the API's error shape. */
export function refuse(exchange: Exchange, api: Api, thrown: unknown): Response {
  const error = toApiError(exchange, thrown)
  const { status, headers, body } = api.renderError(error, exchange.id, exchange.operation)
  Object.assign(exchange.headers, headers)
  return respond(
    exchange,
    status,
    typeof body === 'string' ? body : JSON.stringify(body),
    error.code,
  )
}

function toApiError({ id, services, operation }: Exchange, error: unknown): ApiError {
  if (error instanceof ApiError) return error
  // Hono's validator throws this when the body does not parse.
  if (error instanceof HTTPException && error.status === 400)
    return new ApiError('MALFORMED_REQUEST')

  const context = { request_id: id, operation: operation?.id, error }
  if (isTransient(error)) {
    services.log.warn(context, 'The database is unavailable')
    return new ApiError('UNAVAILABLE')
  }
  services.log.error(context, 'A request failed')
  return new ApiError('INTERNAL_ERROR')
}
