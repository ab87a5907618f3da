openapi: 3.1.0
info:
  title: SoftBet, the wallet's side
  version: 1.0.0
  description: >-
    The one URL that SoftBet calls for every balance query and every movement of money. The wallet
    has two seconds to answer, and answers HTTP 200 whether it accepts or refuses.
servers:
  - url: http://127.0.0.1:3000
security:
  - signature: []
paths:
  /softbet:
    post:
      operationId: callback
      summary: Read the balance, or apply a bet, win, refund or rollback
      description: The operator chooses the path. Unknown fields are signed too, and must be tolerated.
      parameters:
        - name: X-API-Key
          in: header
          required: true
          description: The key's prefix only.
          schema: { type: string, pattern: '^bc_live_[0-9a-f]{8}$' }
          example: bc_live_0a1b2c3d
        - name: X-Timestamp
          in: header
          required: true
          description: Unix seconds.
          schema: { type: string, pattern: '^\d+$' }
          example: '1780000000'
        - name: X-Nonce
          in: header
          required: true
          schema: { type: string, minLength: 8, maxLength: 32 }
          example: 0123456789abcdef
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/Callback' }
            example:
              action: bet
              session_id: 5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11
              player_id: p_42
              currency: EUR
              amount: '1.50'
              transaction_id: 8d1f6c0b5a9e4d7c8b3a2f1e0d9c8b7a
              round_id: round-1
              gameplay_final: 'false'
              finished: 'false'
      responses:
        '200':
          description: The wallet's decision.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Reply' }
              example: { status: RC_OK, balance: '98.50', currency: EUR, transaction_id: w-1001 }
components:
  securitySchemes:
    signature:
      type: apiKey
      in: header
      name: X-Sign
      description: >-
        Hex HMAC-SHA1, under the secret, of the fields and the three other headers, sorted by name
        and form-encoded.
  schemas:
    Decimal:
      type: string
      pattern: '^-?\d+(\.\d+)?$'
    Flag:
      type: string
      enum: ['true', 'false']
    Callback:
      type: object
      required: [action, session_id, player_id, currency]
      properties:
        action: { type: string, enum: [balance, bet, win, refund, rollback] }
        session_id: { type: string }
        player_id: { type: string }
        currency: { type: string }
        amount:
          $ref: '#/components/schemas/Decimal'
          description: On every action but `balance`. Zero is valid.
        transaction_id:
          type: string
          description: On every action but `balance`. The idempotency key.
        round_id:
          type: string
          description: On bets and wins.
        parent_transaction_id:
          type: string
          description: On refunds and rollbacks; names what is reversed.
        gameplay_final: { $ref: '#/components/schemas/Flag' }
        finished: { $ref: '#/components/schemas/Flag' }
    Reply:
      oneOf:
        - $ref: '#/components/schemas/Success'
        - $ref: '#/components/schemas/Refusal'
    Success:
      type: object
      required: [status, balance]
      properties:
        status: { type: string, const: RC_OK }
        balance:
          $ref: '#/components/schemas/Decimal'
          description: The balance after the call.
        currency: { type: string }
        transaction_id:
          type: [string, 'null']
          maxLength: 160
          description: The wallet's own id. Needed on every action but `balance`.
    Refusal:
      type: object
      required: [status]
      properties:
        status: { $ref: '#/components/schemas/RefusalCode' }
        error_description: { type: [string, 'null'] }
    RefusalCode:
      type: string
      enum:
        - RC_ERROR_UNKNOWN
        - RC_INVALID_REQUEST
        - RC_INVALID_AMOUNT
        - RC_INVALID_CURRENCY
        - RC_CURRENCY_NOT_SUPPORTED
        - RC_OPERATION_NOT_ALLOWED
        - RC_SESSION_NOT_FOUND
        - RC_SESSION_EXPIRED
        - RC_PLAYER_NOT_FOUND
        - RC_PLAYER_LOCKED
        - RC_INSUFFICIENT_FUNDS
        - RC_BET_LIMIT_EXCEEDED
        - RC_GAME_NOT_FOUND
        - RC_GAME_DISABLED
        - RC_TRANSACTION_ALREADY_EXISTS
        - RC_TRANSACTION_DOES_NOT_EXIST
        - RC_ERROR_DUPLICATE_TRANSACTION
