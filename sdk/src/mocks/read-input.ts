import { ApiError, invalidFields } from '#openapi/runtime/api-error.ts'
import { readJsonText } from '#openapi/runtime/json-body.ts'
import type { Route } from './routes.ts'

export interface Input {
  /** The parameters and body fields as they were sent, in one object. */
  raw: Record<string, unknown>
  /** The same after validation, or the refusal, which has to wait until the guards have passed. */
  valid: Record<string, unknown> | ApiError
}

export async function readInput({ operation, params }: Route, request: Request): Promise<Input> {
  const query = readQuery(new URL(request.url).searchParams)
  const raw = { ...query, ...params }
  try {
    const body = operation.body && (await readBody(request, operation.bodyRequired ?? false))
    if (typeof body === 'object') Object.assign(raw, body)

    const valid = {}
    for (const [schema, value] of [
      [operation.query, query],
      [operation.params, params],
      [operation.headers, Object.fromEntries(request.headers)],
      [operation.body, body],
    ] as const) {
      const result = schema?.safeParse(value)
      if (result?.error) throw invalidFields(result.error.issues)
      Object.assign(valid, result?.data)
    }
    return { raw, valid }
  } catch (error) {
    if (error instanceof ApiError) return { raw, valid: error }
    throw error
  }
}

/** A repeated parameter becomes an array, which no schema takes. */
function readQuery(query: URLSearchParams) {
  const entries = [...query].map(([name, value]) => {
    const values = query.getAll(name)
    return [name, values.length > 1 ? values : value] as const
  })
  return Object.fromEntries(entries)
}

async function readBody(request: Request, required: boolean): Promise<unknown> {
  const text = await readJsonText(request, required)
  try {
    return JSON.parse(text)
  } catch {
    throw new ApiError('MALFORMED_REQUEST')
  }
}
