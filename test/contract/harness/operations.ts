import { listOperations, publishedSpec, type SpecOperation } from '../../support/spec.ts'

interface Field {
  name: string
  in: 'path' | 'query' | 'header' | 'body'
  required?: boolean
}

export type Operation = SpecOperation & { fields: Field[]; hasBody: boolean }

function at(node: unknown, ...keys: string[]): unknown {
  const { $ref } = Object(node)
  if ($ref) return at(publishedSpec, ...$ref.split('/').slice(1), ...keys)
  const [key, ...rest] = keys
  return key === undefined ? node : at(Object(node)[key], ...rest)
}

function withFields(operation: SpecOperation): Operation {
  const parameters = (at(operation, 'parameters') ?? []) as unknown[]
  const body = at(operation, 'requestBody', 'content', 'application/json', 'schema')
  const { properties = {}, required = [] } = Object(body)
  const fields = [
    ...parameters.map((parameter) => at(parameter)),
    ...Object.keys(properties).map((name) => ({
      name,
      in: 'body',
      required: required.includes(name),
    })),
  ]
  return { ...operation, fields: fields as Field[], hasBody: body !== undefined }
}

/** Read from the published document, so that a new operation is tested without being named. */
export const operations = listOperations(publishedSpec).map(withFields)

export const operationsThatGive = (code: string) =>
  operations.filter((operation) => operation['x-errors']?.includes(code))

export function operationNamed(id: string): Operation {
  const operation = operations.find(({ operationId }) => operationId === id)
  if (!operation) throw new Error(`The spec has no operation ${id}`)
  return operation
}

/** A browser is sent to these, so a test plays them as one way through a provider. */
export const isRedirect = ({ responses }: Operation) => '302' in responses
