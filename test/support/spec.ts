import { readFileSync } from 'node:fs'
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'

type Reference = { $ref: string }

interface ResponseObject {
  headers?: Record<string, Reference | { required?: boolean; schema?: { type?: unknown } }>
  content?: Record<string, { schema?: object }>
}

interface OperationObject {
  operationId: string
  security?: object[]
  responses: Record<string, Reference | ResponseObject>
  'x-role'?: string
  'x-recent-proof'?: string
  'x-rate-limit'?: string
  'x-errors'?: string[]
  'x-redirect-errors'?: string[]
}

export interface OpenApiDocument {
  servers?: { url: string }[]
  paths: Record<string, object>
}

export type SpecOperation = OperationObject & { method: string; path: string }

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch']

/** The document that the server publishes at /openapi.json. */
export const publishedSpec: OpenApiDocument = JSON.parse(
  readFileSync(new URL('../../server/src/generated/openapi.json', import.meta.url), 'utf8'),
)

export function listOperations(document: OpenApiDocument): SpecOperation[] {
  return Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item)
      .filter(([method]) => METHODS.includes(method))
      .map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  )
}

/** Judges responses by an OpenAPI 3.1 document with Ajv, sharing no code with the generator. */
export function createResponseChecker(document: OpenApiDocument) {
  const ajv = new Ajv2020({ strict: false, allErrors: true, validateSchema: false })
  formats.default(ajv)
  ajv.addSchema(document, 'document')
  const compiled = new WeakMap<object, ValidateFunction>()

  const prefix = new URL(document.servers?.[0]?.url ?? '/', 'http://host').pathname
  // OpenAPI matches concrete paths before templated ones.
  const routes = listOperations(document)
    .sort((a, b) => a.path.split('{').length - b.path.split('{').length)
    .map((operation) => ({ operation, pattern: toPattern(prefix, operation.path) }))

  /** Compiles a schema whose `$ref`s point into the document, as `#/components/schemas/User` does. */
  function compile(schema: object): ValidateFunction {
    const text = () => JSON.stringify(schema).replaceAll('"$ref":"#', '"$ref":"document#')
    const validate = compiled.get(schema) ?? ajv.compile(JSON.parse(text()))
    compiled.set(schema, validate)
    return validate
  }

  function resolve<Target extends object>(value: Target | Reference): Target {
    if (!('$ref' in value)) return value
    const keys = value.$ref.split('/').slice(1)
    return resolve(keys.reduce<object>((node, key) => Reflect.get(node, key), document) as Target)
  }

  function faultIn(schema: object | undefined, value: unknown, dataVar: string) {
    const validate = schema && compile(schema)
    return !validate || validate(value) ? undefined : ajv.errorsText(validate.errors, { dataVar })
  }

  function headerFault({ headers = {} }: ResponseObject, response: Response) {
    for (const [name, header] of Object.entries(headers)) {
      const { required, schema } = resolve(header)
      const text = response.headers.get(name)
      if (text === null && required) return `the ${name} header is missing`
      const value = schema?.type === 'integer' && /^-?\d+$/.test(text ?? '') ? Number(text) : text
      const fault = text !== null && faultIn(schema, value, name)
      if (fault) return fault
    }
  }

  function bodyFault({ content }: ResponseObject, response: Response, text: string) {
    if (!content) return text === '' ? undefined : 'it must have no body'
    const type = response.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
    if (!content[type]) return `the content type "${type}" is not declared`
    try {
      return faultIn(content[type].schema, /[/+]json$/.test(type) ? JSON.parse(text) : text, 'body')
    } catch (error) {
      if (error instanceof SyntaxError) return 'the body is not JSON'
      throw error
    }
  }

  /**
   * Throws unless the document allows this status, these headers and this body for the request.
   * Resolves to the operation, and leaves the response unread.
   */
  async function check(request: { method: string; url: string }, response: Response) {
    const method = request.method.toUpperCase()
    const { pathname } = new URL(request.url, 'http://host')
    const operation = routes.find(
      ({ operation, pattern }) => operation.method === method && pattern.test(pathname),
    )?.operation
    if (!operation) throw new Error(`The document has no operation for ${method} ${pathname}`)

    const { status } = response
    const { responses } = operation
    const declared =
      responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default
    const text = await response.clone().text()
    const fault = declared
      ? (headerFault(resolve(declared), response) ?? bodyFault(resolve(declared), response, text))
      : 'the status is not declared'
    if (fault) throw new Error(`${method} ${pathname} gave ${status}, but ${fault}: ${text}`)
    return operation
  }

  return { check, compile }
}

function toPattern(prefix: string, path: string): RegExp {
  const literal = `${prefix.replace(/\/$/, '')}${path}`.replace(/[.*+?^$()|[\]\\]/g, '\\$&')
  return new RegExp(`^${literal.replace(/\{[^}]+\}/g, '[^/]+')}$`)
}

/** Whether every way to call it needs a token or a key. */
export const needsToken = ({ security = [] }: SpecOperation) =>
  security.length > 0 && security.every((option) => Object.keys(option).length > 0)
