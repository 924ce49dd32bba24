import { operations } from '../generated/operations.ts'
import type { IssuerMetadata } from '../generated/schemas.ts'

/** RFC 9068 wants a client in every access token, and Keyturn issues them only on its own behalf. */
export const CLIENT_ID = 'keyturn'

/** What leads a verifier from an issuer to its keys. It offers no OAuth flow, since there is none. */
export function describeIssuer(issuer: string): IssuerMetadata {
  return {
    issuer,
    jwks_uri: `${issuer}${operations.getJwks.path}`,
    response_types_supported: [],
    grant_types_supported: [],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: ['ES256'],
  }
}
