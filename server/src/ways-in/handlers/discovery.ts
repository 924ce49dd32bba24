import { describeIssuer } from '#openapi/runtime/issuer.ts'
import type { ApiHandlers } from '../http/api.ts'
import type { Exchange } from '../http/exchange.ts'

function getMetadata(_: unknown, { services, headers }: Exchange) {
  headers['Cache-Control'] = 'public, max-age=300'
  headers['Access-Control-Allow-Origin'] ??= '*'
  return describeIssuer(services.config.publicUrl)
}

export const discoveryHandlers = {
  getOpenIdConfiguration: getMetadata,
  getAuthorizationServerMetadata: getMetadata,
} satisfies Partial<ApiHandlers>
