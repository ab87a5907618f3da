openapi: 3.1.0
info:
  title: SoftBet, the operator's API
  version: 1.0.0
  description: What an operator calls at SoftBet. Every request is signed.
servers:
  - url: http://127.0.0.1:4010
security:
  - apiKey: []
    timestamp: []
    nonce: []
    signature: []
paths:
  /api/v1/self-validate:
    post:
      operationId: selfValidate
      summary: Check a signature, and do nothing else
      responses:
        '200':
          description: The signature is right.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { type: object }
              example: { ok: true, data: {} }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/games/init:
    post:
      operationId: launchGame
      summary: Open a real-money game session
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/LaunchRequest' }
            example:
              game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
              player_id: p_42
              player_name: Player 42
              currency: EUR
          application/json:
            schema: { $ref: '#/components/schemas/LaunchRequest' }
      responses:
        '200':
          description: The session, and the URL that shows the game.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { $ref: '#/components/schemas/Launch' }
              example:
                ok: true
                data:
                  session_id: 5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11
                  url: http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-API-Key, description: The whole key. }
    timestamp:
      { type: apiKey, in: header, name: X-Timestamp, description: 'Unix seconds, within 300 s.' }
    nonce:
      { type: apiKey, in: header, name: X-Nonce, description: '8 to 32 characters, used once.' }
    signature:
      type: apiKey
      in: header
      name: X-Sign
      description: >-
        Hex HMAC-SHA1, under the secret, of the query (GET) or the body (POST) and the three other
        headers, sorted by name and form-encoded.
  responses:
    Error:
      description: The request was refused.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { ok: false, error: { code: hmac_bad_sign, message: The signature is wrong. } }
  schemas:
    Error:
      type: object
      required: [ok, error]
      properties:
        ok: { type: boolean, const: false }
        error:
          type: object
          required: [code, message]
          properties:
            code: { type: string }
            message: { type: string }
            details: { type: object, additionalProperties: true }
    LaunchRequest:
      type: object
      required: [game_uuid, player_id, player_name, currency]
      properties:
        game_uuid: { type: string, minLength: 1 }
        player_id: { type: string, minLength: 1, maxLength: 255 }
        player_name: { type: string, minLength: 1, maxLength: 80 }
        currency: { type: string, pattern: '^[A-Z]{3,5}$' }
        return_url: { type: string }
        language: { type: string, pattern: '^([a-z]{2})?$' }
        device: { type: string, enum: [desktop, mobile] }
    Launch:
      type: object
      required: [session_id, url]
      properties:
        session_id: { type: string }
        url: { type: string }
