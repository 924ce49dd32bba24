import type { Operation } from '../operations.ts'
import { indent } from '../zod.ts'
import { parametersIn } from './validators.ts'

const json = JSON.stringify

/** The server's `createRoute` definitions, over the schemas of the operation table at `table`. */
export function emitRoutes(operations: Operation[], table: string): string {
  return `import { createRoute, type RouteConfig } from '@hono/zod-openapi'
import { type OperationId, operations } from '${table}'

export const routes: Record<OperationId, RouteConfig> = {
${indent(operations.map(emitRoute).join('\n'))}
}
`
}

function emitRoute(operation: Operation): string {
  const { id, body, response } = operation
  const content = (mediaType: string, part: string) =>
    `content: { ${json(mediaType)}: { schema: operations.${id}.${part} } }`
  const request = [
    parametersIn(operation, 'path') && `params: operations.${id}.params`,
    parametersIn(operation, 'query') && `query: operations.${id}.query`,
    parametersIn(operation, 'header') && `headers: operations.${id}.headers`,
    body && `body: { required: ${body.required}, ${content('application/json', 'body')} }`,
  ]
  const success = [
    `description: ${json(operation.summary)}`,
    response.mediaType && content(response.mediaType, 'response'),
  ]
  return `${id}: createRoute({
  method: ${json(operation.method)},
  path: ${json(operation.path)},
  request: { ${request.filter(Boolean).join(', ')} },
  responses: { ${response.status}: { ${success.filter(Boolean).join(', ')} } },
}),`
}
