import type { Document, ErrorCatalog, Wordings } from './document.ts'
import type { Operation } from './operations.ts'

/** The document as the server publishes it: with every operation's error responses spelled out. */
export function publish(
  source: Document,
  operations: Operation[],
  catalog: ErrorCatalog,
): Document {
  const document = withoutStrictPatterns(source)
  const shared: Record<string, unknown> = {}

  // A profile has an error shape of its own, in a schema of this name.
  const ownShape = source.components.schemas.Refusal

  for (const { path, method, errors, wording = {} } of operations) {
    const target = document.paths[path]?.[method]
    if (!target) continue
    target['x-errors'] = Object.keys(errors)
    for (const status of new Set(Object.values(errors))) {
      const codes = Object.keys(errors).filter((code) => errors[code] === status)
      const common = describe(codes, catalog, wording)
      if (ownShape) {
        const mediaType = ownShape.type === 'string' ? 'text/plain' : 'application/json'
        const schema = { $ref: '#/components/schemas/Refusal' }
        target.responses[status] = { ...common, content: { [mediaType]: { schema } } }
      } else {
        const name = codes.join('-')
        shared[name] = { ...common, content: problemContent(codes) }
        target.responses[status] = { $ref: `#/components/responses/${name}` }
      }
    }
  }

  document.components.responses = shared
  return document
}

const withoutStrictPatterns = (document: Document): Document =>
  JSON.parse(
    JSON.stringify(document, (key, value) => (key === 'x-strict-pattern' ? undefined : value)),
  )

function describe(codes: string[], catalog: ErrorCatalog, wording: Wordings) {
  const lines = codes.map((name) => {
    const { code = name, message = catalog[name]?.detail } = wording[name] ?? {}
    return `\`${code}\`: ${message}`
  })
  const retryAfter = {
    description: 'Seconds to wait.',
    required: true,
    schema: { type: 'integer' },
  }
  return {
    description: [...new Set(lines)].join('\n\n'),
    ...(codes.every((code) => catalog[code]?.retryAfter) && {
      headers: { 'Retry-After': retryAfter },
    }),
  }
}

function problemContent(codes: string[]) {
  const ownCodes = { type: 'object', properties: { code: { type: 'string', enum: codes } } }
  const schema = { allOf: [{ $ref: '#/components/schemas/Problem' }, ownCodes] }
  return { 'application/problem+json': { schema } }
}
