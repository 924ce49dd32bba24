import { type Document, resolveSchema, type Schema } from '../document.ts'
import type { Operation } from '../operations.ts'
import { parametersIn } from './validators.ts'

/** For each operation, a smallest valid input and a full response, from the spec's `examples`. */
export function emitExamples(document: Document, operations: Operation[]): string {
  const example = (source: Schema, onlyRequired: boolean): unknown => {
    const schema = resolveSchema(document, source)
    if (schema.examples) return schema.examples[0]
    if (schema.enum) return schema.enum[0]
    if (schema.anyOf?.[0]) return example(schema.anyOf[0], onlyRequired)
    if (schema.items) return [example(schema.items, onlyRequired)]
    const [type] = [schema.type].flat()
    if (type !== 'object') return type === 'boolean' || (type === 'integer' ? 1 : 'text')
    return Object.fromEntries(
      Object.entries(schema.properties ?? {})
        .filter(([name]) => !onlyRequired || schema.required?.includes(name))
        .map(([name, property]) => [name, example(property, onlyRequired)]),
    )
  }

  const entries = operations.map((operation) => {
    const { id, body, response } = operation
    const parts = [parametersIn(operation, 'path'), parametersIn(operation, 'query'), body?.schema]
    const input = Object.assign({}, ...parts.map((part) => part && example(part, true)))
    const output = response.schema && example(response.schema, false)
    return `  ${id}: ${JSON.stringify({ input, output })},`
  })
  const redirects = operations
    .filter(({ redirectErrors }) => redirectErrors.length > 0)
    .map(({ id, redirectErrors }) => [id, redirectErrors])

  return `import type { InputOf, OutputOf } from '../runtime/operation.ts'
import type { OperationId, operations } from './operations.ts'

type Example<Op> = { input: Partial<InputOf<Op>> } & (Op extends { response: unknown } ? { output: OutputOf<Op> } : unknown)

/** For each operation, a smallest valid input and a full response body. */
export const examples: { [Id in OperationId]: Example<(typeof operations)[Id]> } = {
${entries.join('\n')}
}

/** The codes that an operation gives as \`?error=\` on its redirect. */
export const redirectErrors = ${JSON.stringify(Object.fromEntries(redirects))} as const
`
}
