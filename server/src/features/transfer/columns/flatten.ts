import { isMetadataField } from '#openapi/runtime/metadata.ts'
import { isObject, parseJson, type Values } from '../files/row.ts'
import type { Column } from './column.ts'

const MAX_DEPTH = 8
const JSON_OBJECTS = /^\s*(\[\s*)?\{\s*"/
/** MongoDB's extended JSON. */
const WRAPPERS = ['$oid', '$date', '$uuid', '$numberLong', '$numberInt', '$numberDouble']

/** Gives what is nested in an unknown column a name of its own, like `local.password`, so that it cannot hide. */
export function flatten(row: Values, columnOf: (name: string) => Column): Values {
  const flat: Values = {}

  function add(name: string, wrapped: unknown, depth: number): void {
    const value = isObject(wrapped) && !isMetadata(columnOf(name)) ? unwrap(wrapped) : wrapped
    const inner = depth < MAX_DEPTH && mayNest(value) && isUnknown(columnOf(name)) && open(value)
    if (!inner) flat[name] = value
    else for (const [key, part] of Object.entries(inner)) add(`${name}.${key}`, part, depth + 1)
  }

  for (const name in row) add(name, row[name], 0)
  return flat
}

const isUnknown = ({ meaning, leftOutBy }: Column) => !meaning && !leftOutBy

/** Users write their own, so there `$date` is a key like any other. */
const isMetadata = ({ meaning }: Column) => isMetadataField(meaning?.field ?? '')

const mayNest = (value: unknown) =>
  typeof value === 'string' ? JSON_OBJECTS.test(value) : typeof value === 'object' && value !== null

function open(value: unknown): object | undefined {
  const parsed = typeof value === 'string' ? parseJson(value) : value
  return isObject(parsed) || (Array.isArray(parsed) && parsed.some(isObject)) ? parsed : undefined
}

export function unwrap(value: unknown): unknown {
  if (!isObject(value)) return value
  const wrapper = WRAPPERS.find((key) => key in value)
  const inner = wrapper === undefined ? value : value[wrapper]
  return wrapper === '$date' && isObject(inner) ? inner.$numberLong : inner
}
