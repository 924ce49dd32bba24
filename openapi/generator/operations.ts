import {
  type Document,
  type ErrorCatalog,
  type OperationObject,
  type Parameter,
  refName,
  refuseUnknownKeys,
  resolveSchema,
  type Schema,
  SpecError,
  type Wordings,
} from './document.ts'

const METHODS = ['get', 'post', 'put', 'patch', 'delete']
const ROLES = ['admin', 'organization.member', 'organization.admin', 'organization.owner']
const RATE_LIMITS = ['credentials', 'session', 'none']
const SESSION_EFFECTS = ['starts', 'changes', 'ends']
const PROOFS = ['always', 'with-second-factor']
const OPERATION_KEYS = [
  ...['operationId', 'tags', 'summary', 'description', 'security'],
  ...['parameters', 'requestBody', 'responses'],
  ...['x-role', 'x-rate-limit', 'x-errors', 'x-redirect-errors', 'x-idempotent', 'x-session'],
  ...['x-recent-proof', 'x-wording'],
]

/** One operation with everything that follows from the spec worked out, ready for the emitters. */
export interface Operation {
  id: string
  method: string
  path: string
  summary: string
  description: string | undefined
  auth: 'none' | 'optional' | 'bearer'
  role: string | undefined
  /** Which callers must send the proof of a recent reauthenticate. */
  recentProof: string | undefined
  rateLimit: string
  /** Whether a request that may have been carried out can be sent again. */
  idempotent: boolean
  /** What success does to the caller's session; `changes` means that its claims are out of date. */
  session: string | undefined
  parameters: Parameter[]
  body: { schema: Schema; required: boolean } | undefined
  response: { status: number; mediaType: string | undefined; schema: Schema | undefined }
  /** Each code that the operation can give, with its status. */
  errors: Record<string, number>
  redirectErrors: string[]
  /** In a profile, its own wording of those codes. */
  wording: Wordings | undefined
}

export function readOperations(document: Document, catalog: ErrorCatalog): Operation[] {
  return Object.entries(document.paths).flatMap(([path, item]) => {
    refuseUnknownKeys(item, METHODS, path)
    return Object.entries(item).map(([method, source]) => {
      const operation = readOperation(document, path, method, source)
      refuseNameClashes(document, operation)
      const errors = listErrors(operation, source['x-errors'] ?? [], catalog)
      return { ...operation, ...reword(document, source, errors, catalog) }
    })
  })
}

type Shape = Omit<Operation, 'errors' | 'wording'>

function readOperation(
  document: Document,
  path: string,
  method: string,
  source: OperationObject,
): Shape {
  const id = source.operationId
  if (!/^[a-z]\w*$/.test(id ?? '')) throw new SpecError(path, 'needs a camelCase operationId')
  refuseUnknownKeys(source, OPERATION_KEYS, id)

  const auth = readAuth(source)
  const role = source['x-role'] && oneOf(source, 'x-role', ROLES)
  if (role && auth !== 'bearer') throw new SpecError(id, 'x-role needs bearer security')
  if (role?.startsWith('organization.') && !path.includes('{organization_id}')) {
    throw new SpecError(id, `x-role ${role} needs {organization_id} in the path`)
  }

  const parameters = (source.parameters ?? []).map((item) => readParameter(document, item, id))
  const recentProof = source['x-recent-proof'] && oneOf(source, 'x-recent-proof', PROOFS)
  const takesProof = parameters.some(({ name }) => name === 'Keyturn-Proof')
  if (recentProof && (auth !== 'bearer' || !takesProof)) {
    throw new SpecError(id, 'x-recent-proof needs bearer security and the header Keyturn-Proof')
  }

  return {
    id,
    method,
    path,
    summary: source.summary ?? id,
    description: source.description,
    auth,
    role,
    recentProof,
    rateLimit: oneOf(source, 'x-rate-limit', RATE_LIMITS),
    idempotent: source['x-idempotent'] ?? ['get', 'put', 'delete'].includes(method),
    session: source['x-session'] && oneOf(source, 'x-session', SESSION_EFFECTS),
    parameters,
    body: readBody(source),
    response: readResponse(source),
    redirectErrors: source['x-redirect-errors'] ?? [],
  }
}

function oneOf(
  source: OperationObject,
  key: 'x-role' | 'x-rate-limit' | 'x-session' | 'x-recent-proof',
  values: string[],
): string {
  const value = source[key]
  if (value && values.includes(value)) return value
  throw new SpecError(source.operationId, `${key} must be one of ${values.join(', ')}`)
}

function readAuth({ security, operationId, 'x-role': role }: OperationObject): Operation['auth'] {
  const schemes = security?.map((option) => Object.keys(option).join('+') || 'anonymous').join(' ')
  if (schemes === '') return 'none'
  // The admin API, and nothing else, takes a service key in place of an access token.
  if (schemes === (role === 'admin' ? 'bearer serviceKey' : 'bearer')) return 'bearer'
  if (schemes === 'anonymous bearer') return 'optional'
  throw new SpecError(
    operationId,
    'security must be [], [{ bearer: [] }] or [{}, { bearer: [] }], and with x-role admin [{ bearer: [] }, { serviceKey: [] }]',
  )
}

function readParameter(document: Document, item: Parameter | { $ref: string }, id: string) {
  const parameter = '$ref' in item ? document.components.parameters?.[refName(item.$ref)] : item
  if (!parameter || !['path', 'query', 'header'].includes(parameter.in)) {
    throw new SpecError(id, 'a parameter must be in the path, the query or a header')
  }
  refuseUnknownKeys(parameter, ['name', 'in', 'required', 'description', 'schema'], id)
  return parameter
}

function readBody({ requestBody, operationId }: OperationObject): Operation['body'] {
  if (!requestBody) return undefined
  refuseUnknownKeys(requestBody.content, ['application/json'], `${operationId} request`)
  const schema = requestBody.content['application/json']?.schema
  if (!schema) throw new SpecError(operationId, 'the request body needs a schema')
  return { schema, required: requestBody.required ?? false }
}

function readResponse({ responses, operationId }: OperationObject): Operation['response'] {
  const [success, another] = Object.entries(responses).filter(([status]) => Number(status) < 400)
  if (!success || another) throw new SpecError(operationId, 'needs exactly one success response')
  const [status, { content = {} }] = success
  refuseUnknownKeys(content, ['application/json', 'text/plain'], `${operationId} response`)
  const [mediaType, media] = Object.entries(content)[0] ?? []
  return { status: Number(status), mediaType, schema: media?.schema }
}

/** Handlers and SDK methods take parameters and body fields in one flat object. */
function refuseNameClashes(document: Document, { id, body, parameters }: Shape): void {
  const fields = body ? Object.keys(resolveSchema(document, body.schema).properties ?? {}) : []
  const names = [...fields, ...parameters.map(({ name }) => name)]
  const clash = names.find((name, index) => names.indexOf(name) !== index)
  if (clash) throw new SpecError(id, `two inputs are named "${clash}"`)
}

function listErrors(operation: Shape, own: string[], catalog: ErrorCatalog): Operation['errors'] {
  const { id, auth, body, parameters, role, rateLimit, redirectErrors } = operation
  const codes = [...own, 'INTERNAL_ERROR', 'UNAVAILABLE']
  if (body) codes.push('MALFORMED_REQUEST', 'PAYLOAD_TOO_LARGE', 'UNSUPPORTED_MEDIA_TYPE')
  // A guard refuses a malformed proof or organization as it does a wrong one.
  const guarded = ['Keyturn-Proof', role?.startsWith('organization.') && 'organization_id']
  if (body || parameters.some(({ name }) => !guarded.includes(name))) codes.push('VALIDATION_ERROR')
  if (auth === 'bearer') {
    codes.push('NOT_AUTHENTICATED', 'TOKEN_EXPIRED', 'TOKEN_INVALID', 'TOKEN_REVOKED')
    codes.push('ACCOUNT_INACTIVE')
  }
  if (role) codes.push('FORBIDDEN')
  if (operation.recentProof) codes.push('REAUTHENTICATION_REQUIRED')
  if (rateLimit !== 'none') codes.push('RATE_LIMITED')
  if (parameters.some(({ name }) => name === 'Keyturn-Transport')) codes.push('ORIGIN_NOT_ALLOWED')

  const unknown = [...codes, ...redirectErrors].find((code) => !Object.hasOwn(catalog, code))
  if (unknown) throw new SpecError(id, `the error code ${unknown} is not in errors.yaml`)

  return Object.fromEntries(
    Object.entries(catalog)
      .filter(([code]) => codes.includes(code))
      .map(([code, { status, bearerStatus = status }]) => [
        code,
        auth === 'bearer' ? bearerStatus : status,
      ]),
  )
}

/** Applies `x-wording`: the document's to every operation, and an operation's own over that. */
function reword(
  document: Document,
  source: OperationObject,
  statuses: Operation['errors'],
  catalog: ErrorCatalog,
) {
  const given = Object.entries({ ...document['x-wording'], ...source['x-wording'] })
  for (const [code, entry] of given) {
    refuseUnknownKeys(entry, ['status', 'code', 'message'], `${source.operationId} ${code}`)
    if (!Object.hasOwn(catalog, code) || (source['x-wording']?.[code] && !statuses[code])) {
      throw new SpecError(source.operationId, `x-wording names ${code}, which it cannot give`)
    }
  }
  const used = given.filter(([code]) => statuses[code])
  const errors = { ...statuses }
  for (const [code, { status }] of used) if (status) errors[code] = status
  const wording = used.map(([name, { code, message }]) => [name, { code, message }] as const)
  return { errors, wording: used.length > 0 ? Object.fromEntries(wording) : undefined }
}
