openapi: 3.1.0
info:
  title: Slotegrator, the wallet's side
  version: 1.0.0
  description: >-
    The one URL that Slotegrator calls for every balance query and every movement of money. The
    wallet has three seconds to answer, and answers HTTP 200 whether it accepts or refuses.
servers:
  - url: http://127.0.0.1:3000
security:
  - signature: []
paths:
  /slotegrator:
    post:
      operationId: callback
      summary: Read the balance, or apply a bet, win, refund or rollback
      description: The operator chooses the path. Unknown fields are signed too, and must be tolerated.
      parameters:
        - name: X-Merchant-Id
          in: header
          required: true
          schema: { type: string, minLength: 1 }
          example: merchant-1
        - name: X-Timestamp
          in: header
          required: true
          description: Unix seconds, within 30 s of the wallet's clock.
          schema: { type: string, pattern: '^\d+$' }
          example: '1780000000'
        - name: X-Nonce
          in: header
          required: true
          schema: { type: string, minLength: 1 }
          example: 0123456789abcdef
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/Callback' }
            # No `encoding` for the rollback's list: given deepObject, Prism refuses every list of objects.
            example:
              action: bet
              player_id: p_42
              currency: EUR
              amount: '1.50'
              game_uuid: 3c1f0e5d7b9a4c2e8f6d0b1a3c5e7f9d2b4a6c8e
              transaction_id: 8d1f6c0b5a9e4d7c8b3a2f1e0d9c8b7a
              session_id: session-1
              type: bet
              round_id: round-1
              finished: '0'
      responses:
        '200':
          description: The wallet's decision.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Reply' }
              example: { balance: 98.5, transaction_id: w-1001 }
components:
  securitySchemes:
    signature:
      type: apiKey
      in: header
      name: X-Sign
      description: >-
        Hex HMAC-SHA1, under the merchant key, of the fields and the three other headers, sorted by
        top-level name and encoded as by PHP's `http_build_query`. Nested keys keep their order.
  schemas:
    Decimal:
      type: string
      pattern: '^-?\d+(\.\d+)?$'
    BetType:
      type: string
      enum: [bet, tip, freespin]
    WinType:
      type: string
      enum:
        - win
        - jackpot
        - freespin
        - bonus
        - promo
        - prize_drop
        - tournament
        - loyalty_win
        - unaccounted_promo
        - pragmatic_prize_drop
        - pragmatic_tournament
    TransactionType:
      anyOf:
        - $ref: '#/components/schemas/BetType'
        - $ref: '#/components/schemas/WinType'
        - { type: string, const: rollback }
    Callback:
      type: object
      required: [action, player_id, currency]
      properties:
        action: { type: string, enum: [balance, bet, win, refund, rollback] }
        player_id: { type: string }
        currency: { type: string }
        session_id:
          type: string
          description: The id that the operator chose at launch. `balance` may come without it.
        game_uuid:
          type: string
          description: On every action but `balance`. It may name a game that the operator has never seen.
        transaction_id:
          type: string
          description: On every action but `balance`. The idempotency key.
        amount:
          $ref: '#/components/schemas/Decimal'
          description: On bets, wins and refunds. Zero is valid.
        type:
          $ref: '#/components/schemas/TransactionType'
          description: On bets, wins and rollbacks. A refund may carry its bet's type.
        round_id: { type: string }
        finished:
          type: string
          enum: ['0', '1']
          description: Whether the round is over. Not every game sends it.
        freespin_id:
          type: string
          description: On the bets and wins of a free-spin campaign.
        quantity:
          type: string
          pattern: '^\d+$'
          description: The spins left in that campaign.
        bet_transaction_id:
          type: string
          description: On refunds. The wallet may never have seen this bet.
        rollback_transactions:
          type: array
          description: On rollbacks, as `rollback_transactions[0][action]=bet&…`.
          items: { $ref: '#/components/schemas/RollbackEntry' }
        provider_round_id:
          type: string
          description: On some rollbacks.
        transaction_datetime:
          type: string
          pattern: '^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{6}$'
          description: On money actions, for merchants who opt in. In UTC, with microseconds.
        casino_request_retry_count:
          type: string
          pattern: '^\d+$'
          description: On money actions, for merchants who opt in. It differs from try to try, and is always 0 on a bet.
    RollbackEntry:
      type: object
      required: [action, amount, transaction_id, type]
      properties:
        action: { type: string, enum: [bet, win, refund] }
        amount: { $ref: '#/components/schemas/Decimal' }
        transaction_id: { type: string }
        type: { $ref: '#/components/schemas/TransactionType' }
    Reply:
      oneOf:
        - $ref: '#/components/schemas/Success'
        - $ref: '#/components/schemas/Refusal'
    Success:
      type: object
      required: [balance]
      properties:
        balance:
          type: number
          description: The balance after the call.
        transaction_id:
          type: [string, 'null']
          description: The wallet's own id. Needed on every action but `balance`.
        rollback_transactions:
          type: [array, 'null']
          description: Needed on a rollback. Every id that it listed, known to the wallet or not.
          items: { type: string }
        error_code: { type: 'null' }
    Refusal:
      type: object
      required: [error_code, error_description]
      properties:
        error_code: { $ref: '#/components/schemas/RefusalCode' }
        error_description: { type: string }
    RefusalCode:
      type: string
      description: '`INSUFFICIENT_FUNDS` for a bet above the balance; `INTERNAL_ERROR` for all else.'
      enum: [INSUFFICIENT_FUNDS, INTERNAL_ERROR]
