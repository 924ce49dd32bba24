import type { Client } from 'openapi-fetch'
import { parseJson } from '../encoding.ts'
import { errorOfException, errorOfResponse } from '../errors.ts'
import type { paths } from '../generated/api.ts'
import { operations } from '../generated/operations.ts'
import type { AuthError, CallOptions, OperationId, Result } from '../types.ts'
import { byCloning } from './outgoing.ts'
import type { Pipeline, Policy } from './pipeline.ts'

interface CallSettings
  extends CallOptions,
    Pick<Policy, 'sendsToken' | 'isIdempotent' | 'beforeAttempt'> {
  headers?: Record<string, string | undefined>
  keepalive?: boolean
}

export type Call = <Data>(
  id: OperationId,
  input?: object,
  settings?: CallSettings,
) => Promise<Result<Data>>

/** The table pairs each method with its path, which openapi-fetch's types cannot follow. */
type UntypedRequest = (
  method: string,
  path: string,
  init: object,
) => Promise<{ data?: string; error?: Partial<AuthError>; response: Response }>

/** Sends one operation. Every failure of the network or the server becomes a value. */
export function createCall(api: Client<paths>, pipeline: Pipeline, defaultTimeoutMs: number): Call {
  return async <Data>(id: OperationId, input?: object, settings: CallSettings = {}) => {
    const operation = operations[id]
    const { headers, keepalive, signal } = settings
    const policy: Policy = {
      sendsToken: settings.sendsToken ?? operation.sendsToken ?? false,
      isIdempotent: settings.isIdempotent ?? operation.isIdempotent ?? false,
      timeoutMs: settings.timeoutMs ?? defaultTimeoutMs,
      awaitsBody: true,
      beforeAttempt: settings.beforeAttempt,
    }

    try {
      const { path, rest } = fillPath(operation.path, input)
      const send = api.request as UntypedRequest
      const { data, error, response } = await send(operation.method, path, {
        ...(operation.takesBody ? { body: rest } : { params: { query: rest } }),
        headers,
        keepalive,
        signal,
        parseAs: 'text',
        fetch: (request: Request) => pipeline(byCloning(request), policy),
      })
      const body = parseJson<Data>(data)
      const isExpected = operation.givesNoContent ? response.status === 204 : isObject(body)
      return isExpected ? { data: body as Data } : { error: errorOfResponse(response, error) }
    } catch (thrown) {
      return { error: errorOfException(thrown, signal) }
    }
  }
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null

/** Puts the path's parameters in, and gives the rest of the input. */
function fillPath(template: string, input: object | undefined) {
  const rest: Record<string, unknown> = { ...input }
  const path = template.replace(/{(\w+)}/g, (_, name: string) => {
    const segment = encodeURIComponent(String(rest[name]))
    delete rest[name]
    // "" or ".." would address another route. "-" is refused as an invalid id.
    return /^\.*$/.test(segment) ? '-' : segment
  })
  return { path, rest }
}
