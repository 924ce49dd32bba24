import openapiTS, { astToString, type OpenAPI3, oapiRef } from 'openapi-typescript'
import { type Document, resolveSchema, SpecError } from '../document.ts'
import type { Operation } from '../operations.ts'

const takesHeader = ({ parameters }: Operation, header: string) =>
  parameters.some(({ name }) => name === header)

/** What the SDK must know of an operation at run time. sdk/src/transport/operation.ts explains each. */
const traitsOf = (operation: Operation) => ({
  method: operation.method.toUpperCase(),
  path: operation.path,
  sendsToken: operation.auth !== 'none',
  // An operation that takes an Idempotency-Key is safe to resend only for a caller who sends one.
  isIdempotent: operation.idempotent && !takesHeader(operation, 'Idempotency-Key'),
  takesBody: operation.body !== undefined,
  takesProof: operation.recentProof !== undefined,
  givesNoContent: operation.response.status === 204,
  session: operation.session,
})

/** The files of sdk/src/generated, by name. */
export async function emitSdk(
  published: Document,
  operations: Operation[],
): Promise<Record<string, string>> {
  const callable = operations.filter(
    ({ response }) => response.status === 204 || response.mediaType === 'application/json',
  )
  const redirects = operations.filter(({ response }) => response.status === 302)
  return {
    'api.ts': await emitApiTypes(published),
    'operations.ts':
      emitTable(callable) + emitAdminIds(callable) + redirects.map(emitRedirect).join(''),
    'operation-types.ts': emitOperationTypes(callable),
    'methods.ts': emitMethods(published, callable),
  }
}

/** Each named schema becomes a type of that name, which an editor shows in place of its fields. */
async function emitApiTypes(published: Document): Promise<string> {
  const named = new Map<string, string>()
  const ast = await openapiTS(structuredClone(published) as unknown as OpenAPI3, {
    defaultNonNullable: false,
    silent: true,
    postTransform(type, { path }) {
      const name = /^#\/components\/schemas\/(\w+)$/.exec(path ?? '')?.[1]
      const text = name && astToString(type).trim()
      // The parts of a schema pass through here under its path too, but only objects need a name.
      if (!name || !text?.startsWith('{') || !published.components.schemas?.[name]?.properties)
        return undefined
      named.set(name, `export type ${name} = ${text};\n`)
      return oapiRef(`#/${name}`)
    },
  })
  return astToString(ast) + [...named.values()].join('')
}

function emitTable(operations: Operation[]): string {
  const rows = operations.map((operation) => {
    const traits = Object.entries(traitsOf(operation))
      .filter(([, value]) => value)
      .map(([name, value]) => `${name}: ${value === true ? value : `'${value}'`}`)
    return `  ${operation.id}: { ${traits.join(', ')} },`
  })
  return `import type { Operation } from '../transport/operation.ts'
import type { OperationTypes } from './operation-types.ts'

/** Every operation that answers in JSON, or with no content. */
export const operations: Record<keyof OperationTypes, Operation> = {
${rows.join('\n')}
}
`
}

function emitAdminIds(operations: Operation[]): string {
  const rows = operations.filter(({ role }) => role === 'admin').map(({ id }) => `  '${id}',`)
  return `\n/** Those that take a service key. */\nexport const adminOperationIds = [\n${rows.join('\n')}\n] as const\n`
}

/** A browser navigates to these, so they have no method. */
function emitRedirect({ id, path, redirectErrors }: Operation): string {
  const type = `export type ${capitalize(id)}Error = ${union(redirectErrors)}\n`
  return `\nexport const ${id}Path = '${path}'\n${redirectErrors.length > 0 ? type : ''}`
}

function emitOperationTypes(operations: Operation[]): string {
  const types = operations.map((operation) => {
    const { id, response, errors } = operation
    const content = `operations['${id}']['responses'][${response.status}]['content']`
    return `  ${id}: {
    input: ${inputType(operation)}
    output: ${response.schema ? `${content}['application/json']` : 'undefined'}
    code: ${union(Object.keys(errors))}
    sessionCode: ${sessionCodes(operation)}
  }`
  })
  return `import type { operations } from './api.ts'

export interface OperationTypes {
${types.join('\n')}
}
`
}

/** The codes that come from the SDK's care of the session: a call with a token may need a refresh. */
function sessionCodes({ id, auth }: Operation): string {
  if (id === 'refresh') return union(['STORAGE_FAILED', 'REFRESH_DISABLED'])
  if (id === 'logout') return union(['STORAGE_FAILED'])
  return auth === 'none' ? 'never' : "OperationTypes['refresh']['code'] | 'STORAGE_FAILED'"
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
