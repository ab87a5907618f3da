openapi: 3.1.0
info:
  title: UCRM, the adapter's side
  version: 1.0.0
  description: >-
    What UCRM calls at the operator, who chooses the part of each path before `/v1`. After a 5xx, a
    429 or no reply, UCRM tries again 1, 4 and 16 seconds later. Any other 4xx is final. Amounts are
    integers in the currency's smallest unit.
servers:
  - url: http://127.0.0.1:3000
security:
  - signature: []
    timestamp: []
  - signature: []
    timestamp: []
    adapterToken: []
paths:
  /ucrm/v1/bonuses/grant:
    post:
      operationId: grantBonus
      summary: Give a player a bonus
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Grant' }
            example:
              grant_id: 9e4c1b7a-6d2f-4a83-b5c0-1f8e7d6c5b4a
              tenant_id: 2b7e5c90-4f1d-4e36-8a52-7c9d0e1f2a3b
              player_external_id: p_42
              template:
                type: no_deposit
                amount_subunit: 2500
                currency: EUR
                wagering: { multiplier: 20, basis: bonus, max_bet_subunit: 500 }
                expires_at: '2036-07-01T00:00:00Z'
                config: { amount: 2500, currency: EUR }
              granted_by: { kind: manual, ref: support-desk }
      responses:
        '201':
          description: The bonus is credited, or will be when `bonus.credited` is sent.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Granted' }
              example: { platform_bonus_id: b-1001, status: credited }
        '409':
          description: A bonus exists for this `grant_id`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Error' }
              example: { code: DUPLICATE_GRANT, message: This grant has a bonus already. }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /ucrm/v1/bonuses/cancel:
    post:
      operationId: cancelBonus
      summary: Take a bonus away
      description: The adapter sends `bonus.cancelled` once it is done. A bonus that has ended stays as it is.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Cancellation' }
            example:
              grant_id: 9e4c1b7a-6d2f-4a83-b5c0-1f8e7d6c5b4a
              tenant_id: 2b7e5c90-4f1d-4e36-8a52-7c9d0e1f2a3b
              platform_bonus_id: b-1001
              reason: fraud_review
      responses:
        '200':
          description: The bonus is cancelled, or will be.
          content:
            application/json:
              schema:
                type: object
                required: [ok]
                properties:
                  ok: { type: boolean, const: true }
              example: { ok: true }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /ucrm/v1/bonuses/{platform_bonus_id}:
    get:
      operationId: getBonus
      summary: Read a bonus's status and wagering
      description: The signature covers an empty body.
      parameters:
        - name: platform_bonus_id
          in: path
          required: true
          schema: { type: string, minLength: 1 }
          example: b-1001
      responses:
        '200':
          description: The bonus as the operator has it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BonusState' }
              example:
                status: active
                wagering_progress_subunit: 1200
                total_wagered_subunit: 1500
                total_won_from_bonus_subunit: 300
        '404':
          description: There is no such bonus. UCRM does not read the body.
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
components:
  securitySchemes:
    adapterToken: { type: http, scheme: bearer, description: Sent if the operator has set one. }
    timestamp:
      {
        type: apiKey,
        in: header,
        name: X-UCRM-Timestamp,
        description: 'Unix seconds, within 300 s.',
      }
    signature:
      type: apiKey
      in: header
      name: X-UCRM-Signature
      description: >-
        Hex HMAC-SHA256, under the shared secret, of the timestamp, a dot and the body's bytes as
        sent.
  responses:
    Refused:
      description: The call is refused for good, unless the status is 429.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { code: PLAYER_BLOCKED, message: The player may not take bonuses. }
    Failed:
      description: The call failed, and UCRM will try again.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { code: INTERNAL_ERROR, message: The database is unavailable. }
  schemas:
    Id: { type: string, minLength: 1 }
    Subunits: { type: integer, minimum: 0, maximum: 9007199254740991 }
    Problem:
      type: object
      required: [code, message]
      properties:
        code:
          type: string
          description: UCRM knows `PLAYER_BLOCKED`, `DUPLICATE_GRANT` and `TEMPLATE_NOT_SUPPORTED`.
        message: { type: string }
        details: { type: object, additionalProperties: true }
    Error:
      anyOf:
        - $ref: '#/components/schemas/Problem'
        - type: object
          required: [error]
          properties:
            error: { $ref: '#/components/schemas/Problem' }
    Grant:
      type: object
      required: [grant_id, tenant_id, player_external_id, template, granted_by]
      properties:
        grant_id:
          $ref: '#/components/schemas/Id'
          description: The idempotency key. Every webhook about the bonus carries it.
        tenant_id: { $ref: '#/components/schemas/Id' }
        player_external_id: { $ref: '#/components/schemas/Id' }
        template: { $ref: '#/components/schemas/Template' }
        granted_by:
          type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [manual, api, journey, campaign, auto] }
            ref: { type: string }
    Template:
      type: object
      required: [type, amount_subunit, currency, wagering, expires_at, config]
      properties:
        type: { type: string, enum: [free_spins, deposit_match, reload, no_deposit, cashback] }
        amount_subunit:
          $ref: '#/components/schemas/Subunits'
          description: What the bonus is worth.
        currency: { type: string }
        wagering: { $ref: '#/components/schemas/Wagering' }
        expires_at: { type: string, format: date-time }
        config: { $ref: '#/components/schemas/TemplateConfig' }
    Wagering:
      type: object
      required: [multiplier, basis]
      properties:
        multiplier:
          type: number
          minimum: 0
          description: How many times the basis must be staked.
        basis: { type: string, enum: [bonus, bonus_plus_deposit] }
        max_bet_subunit:
          $ref: '#/components/schemas/Subunits'
          description: A larger stake forfeits the bonus.
    TemplateConfig:
      type: object
      description: >-
        `free_spins` has count, value_per_spin, currency and eligible_games. `deposit_match` and
        `reload` have match_percent, cap_amount, deposit_amount and currency. `no_deposit` has amount
        and currency. `cashback` has percent, window_days and min_loss.
      properties:
        count: { type: integer, minimum: 1 }
        value_per_spin: { $ref: '#/components/schemas/Subunits' }
        eligible_games: { type: array, items: { type: string } }
        match_percent: { type: number, minimum: 0 }
        cap_amount: { $ref: '#/components/schemas/Subunits' }
        deposit_amount: { $ref: '#/components/schemas/Subunits' }
        amount: { $ref: '#/components/schemas/Subunits' }
        currency: { type: string }
        percent: { type: number, minimum: 0 }
        window_days: { type: integer, minimum: 1 }
        min_loss: { $ref: '#/components/schemas/Subunits' }
    Granted:
      type: object
      required: [platform_bonus_id, status]
      properties:
        platform_bonus_id: { $ref: '#/components/schemas/Id' }
        status: { type: string, enum: [credited, pending] }
    Cancellation:
      type: object
      required: [grant_id, tenant_id, platform_bonus_id, reason]
      properties:
        grant_id: { $ref: '#/components/schemas/Id' }
        tenant_id: { $ref: '#/components/schemas/Id' }
        platform_bonus_id: { $ref: '#/components/schemas/Id' }
        reason: { type: string }
    BonusState:
      type: object
      required: [status]
      properties:
        status:
          type: string
          enum: [pending, active, completed, forfeited, expired, cancelled]
          description: '`pending` only until the bonus is credited.'
        wagering_progress_subunit:
          type: number
          minimum: 0
          description: The stakes so far, each weighted by its game's contribution.
        total_wagered_subunit: { $ref: '#/components/schemas/Subunits' }
        total_wagered:
          $ref: '#/components/schemas/Subunits'
          description: Another name for `total_wagered_subunit`.
        total_won_from_bonus_subunit: { $ref: '#/components/schemas/Subunits' }
