jwks:
  get:
    operationId: getJwks
    tags: [Service]
    summary: Get the public keys that verify access tokens
    security: []
    x-rate-limit: none
    responses:
      "200":
        description: The keys. They may be cached for five minutes.
        content:
          application/json:
            schema: { $ref: "../schemas/service.yaml#/Jwks" }

openIdConfiguration:
  get:
    operationId: getOpenIdConfiguration
    tags: [Service]
    summary: Get the issuer's metadata, where OpenID Connect libraries look for it
    security: []
    x-rate-limit: none
    responses:
      "200":
        description: The metadata. It may be cached for five minutes.
        content:
          application/json:
            schema: { $ref: "../schemas/service.yaml#/IssuerMetadata" }

authorizationServerMetadata:
  get:
    operationId: getAuthorizationServerMetadata
    tags: [Service]
    summary: Get the issuer's metadata, where RFC 8414 puts it
    security: []
    x-rate-limit: none
    responses:
      "200":
        description: The metadata. It may be cached for five minutes.
        content:
          application/json:
            schema: { $ref: "../schemas/service.yaml#/IssuerMetadata" }

health:
  get:
    operationId: getHealth
    tags: [Service]
    summary: Whether the process is alive
    security: []
    x-rate-limit: none
    responses:
      "200":
        description: It is.
        content:
          application/json:
            schema: { $ref: "../schemas/service.yaml#/Health" }

readiness:
  get:
    operationId: getReadiness
    tags: [Service]
    summary: Whether the server can reach its database
    security: []
    x-rate-limit: none
    responses:
      "200":
        description: It can.
        content:
          application/json:
            schema: { $ref: "../schemas/service.yaml#/Health" }
