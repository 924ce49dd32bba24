Health:
  type: object
  required: [status]
  properties:
    status: { type: string, enum: [ok] }

Jwks:
  type: object
  required: [keys]
  properties:
    keys:
      type: array
      items:
        type: object
        required: [kty, crv, x, y, kid, alg, use]
        properties:
          kty: { type: string, enum: [EC] }
          crv: { type: string, enum: [P-256] }
          x: { type: string }
          y: { type: string }
          kid: { type: string }
          alg: { type: string, enum: [ES256] }
          use: { type: string, enum: [sig] }

IssuerMetadata:
  description: >-
    Enough for a verifier to find the keys. Keyturn has no OAuth endpoints and issues no ID tokens.
  type: object
  required:
    - issuer
    - jwks_uri
    - response_types_supported
    - grant_types_supported
    - subject_types_supported
    - id_token_signing_alg_values_supported
  properties:
    issuer: { type: string, description: The `iss` of access tokens. }
    jwks_uri: { type: string }
    response_types_supported: { type: array, items: { type: string } }
    grant_types_supported: { type: array, items: { type: string } }
    subject_types_supported: { type: array, items: { type: string } }
    id_token_signing_alg_values_supported:
      description: The algorithm of access tokens, under the name that verifiers look for.
      type: array
      items: { type: string }
