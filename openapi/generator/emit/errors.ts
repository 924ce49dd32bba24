import type { ErrorCatalog } from '../document.ts'
import type { Operation } from '../operations.ts'

export function emitErrorCatalog(catalog: ErrorCatalog): string {
  const entries = Object.entries(catalog).map(
    ([code, entry]) => `  ${code}: ${JSON.stringify(entry)},`,
  )
  return `export const errorCatalog = {
${entries.join('\n')}
} as const

export type ErrorCode = keyof typeof errorCatalog
`
}

export function emitErrorReference(catalog: ErrorCatalog, operations: Operation[]): string {
  const givenBy = (code: string) => {
    const ids = operations
      .filter(({ errors, redirectErrors }) => code in errors || redirectErrors.includes(code))
      .map(({ id }) => id)
    if (ids.length === 0 || ids.length === operations.length) return 'any route'
    return ids.length > 5 ? `${ids.length} operations` : ids.join(', ')
  }
  const rows = Object.entries(catalog).map(([code, { status, bearerStatus, redirect, detail }]) => {
    const exceptions = operations
      .filter(({ errors }) => ![undefined, status, bearerStatus].includes(errors[code]))
      .map(({ id, errors }) => `${errors[code]} from ${id}`)
    if (bearerStatus) exceptions.unshift(`${bearerStatus} with a bearer token`)
    const statuses = [status, ...exceptions].join('; ')
    return `| \`${code}\` | ${redirect ? '`?error=` on a redirect' : statuses} | ${detail} | ${givenBy(code)} |`
  })
  const waiting = Object.keys(catalog).filter((code) => catalog[code]?.retryAfter)

  return `# Errors

Every error is \`application/problem+json\` (RFC 9457) with \`type\`, \`title\`, \`status\`, \`detail\`, \`code\` and
\`request_id\`. The type is \`urn:keyturn:error:\` and the code. A \`VALIDATION_ERROR\` adds
\`errors: [{ field, message }]\`, \`SECOND_FACTOR_REQUIRED\` adds \`challenge\` and \`methods\`, and
\`REAUTHENTICATION_REQUIRED\` adds \`methods\`. Codes are stable and wording is not.
${waiting.map((code) => `\`${code}\``).join(', ')} carry \`Retry-After\`.

| Refusal | \`WWW-Authenticate\` (RFC 6750) |
|---|---|
| \`TOKEN_EXPIRED\`, \`TOKEN_INVALID\`, \`TOKEN_REVOKED\` | \`Bearer error="invalid_token"\`, and the title as \`error_description\` |
| \`FORBIDDEN\` | \`Bearer error="insufficient_scope"\` |
| Any other 401, such as a wrong password | \`Bearer realm="keyturn"\` |

The server's \`/docs\` page lists the codes of each operation, and so do the SDK's types.

| Code | Status | Meaning | Given by |
|---|---|---|---|
${rows.join('\n')}
`
}
