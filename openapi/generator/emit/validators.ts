import { type Document, resolveSchema, type Schema } from '../document.ts'
import type { Operation } from '../operations.ts'
import { indent, toZod } from '../zod.ts'

const json = JSON.stringify

/** The named schemas as zod, each after those that it refers to. `runtime` is an import prefix. */
export function emitSchemas(document: Document, runtime: string): string {
  const emitted = new Map<string, string>()
  const reference = (name: string) => {
    if (!emitted.has(name)) {
      const source = toZod(resolveSchema(document, { $ref: name }), { where: name, reference })
      emitted.set(
        name,
        `export const ${name} = ${source}\nexport type ${name} = z.output<typeof ${name}>\n`,
      )
    }
    return name
  }
  Object.keys(document.components.schemas).forEach(reference)
  return [imports(runtime), ...emitted.values()].join('\n')
}

/** The table that drives guards, validation and responses, on the server and in the mocks. */
export function emitOperations(operations: Operation[], runtime: string): string {
  return `${imports(runtime)}import type { CallerKind, HandlersOf, Operation } from '${runtime}/operation.ts'
import * as schemas from './schemas.ts'

export const operations = {
${indent(operations.map(emitOperation).join('\n'))}
} as const satisfies Record<string, Operation>

export type OperationId = keyof typeof operations

/** A handler for every operation. \`Contexts\` gives its second argument for each kind of caller. */
export type Handlers<Contexts extends Record<CallerKind, unknown>> = HandlersOf<typeof operations, Contexts>
`
}

function imports(runtime: string): string {
  return `import * as z from 'zod'\nimport * as is from '${runtime}/checks.ts'\n`
}

function emitOperation(operation: Operation): string {
  const { id, body, response } = operation
  const zod = (schema: Schema | undefined, part: string, fromText = false) =>
    schema &&
    toZod(schema, { where: `${id}.${part}`, reference: (name) => `schemas.${name}`, fromText })

  const fields = {
    id: json(id),
    method: json(operation.method),
    path: json(operation.path),
    auth: json(operation.auth),
    role: json(operation.role),
    recentProof: json(operation.recentProof),
    rateLimit: json(operation.rateLimit),
    params: zod(parametersIn(operation, 'path'), 'path', true),
    query: zod(parametersIn(operation, 'query'), 'query', true),
    headers: zod(parametersIn(operation, 'header'), 'header', true),
    body: zod(body?.schema, 'body'),
    bodyRequired: json(body?.required),
    status: json(response.status),
    mediaType: json(response.mediaType),
    response: zod(response.schema, 'response'),
    errors: json(operation.errors),
    wording: json(operation.wording),
  }
  const lines = Object.entries(fields).flatMap(([key, value]) => (value ? `${key}: ${value},` : []))
  return `${id}: {\n${indent(lines.join('\n'))}\n},`
}

/** The parameters in one place as an object schema. Header names are lower-cased. */
export function parametersIn({ parameters }: Operation, place: string): Schema | undefined {
  const found = parameters
    .filter((parameter) => parameter.in === place)
    .map((item) => (place === 'header' ? { ...item, name: item.name.toLowerCase() } : item))
  if (found.length === 0) return undefined
  return {
    type: 'object',
    required: found.filter(({ required }) => required).map(({ name }) => name),
    properties: Object.fromEntries(found.map(({ name, schema }) => [name, schema])),
  }
}
