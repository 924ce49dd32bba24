import type { HttpHandler } from 'msw'
import { createOpenApiHttp } from 'openapi-msw'
import type { ErrorCode } from '#openapi/generated/errors.ts'
import { redirectErrors } from '#openapi/generated/examples.ts'
import { type OperationId, operations } from '#openapi/generated/operations.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { paths } from '../../generated/api.ts'
import type { AuthMock } from '../auth-mock.ts'
import type { MockCall, Network } from '../network.ts'

type Define = (path: string, resolver: unknown) => HttpHandler

const redirects: Partial<Record<OperationId, readonly string[]>> = redirectErrors

/** What a code's type promises. No code passes this challenge: for that, seed a second factor. */
const FIELDS_OF: Partial<Record<ErrorCode, { challenge?: string; methods: string[] }>> = {
  SECOND_FACTOR_REQUIRED: { challenge: 'mock-challenge', methods: ['totp', 'recovery_code'] },
  REAUTHENTICATION_REQUIRED: { methods: ['password'] },
}

export function networkControls(baseUrl: string, network: () => Network) {
  return {
    calls<Id extends OperationId>(id?: Id) {
      if (id !== undefined) operationOf(id)
      return network().calls.filter((call): call is MockCall<Id> => !id || call.operation === id)
    },

    failNext(operation, given, { times, ...details } = {}) {
      const code = given as ErrorCode
      const answered = Object.keys(operationOf(operation).errors)
      const codes = [...answered, ...(redirects[operation] ?? [])]
      if (!codes.includes(code)) {
        throw new TypeError(`${operation} cannot give ${code}. It gives ${codes.join(', ')}.`)
      }
      if (code === 'ACCOUNT_LOCKED') details.retryAfterSeconds ??= limits.lockoutMs / 1000
      if (code === 'VALIDATION_ERROR') details.errors ??= []
      const fields = FIELDS_OF[code]
      const kind = answered.includes(code) ? 'refuse' : 'redirect'
      const error = new ApiError(code, { ...fields, ...details })
      network().faults.push({ operation, remaining: count(times), kind, error })
    },

    dropNextResponse(operation, { times } = {}) {
      operationOf(operation)
      network().faults.push({ operation, remaining: count(times), kind: 'drop' })
    },

    delay(ms, operation) {
      if (operation !== undefined) operationOf(operation)
      if (!(ms >= 0)) throw new TypeError(`delay takes milliseconds from 0 up, not ${ms}.`)
      network().delaysMs.set(operation, ms)
    },

    setOffline(offline) {
      network().offline = offline
    },

    override(id, resolver) {
      const { method, path } = operationOf(id)
      // `AuthMock` has already paired the method, the path and the resolver.
      const define = createOpenApiHttp<paths>({ baseUrl })[method] as Define
      network().overrides.set(id, define(path, resolver))
    },
  } satisfies Partial<AuthMock>
}

function operationOf(id: OperationId): Operation {
  if (Object.hasOwn(operations, id)) return operations[id]
  throw new TypeError(`The API has no operation named ${JSON.stringify(id)}.`)
}

function count(times = 1): number {
  if (times >= 1 && Math.floor(times) === times) return times
  throw new TypeError(`times must be a whole number from 1 up, not ${times}.`)
}
