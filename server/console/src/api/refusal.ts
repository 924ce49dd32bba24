import type { AuthError, Result } from '@keyturn/sdk'

/** The SDK never throws, and TanStack Query wants a failure thrown. */
export class Refusal extends Error {
  readonly code: string
  readonly fields: NonNullable<AuthError['errors']>

  constructor({ code, detail, errors = [] }: Pick<AuthError, 'code' | 'detail' | 'errors'>) {
    super(detail)
    this.code = code
    this.fields = errors
  }
}

export async function unwrap<Data>(call: Result<Data> | Promise<Result<Data>>): Promise<Data> {
  const result = await call
  if (result.error) throw new Refusal(result.error)
  return result.data
}

export const hasCode = (error: unknown, code: string) =>
  error instanceof Refusal && error.code === code

/** A fault that the console finds itself. `message` continues the field's label, as the API's do. */
export const invalidField = (field: string, message: string) =>
  new Refusal({ code: 'VALIDATION_ERROR', detail: message, errors: [{ field, message }] })
