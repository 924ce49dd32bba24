import { refName, refuseUnknownKeys, type Schema, SpecError } from './document.ts'

const ANNOTATIONS = ['description', 'examples']
const PATTERNS = ['pattern', 'x-strict-pattern', 'x-pattern-message']
const KEYWORDS: Record<string, string[]> = {
  string: ['enum', 'format', ...PATTERNS, 'minLength', 'maxLength'],
  integer: ['minimum', 'maximum'],
  boolean: ['enum'],
  null: [],
  array: ['items', 'minItems'],
  object: ['properties', 'required', 'additionalProperties'],
}

/** Unicode classes and escapes, and lookarounds: Python's `re`, RE2 or a bare RegExp lacks them. */
const NOT_PORTABLE = /\\[pPu]|\(\?(?!:)/

const json = JSON.stringify

interface Options {
  /** The place in the spec, for messages. */
  where: string
  /** Gives the identifier under which a named schema is in scope. */
  reference: (name: string) => string
  /** The value arrives as text, in a path, a query or a header. */
  fromText?: boolean
}

/** Translates a JSON Schema to the source of a zod schema. Unsupported keywords are errors. */
export function toZod(schema: Schema, options: Options): string {
  const { where } = options
  if (schema.$ref) {
    refuseUnknownKeys(schema, ['$ref', ...ANNOTATIONS], where)
    return options.reference(refName(schema.$ref))
  }
  if (schema.anyOf) {
    refuseUnknownKeys(schema, ['anyOf', ...ANNOTATIONS], where)
    const [value, other, more] = schema.anyOf
    if (!value || other?.type !== 'null' || more) {
      throw new SpecError(where, 'anyOf is supported only as [a schema, { type: "null" }]')
    }
    return `${toZod(value, options)}.nullable()`
  }

  const types = [schema.type ?? []].flat()
  const [type = '', ...rest] = types
  const keywords = KEYWORDS[type]
  const nullable = rest.join() === 'null'
  if (!keywords || (rest.length > 0 && !nullable) || (nullable && schema.enum)) {
    throw new SpecError(where, `the generator does not support the type ${json(schema.type)} here`)
  }
  refuseUnknownKeys(schema, ['type', 'default', ...ANNOTATIONS, ...keywords], where)

  return [
    ofType(type, schema, options),
    nullable ? '.nullable()' : '',
    schema.default === undefined ? '' : `.default(${json(schema.default)})`,
  ].join('')
}

function ofType(type: string, schema: Schema, options: Options): string {
  if (schema.enum) {
    const wording = json(`one of ${schema.enum.join(', ')}`)
    return `z.literal(${json(schema.enum)}, is.expected(${wording}))`
  }
  switch (type) {
    case 'string':
      return string(schema, options)
    case 'integer':
      return integer(schema, options)
    case 'boolean':
      return `z.boolean(is.expected("true or false"))`
    case 'array':
      return array(schema, options)
    case 'object':
      return object(schema, options)
    default:
      return 'z.null()'
  }
}

function string(schema: Schema, { where }: Options): string {
  const { format, minLength, maxLength } = schema
  if (NOT_PORTABLE.test(schema.pattern ?? '')) {
    throw new SpecError(where, 'other languages cannot read this pattern; see x-strict-pattern')
  }
  const pattern = schema['x-strict-pattern'] ?? schema.pattern
  const checks = []
  if (minLength !== undefined) checks.push(`is.minLength(${minLength})`)
  if (maxLength !== undefined) checks.push(`is.maxLength(${maxLength})`)
  if (pattern !== undefined) {
    const message = schema['x-pattern-message'] ?? `must match ${pattern}`
    checks.push(`z.regex(${new RegExp(pattern, 'u')}, ${json(message)})`)
  }
  if (format === 'uuid') checks.push('z.guid("must be a UUID")', 'z.toLowerCase()')
  else if (format === 'date-time') checks.push('z.iso.datetime({ offset: true })')
  else if (format !== undefined && format !== 'password') {
    throw new SpecError(where, `the generator does not support the format "${format}"`)
  }
  return `z.string(is.expected("a string"))${checks.length ? `.check(${checks.join(', ')})` : ''}`
}

function integer({ minimum, maximum }: Schema, { fromText }: Options): string {
  const source = [
    'z.int(is.expected("an integer"))',
    minimum === undefined ? '' : `.min(${minimum}, "must be at least ${minimum}")`,
    maximum === undefined ? '' : `.max(${maximum}, "must be at most ${maximum}")`,
  ].join('')
  return fromText ? `z.preprocess(is.integerFromText, ${source})` : source
}

function array({ items = {}, minItems }: Schema, options: Options): string {
  const source = `z.array(${toZod(items, options)}, is.expected("an array"))`
  return minItems ? `${source}.min(${minItems}, "must list at least ${minItems}")` : source
}

function object(schema: Schema, options: Options): string {
  const { properties, required = [], additionalProperties } = schema
  if (additionalProperties !== undefined) {
    if (additionalProperties === false || properties || required.length > 0) {
      throw new SpecError(options.where, 'additionalProperties is supported only for a plain map')
    }
    if (additionalProperties === true) return 'is.anyObject()'
    return `z.record(z.string(), ${toZod(additionalProperties, options)})`
  }
  const missing = required.find((name) => !properties?.[name])
  if (missing) throw new SpecError(options.where, `"${missing}" is required but not declared`)

  const fields = Object.entries(properties ?? {}).map(([name, property]) => {
    const source = toZod(property, { ...options, where: `${options.where}.${name}` })
    const optional = !required.includes(name) && property.default === undefined
    return `${json(name)}: ${source}${optional ? '.optional()' : ''},`
  })
  return `z.object({\n${indent(fields.join('\n'))}\n}, is.expected("an object"))`
}

export function indent(source: string): string {
  return source.replace(/^(?=.)/gm, '  ')
}
