openapi: 3.1.0
info:
  title: BetMakers, the back office
  version: 1.0.0
  description: >-
    What an operator calls to look up and cancel bets. The GraphQL schema behind `/query` is in
    betmakers-back-office.graphql. A body may be compressed with gzip, deflate or br, and may start
    with a byte order mark. A wrong method gets 405 with `Allow`.
servers:
  - url: http://127.0.0.1:4010
paths:
  /oauth2/token:
    post:
      operationId: issueToken
      summary: Trade the back office's client credentials for an access token
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TokenRequest' }
            example: { grant_type: client_credentials, client_id: bo1, client_secret: s2 }
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/TokenRequest' }
            example: { grant_type: client_credentials, client_id: bo1, client_secret: s2 }
      responses:
        '200':
          description: The token to send to `/query`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Token' }
              example:
                { access_token: 6f1c0b7e9a2d, expires_in: 3600, token_type: bearer, scope: null }
        '400':
          description: The request is malformed, or asks for another kind of grant.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/TokenError'
                  - $ref: '#/components/schemas/QueryFailure'
              example: { error: unsupported_grant_type, error_description: Use client_credentials. }
        '401':
          description: The client id or secret is wrong.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TokenError' }
              example:
                { error: invalid_client, error_description: The client id or secret is wrong. }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /query:
    post:
      operationId: query
      summary: Run a GraphQL query or mutation
      security:
        - clientId: []
          accessToken: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/QueryRequest' }
            example:
              query: 'query Recent { getBets(input: {tenant: {ids: []}}) { bets { id } pagination { last_id count } } }'
              operationName: Recent
      responses:
        '200':
          description: The operation ran. A field that failed is listed in `errors`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/QueryResult' }
              example:
                data:
                  getBets:
                    bets: [{ id: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16 }]
                    pagination: { last_id: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16, count: 1 }
        '400':
          description: The body or the query is malformed, does not fit the schema, or is too large or deep.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/QueryFailure' }
              example:
                errors: [{ message: The query is empty., extensions: { code: BAD_REQUEST } }]
        '401':
          description: The key or the token is missing, wrong or expired.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/QueryFailure' }
              example:
                errors:
                  [
                    {
                      message: The access token has expired.,
                      extensions: { code: UNAUTHENTICATED },
                    },
                  ]
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
components:
  securitySchemes:
    clientId:
      type: apiKey
      in: header
      name: X-API-Key
      description: The back office's client id.
    accessToken:
      type: apiKey
      in: header
      name: Authorization
      description: A token from `/oauth2/token`, after `Bearer` in either case, or bare.
  responses:
    Error:
      description: The request was refused before it was read, or the server failed.
      headers:
        Allow:
          description: With 405, the methods that the path takes.
          schema: { type: string }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/QueryFailure' }
          example:
            errors: [{ message: The body is larger than 1 MiB., extensions: { code: BAD_REQUEST } }]
  schemas:
    TokenRequest:
      type: object
      required: [grant_type, client_id, client_secret]
      properties:
        grant_type: { type: string, const: client_credentials }
        client_id: { type: string }
        client_secret: { type: string }
    Token:
      type: object
      required: [access_token, expires_in, token_type]
      properties:
        access_token: { type: string, minLength: 1 }
        expires_in: { type: integer, minimum: 0, description: Seconds. }
        token_type: { type: string, const: bearer }
        scope: { type: [string, 'null'] }
    TokenError:
      type: object
      required: [error, error_description]
      properties:
        error: { type: string, enum: [invalid_request, invalid_client, unsupported_grant_type] }
        error_description: { type: string }
    QueryRequest:
      type: object
      required: [query]
      properties:
        query: { type: string }
        operationName: { type: [string, 'null'] }
        variables: { type: [object, 'null'], additionalProperties: true }
    QueryResult:
      type: object
      properties:
        data: { type: [object, 'null'], additionalProperties: true }
        errors: { $ref: '#/components/schemas/QueryErrors' }
    QueryFailure:
      type: object
      required: [errors]
      properties:
        errors: { $ref: '#/components/schemas/QueryErrors' }
    QueryErrors:
      type: array
      minItems: 1
      items:
        type: object
        required: [message]
        properties:
          message: { type: string }
          locations:
            type: array
            items:
              type: object
              required: [line, column]
              properties:
                line: { type: integer }
                column: { type: integer }
          path: { type: array, items: { type: [string, integer] } }
          extensions:
            type: object
            properties:
              code: { type: string }
