import openapiTS, { astToString, type OpenAPI3 } from 'openapi-typescript'
import { type Document, resolveSchema, SpecError } from '../document.ts'
import type { Operation } from '../operations.ts'

const takesHeader = ({ parameters }: Operation, header: string) =>
  parameters.some(({ name }) => name === header)

/** What the SDK must know of an operation at run time: a bit each, as the table is in every bundle. */
const TRAITS: Record<string, (operation: Operation) => boolean> = {
  SENDS_TOKEN: ({ auth }) => auth !== 'none',
  // An operation that takes an Idempotency-Key is safe to resend only for a caller who sends one.
  IDEMPOTENT: (operation) => operation.idempotent && !takesHeader(operation, 'Idempotency-Key'),
  TAKES_BODY: ({ body }) => body !== undefined,
  GIVES_NO_CONTENT: ({ response }) => response.status === 204,
  STARTS_SESSION: ({ session }) => session === 'starts',
  CHANGES_SESSION: ({ session }) => session === 'changes',
  ENDS_SESSION: ({ session }) => session === 'ends',
}

/** The files of sdk/src/generated, by name. */
export async function emitSdk(
  published: Document,
  operations: Operation[],
): Promise<Record<string, string>> {
  const ast = await openapiTS(structuredClone(published) as unknown as OpenAPI3, {
    defaultNonNullable: false,
    silent: true,
  })
  const callable = operations.filter(
    ({ response }) => response.status === 204 || response.mediaType === 'application/json',
  )
  const redirects = operations.filter(({ response }) => response.status === 302)
  return {
    'api.ts': astToString(ast),
    'operations.ts': emitTable(callable) + redirects.map(emitRedirect).join(''),
    'operation-types.ts': emitOperationTypes(callable),
    'methods.ts': emitMethods(published, callable),
  }
}

function emitTable(operations: Operation[]): string {
  const bits = Object.keys(TRAITS).map((name, bit) => `export const ${name} = ${2 ** bit}`)
  const rows = operations.map((operation) => {
    const traits = Object.values(TRAITS).reduce(
      (sum, holds, bit) => (holds(operation) ? sum + 2 ** bit : sum),
      0,
    )
    return `  ${operation.id}: [${traits}, '${operation.method.toUpperCase()}', '${operation.path}'],`
  })
  return `${bits.join('\n')}

/** The sum of the traits above, the method and the path, for every operation that answers in JSON. */
export const operations = {
${rows.join('\n')}
} as const
`
}

/** A browser navigates to these, so they have no method. */
function emitRedirect({ id, path, redirectErrors }: Operation): string {
  return redirectErrors.length > 0
    ? `\nexport type ${capitalize(id)}Error = ${union(redirectErrors)}\n`
    : `\nexport const ${id}Path = '${path}'\n`
}

function emitOperationTypes(operations: Operation[]): string {
  const types = operations.map((operation) => {
    const { id, response, errors } = operation
    const content = `operations['${id}']['responses'][${response.status}]['content']`
    return `  ${id}: {
    input: ${inputType(operation)}
    output: ${response.schema ? `${content}['application/json']` : 'undefined'}
    code: ${union(Object.keys(errors))}
  }`
  })
  return `import type { operations } from './api.ts'

export interface OperationTypes {
${types.join('\n')}
}
`
}

function emitMethods(document: Document, operations: Operation[]): string {
  const methods = operations.map((operation) => {
    const { id, summary, description } = operation
    const comment = `${summary}. ${description ?? ''}`.trim().replaceAll('*/', '*\\/')
    const input = `input${needsInput(document, operation) ? '' : '?'}: Input<'${id}'>`
    return `  /** ${comment} */\n  ${id}(${input}, options?: CallOptions): Promise<Outcome<'${id}'>>`
  })
  return `import type { CallOptions, Input, Outcome } from '../types.ts'

export interface Methods {
${methods.join('\n')}
}
`
}

function inputType({ id, parameters, body }: Operation): string {
  const takes = (place: string) => parameters.some((parameter) => parameter.in === place)
  if (body && takes('query')) {
    throw new SpecError(id, 'the SDK cannot send both a body and query parameters')
  }
  const parts = ['path', 'query']
    .filter(takes)
    .map((place) => `NonNullable<operations['${id}']['parameters']['${place}']>`)
  if (body) {
    parts.push(`NonNullable<operations['${id}']['requestBody']>['content']['application/json']`)
  }
  return parts.join(' & ') || 'Record<string, never>'
}

function needsInput(document: Document, { parameters, body }: Operation): boolean {
  const fields = body ? (resolveSchema(document, body.schema).required ?? []) : []
  return fields.length > 0 || parameters.some(({ required }) => required)
}

const union = (codes: string[]) => codes.map((code) => `'${code}'`).join(' | ')
const capitalize = (name: string) => name.charAt(0).toUpperCase() + name.slice(1)
