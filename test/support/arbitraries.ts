import fc from 'fast-check'
import { publishedSpec } from './spec.ts'

export const SEED = Number(process.env.TEST_SEED ?? 20_260_115)

// biome-ignore lint/suspicious/noExplicitAny: a node of an OpenAPI document
type Node = any

function resolve(node: Node, document: object = publishedSpec): Node {
  const keys: string[] | undefined = node?.$ref?.split('/').slice(1)
  return keys
    ? resolve(
        keys.reduce((at: Node, key) => at[key], document),
        document,
      )
    : node
}

/** For a cursor, which has no example because /docs would send it. */
const A_UUID = '019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50'
const AWKWARD = [...'aZ09 .@-_%\\\'"<>$?:é😀\u0000\n\u00a0\u200b\u0301\u0130\ufb2c\ud800']

/** Text at the edges of a schema: its examples with a slip, and lengths around its limits. */
function textNear({
  pattern = '',
  examples = pattern.includes('{12}') ? [A_UUID] : [],
  enum: allowed = [],
  minLength = 0,
  maxLength = 20,
}: Node) {
  const character = fc.constantFrom(...AWKWARD)
  const known = fc.constantFrom(
    '',
    ...allowed,
    ...examples.filter((text: unknown) => typeof text === 'string'),
  )
  const length = fc.constantFrom(Math.max(0, minLength - 1), minLength, maxLength, maxLength + 1)
  return fc.oneof(
    { weight: 6, arbitrary: fc.constant(examples[0] ?? allowed[0] ?? 'x'.repeat(minLength)) },
    known,
    fc
      .tuple(known, fc.nat(40), character)
      .map(([text, at, slip]) => text.slice(0, at) + slip + text.slice(at)),
    fc.tuple(character, length).map(([text, count]) => text.repeat(count)),
    fc.string({ unit: character }),
  )
}

/** Values that mostly fit a JSON Schema, and now and then miss it in any way. */
export function valuesNear(node: Node, document: object = publishedSpec): fc.Arbitrary<unknown> {
  const schema = resolve(node, document)
  const near = (child: Node) => valuesNear(child, document)
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map(near))
  const { minimum = 0, maximum = 9, properties = {} } = schema
  const byType: Record<string, () => fc.Arbitrary<unknown>> = {
    null: () => fc.constant(null),
    boolean: () => fc.boolean(),
    array: () => fc.array(near(schema.items), { maxLength: 2 }),
    string: () => textNear(schema),
    integer: () => fc.constantFrom(minimum - 1, minimum, maximum, maximum + 1, 1.5),
    object: () => {
      const model = Object.fromEntries(
        Object.keys(properties).map((name) => [name, near(properties[name])]),
      )
      return fc.oneof(
        { weight: 4, arbitrary: fc.record(model) },
        fc.record({ ...model, extra: fc.nat() }, { requiredKeys: [] }),
      )
    },
  }
  const typed = byType[[schema.type].flat()[0]]
  if (!typed) throw new Error(`No values for the schema ${JSON.stringify(schema)}`)
  return fc.oneof({ weight: 12, arbitrary: typed() }, fc.jsonValue({ maxDepth: 2 }))
}

export const bodySchemaOf = (operation: Node): Node =>
  operation.requestBody?.content['application/json'].schema

export const parametersOf = (operation: Node, document?: object): Node[] =>
  (operation.parameters ?? []).map((parameter: Node) => resolve(parameter, document))

/** A value that fits a schema, from its examples. An object takes the fields that `known` has. */
export function exampleOf(
  node: Node,
  document: object,
  known: Record<string, unknown> = {},
): unknown {
  const {
    type,
    items,
    anyOf,
    properties,
    examples,
    enum: allowed,
    minLength = 0,
  } = resolve(node, document)
  if (anyOf) return exampleOf(anyOf[0], document)
  if (items) return [exampleOf(items, document)]
  if (type === 'boolean') return true
  if (!properties && type.includes('object')) return {}
  if (!properties) return examples?.[0] ?? allowed?.[0] ?? 'x'.repeat(minLength)
  return Object.fromEntries(
    Object.keys(properties).map((name) => [
      name,
      known[name] ?? exampleOf(properties[name], document),
    ]),
  )
}
