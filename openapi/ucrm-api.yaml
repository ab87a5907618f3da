openapi: 3.1.0
info:
  title: UCRM, the operator's API
  version: 1.0.0
  description: >-
    What an operator sends to UCRM: events and players' details, under an API key, and bonus and KYC
    webhooks, under a signature. Amounts are integers in the currency's smallest unit. In an
    optional field, null means that the field is absent. A body may be compressed with gzip, deflate
    or br, and may start with a byte order mark. A wrong method gets 405 with `Allow`.
servers:
  - url: http://127.0.0.1:4010
security:
  - apiKey: []
paths:
  /v1/events:
    post:
      operationId: ingestEvent
      summary: Report one thing that a player did
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Event' }
            example:
              event: deposit_confirmed
              external_id: p_42
              timestamp: '2026-06-01T09:30:00Z'
              properties: { amount: 2500, currency: EUR, transaction_id: d-1001 }
      responses:
        '202':
          description: The event is taken, or was taken before under the same key.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: '#/components/schemas/Receipt' }
              example:
                data:
                  ingestion_id: 3c1f7a52-8d0e-4b6a-9f21-5e7d4c3b2a10
                  received_at: '2026-06-01T09:30:00.120Z'
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /v1/events/batch:
    post:
      operationId: ingestBatch
      summary: Report up to 100 events
      description: An invalid event is refused alone, and the others are taken.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Batch' }
            example:
              events:
                - { event: login, external_id: p_42, timestamp: '2026-06-01T09:29:00Z' }
                - event: page_view
                  external_id: p_42
                  timestamp: '2026-06-01T09:29:05Z'
                  properties: { path: /cashier }
      responses:
        '202':
          description: One result for each event, in order.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data:
                    type: object
                    required: [ingested]
                    properties:
                      ingested:
                        type: array
                        items: { $ref: '#/components/schemas/BatchResult' }
              example:
                data:
                  ingested:
                    - { ingestion_id: 3c1f7a52-8d0e-4b6a-9f21-5e7d4c3b2a10, ok: true }
                    - { ingestion_id: null, ok: false, error: EVENT_INVALID }
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /v1/players/identify:
    post:
      operationId: identifyPlayer
      summary: Say who a player is
      description: >-
        Finds the player by `external_id`, email, phone, Telegram id or crypto wallet, in that
        order, and merges the traits in. With no match it promotes the anonymous visitor or creates
        a player. Two matches with different external ids get 409.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Identification' }
            example:
              external_id: p_42
              anonymous_id: visitor-7
              traits: { email: p42@casino.test, phone: '+35620000042', country: MT }
      responses:
        '200':
          description: The player, and how they were found.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: '#/components/schemas/IdentityMatch' }
              example:
                data:
                  player_id: 5d2b8f14-3e6a-4c97-8b10-7a9c1e4f6d23
                  matched_by: created
                  is_new: true
                  merged_anonymous_ids: [visitor-7]
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /v1/adapters/{slug}/webhooks/bonus-events:
    post:
      operationId: receiveBonusEvent
      summary: Report a step in the life of a bonus
      description: >-
        A grant's status only moves forward. An `event_id` counts once for each adapter. An unknown
        slug or grant gets 404, and the sender should try again.
      security:
        - signature: []
          timestamp: []
      parameters:
        - $ref: '#/components/parameters/Slug'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BonusEvent' }
            example:
              event: bonus.credited
              event_id: 7b9d2e64-1a3c-4f58-8c07-2d6e5f4a3b19
              ts: '2026-06-01T09:30:01Z'
              grant_id: 9e4c1b7a-6d2f-4a83-b5c0-1f8e7d6c5b4a
              platform_bonus_id: b-1001
              data: { credited_amount_subunit: 2500, currency: EUR }
      responses:
        '200':
          description: The webhook is received, whether or not it changed the grant.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BonusEventReceipt' }
              example: { received: true, applied: true, new_status: active }
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /v1/adapters/{slug}/webhooks/kyc-events:
    post:
      operationId: receiveKycEvent
      summary: Report a step in a player's verification
      description: >-
        An `event_id` counts once. A step that cannot follow the player's status is received but
        not applied. A tenant whose platform does not run KYC gets 403.
      security:
        - signature: []
          timestamp: []
      parameters:
        - $ref: '#/components/parameters/Slug'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/KycWebhook' }
            example:
              event: kyc.submitted
              event_id: 2c6e9a41-5b7d-4e03-9f28-8d1a3b5c7e90
              ts: '2026-06-01T09:31:00Z'
              player_external_id: p_42
              level: 1
              data: { documents: [id_card] }
      responses:
        '200':
          description: The webhook is received, whether or not it changed the player.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/KycReceipt' }
              example: { received: true, applied: true, new_status: pending }
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
components:
  securitySchemes:
    apiKey: { type: http, scheme: bearer, description: 'A key like `ucrm_pk_<env>_<id>_<secret>`.' }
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
        sent. It may start with `v1=`.
  parameters:
    Slug:
      name: slug
      in: path
      required: true
      schema: { type: string, minLength: 1 }
      example: acme-staging
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: A request that repeats a key gets the first reply, and is not taken again.
      schema: { type: string, minLength: 1, maxLength: 255 }
      example: 5a8f3d21-7c4e-4b90-a6d3-0e1f2a3b4c5d
  responses:
    Error:
      description: The request was refused.
      headers:
        Allow:
          description: With 405, the methods that the path takes.
          schema: { type: string }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { error: { code: FORBIDDEN, message: The API key is not known. } }
    RateLimited:
      description: There were too many requests.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema: { type: integer, minimum: 0 }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { error: { code: RATE_LIMITED, message: Too many requests. } }
  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [code, message]
          properties:
            code:
              type: string
              enum:
                [
                  FORBIDDEN,
                  NOT_FOUND,
                  VALIDATION_ERROR,
                  IDENTITY_CONFLICT,
                  RATE_LIMITED,
                  INTERNAL_ERROR,
                ]
            message: { type: string }
            details: { type: object, additionalProperties: true }
    Text: { type: string, minLength: 1 }
    Id: { type: string, minLength: 1, maxLength: 255 }
    Instant: { type: string, format: date-time }
    DayOrInstant:
      anyOf: [{ $ref: '#/components/schemas/Instant' }, { type: string, format: date }]
    Subunits: { type: integer, minimum: 0, maximum: 9007199254740991 }
    Currency: { type: string, pattern: '^[A-Z][A-Z0-9]{2,9}$' }
    KycLevel:
      anyOf: [{ type: string, minLength: 1 }, { type: integer }]
    LimitPeriod: { type: string, enum: [daily, weekly, monthly] }
    Outcome: { type: string, enum: [won, lost] }
    GameCategory:
      type: string
      description: Anything but slots, live, table, crash, dice or sports is stored as `other`.
    Receipt:
      type: object
      required: [ingestion_id, received_at]
      properties:
        ingestion_id: { type: string, format: uuid }
        received_at: { $ref: '#/components/schemas/Instant' }
    BatchEnvelope:
      type: object
      required: [events]
      properties:
        events: { type: array, minItems: 1, maxItems: 100, items: {} }
    Batch:
      allOf:
        - $ref: '#/components/schemas/BatchEnvelope'
        - type: object
          properties:
            events:
              type: array
              items:
                description: Each should be an `Event`. One that is not gets `EVENT_INVALID`.
                anyOf: [{ $ref: '#/components/schemas/Event' }, {}]
    BatchResult:
      oneOf:
        - type: object
          required: [ingestion_id, ok]
          properties:
            ingestion_id: { type: string, format: uuid }
            ok: { type: boolean, const: true }
        - type: object
          required: [ingestion_id, ok, error]
          properties:
            ingestion_id: { type: 'null' }
            ok: { type: boolean, const: false }
            error: { type: string, const: EVENT_INVALID }
    BonusEvent:
      type: object
      required: [event, event_id, ts, grant_id, platform_bonus_id]
      properties:
        event:
          type: string
          enum:
            [
              bonus.credited,
              bonus.wagered,
              bonus.completed,
              bonus.expired,
              bonus.cancelled,
              bonus.forfeited,
            ]
        event_id:
          $ref: '#/components/schemas/Id'
          description: The same on every try of one event.
        ts: { $ref: '#/components/schemas/Instant' }
        grant_id: { $ref: '#/components/schemas/Id' }
        platform_bonus_id: { $ref: '#/components/schemas/Id' }
        data: { anyOf: [{ $ref: '#/components/schemas/BonusEventData' }, { type: 'null' }] }
    BonusEventData:
      type: object
      properties:
        credited_amount_subunit:
          anyOf: [{ $ref: '#/components/schemas/Subunits' }, { type: 'null' }]
          description: On `bonus.credited`.
        currency:
          anyOf: [{ $ref: '#/components/schemas/Currency' }, { type: 'null' }]
          description: On `bonus.credited`.
        wagered_amount_subunit:
          anyOf: [{ $ref: '#/components/schemas/Subunits' }, { type: 'null' }]
          description: On `bonus.wagered`; the stake.
        weighted_progress_subunit:
          type: [number, 'null']
          minimum: 0
          maximum: 9007199254740991
          description: On `bonus.wagered`; the stake times the game's contribution. A fraction is dropped.
        bet_id: { type: [string, 'null'], description: On `bonus.wagered`. }
        completed_at:
          anyOf: [{ $ref: '#/components/schemas/Instant' }, { type: 'null' }]
          description: On `bonus.completed`.
        total_wagered_subunit:
          anyOf: [{ $ref: '#/components/schemas/Subunits' }, { type: 'null' }]
          description: On `bonus.completed`.
        total_wagered:
          anyOf: [{ $ref: '#/components/schemas/Subunits' }, { type: 'null' }]
          description: Another name for `total_wagered_subunit`.
        total_won_from_bonus_subunit:
          anyOf: [{ $ref: '#/components/schemas/Subunits' }, { type: 'null' }]
          description: On `bonus.completed`.
        reason: { type: [string, 'null'], description: On `bonus.cancelled` and `bonus.forfeited`. }
    BonusEventReceipt:
      type: object
      required: [received, applied, new_status]
      properties:
        received: { type: boolean, const: true }
        applied: { type: boolean }
        new_status: { $ref: '#/components/schemas/GrantStatus' }
        replay: { type: boolean, const: true }
    GrantStatus:
      type: string
      enum: [pending, active, completed, forfeited, expired, cancelled]
    KycWebhook:
      type: object
      required: [event, event_id, ts, player_external_id, level]
      properties:
        event:
          type: string
          enum: [kyc.submitted, kyc.approved, kyc.rejected, kyc.expired, kyc.level_upgraded]
        event_id: { $ref: '#/components/schemas/Id' }
        ts: { $ref: '#/components/schemas/Instant' }
        player_external_id: { $ref: '#/components/schemas/Id' }
        level: { $ref: '#/components/schemas/KycLevel' }
        data:
          type: [object, 'null']
          properties:
            documents: { type: [array, 'null'], items: {}, description: On `kyc.submitted`. }
            expires_at:
              anyOf: [{ $ref: '#/components/schemas/DayOrInstant' }, { type: 'null' }]
              description: On `kyc.approved`.
            reason: { type: [string, 'null'], description: On `kyc.rejected`. }
    KycStatus: { type: string, enum: [none, pending, verified, rejected, expired] }
    KycReceipt:
      type: object
      required: [received, applied, new_status]
      properties:
        received: { type: boolean, const: true }
        applied: { type: boolean }
        new_status: { $ref: '#/components/schemas/KycStatus' }
        replay: { type: boolean, const: true }
    Identification:
      type: object
      description: It needs at least one id or trait.
      properties:
        external_id: { anyOf: [{ $ref: '#/components/schemas/Id' }, { type: 'null' }] }
        anonymous_id: { anyOf: [{ $ref: '#/components/schemas/Id' }, { type: 'null' }] }
        traits: { anyOf: [{ $ref: '#/components/schemas/Traits' }, { type: 'null' }] }
    Traits:
      type: object
      additionalProperties: true
      properties:
        email: { type: [string, 'null'], maxLength: 255 }
        phone:
          type: [string, 'null']
          maxLength: 40
          description: E.164. Spaces, hyphens, dots and brackets are dropped.
        telegram_id:
          { anyOf: [{ type: string, maxLength: 255 }, { type: integer }, { type: 'null' }] }
        first_name: { type: [string, 'null'] }
        last_name: { type: [string, 'null'] }
        country: { type: [string, 'null'] }
        language: { type: [string, 'null'] }
        wallet:
          type: [object, 'null']
          required: [network, address]
          properties:
            network: { $ref: '#/components/schemas/Id' }
            address: { $ref: '#/components/schemas/Id' }
        custom: { type: [object, 'null'], additionalProperties: true }
    IdentityMatch:
      type: object
      required: [player_id, matched_by, is_new, merged_anonymous_ids]
      properties:
        player_id: { type: string, format: uuid }
        matched_by:
          type: string
          enum: [external_id, email, phone, telegram_id, wallet, created, promoted_anonymous]
        is_new: { type: boolean }
        merged_anonymous_ids: { type: array, items: { type: string } }
    EventEnvelope:
      type: object
      additionalProperties: true
      required: [event, external_id, timestamp]
      properties:
        event: { $ref: '#/components/schemas/Id' }
        external_id:
          $ref: '#/components/schemas/Id'
          description: The operator's id for the player.
        anonymous_id: { anyOf: [{ $ref: '#/components/schemas/Id' }, { type: 'null' }] }
        timestamp: { $ref: '#/components/schemas/Instant' }
        properties: { type: [object, 'null'], additionalProperties: true }
        context: { type: [object, 'null'], additionalProperties: true }
    Event:
      allOf:
        - $ref: '#/components/schemas/EventEnvelope'
        - oneOf:
            - $ref: '#/components/schemas/PageViewEvent'
            - $ref: '#/components/schemas/ClickEvent'
            - $ref: '#/components/schemas/KycSubmittedEvent'
            - $ref: '#/components/schemas/KycApprovedEvent'
            - $ref: '#/components/schemas/KycRejectedEvent'
            - $ref: '#/components/schemas/KycExpiredEvent'
            - $ref: '#/components/schemas/KycUpgradedEvent'
            - $ref: '#/components/schemas/ExclusionSetEvent'
            - $ref: '#/components/schemas/ExclusionLiftedEvent'
            - $ref: '#/components/schemas/LimitSetEvent'
            - $ref: '#/components/schemas/LimitReachedEvent'
            - $ref: '#/components/schemas/SessionLimitEvent'
            - $ref: '#/components/schemas/RealityCheckEvent'
            - $ref: '#/components/schemas/CooldownEvent'
            - $ref: '#/components/schemas/DepositEvent'
            - $ref: '#/components/schemas/WithdrawalEvent'
            - $ref: '#/components/schemas/PaymentFailedEvent'
            - $ref: '#/components/schemas/BetPlacedEvent'
            - $ref: '#/components/schemas/BetSettledEvent'
            - $ref: '#/components/schemas/SportBetPlacedEvent'
            - $ref: '#/components/schemas/SportBetSettledEvent'
            - $ref: '#/components/schemas/PlainEvent'
            - $ref: '#/components/schemas/CustomEvent'
    PageViewEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [page_view] }
        properties:
          type: object
          required: [path]
          properties:
            path: { $ref: '#/components/schemas/Text' }
    ClickEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [click] }
        properties:
          type: object
          required: [target]
          properties:
            target: { $ref: '#/components/schemas/Text' }
    KycSubmittedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [kyc_submitted] }
        properties:
          type: object
          required: [level]
          properties:
            level: { $ref: '#/components/schemas/KycLevel' }
            documents: { type: [array, 'null'], items: {} }
    KycApprovedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [kyc_approved] }
        properties:
          type: object
          required: [level]
          properties:
            level: { $ref: '#/components/schemas/KycLevel' }
            expires_at: { anyOf: [{ $ref: '#/components/schemas/DayOrInstant' }, { type: 'null' }] }
    KycRejectedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [kyc_rejected] }
        properties:
          type: object
          required: [level, reason]
          properties:
            level: { $ref: '#/components/schemas/KycLevel' }
            reason: { $ref: '#/components/schemas/Text' }
    KycExpiredEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [kyc_expired] }
        properties:
          type: object
          required: [level]
          properties:
            level: { $ref: '#/components/schemas/KycLevel' }
    KycUpgradedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [kyc_level_upgraded] }
        properties:
          type: object
          required: [from_level, to_level]
          properties:
            from_level: { $ref: '#/components/schemas/KycLevel' }
            to_level: { $ref: '#/components/schemas/KycLevel' }
    ExclusionSetEvent:
      type: object
      additionalProperties: true
      required: [event]
      properties:
        event: { type: string, enum: [self_exclusion_set] }
        properties:
          type: [object, 'null']
          properties:
            until: { anyOf: [{ $ref: '#/components/schemas/DayOrInstant' }, { type: 'null' }] }
            reason: { type: [string, 'null'] }
    ExclusionLiftedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [self_exclusion_lifted] }
        properties:
          type: object
          required: [reason]
          properties:
            reason: { $ref: '#/components/schemas/Text' }
    LimitSetEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [deposit_limit_set, loss_limit_set] }
        properties:
          type: object
          required: [kind, amount, currency]
          properties:
            kind: { $ref: '#/components/schemas/LimitPeriod' }
            amount: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
    LimitReachedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [deposit_limit_reached, loss_limit_reached] }
        properties:
          type: object
          required: [kind, attempted_amount, currency]
          properties:
            kind: { $ref: '#/components/schemas/LimitPeriod' }
            attempted_amount: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
    SessionLimitEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [session_limit_warning, session_limit_exceeded] }
        properties:
          type: object
          required: [minutes_used]
          properties:
            minutes_used: { type: number, minimum: 0 }
    RealityCheckEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [reality_check] }
        properties:
          type: object
          required: [triggered_at]
          properties:
            triggered_at: { $ref: '#/components/schemas/Instant' }
            acknowledged: { type: [boolean, 'null'] }
    CooldownEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [cooldown_entered] }
        properties:
          type: object
          required: [duration_minutes]
          properties:
            duration_minutes: { type: number, minimum: 0 }
    DepositEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [deposit_initiated, deposit_confirmed] }
        properties:
          type: object
          required: [amount, currency, transaction_id]
          properties:
            amount: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
            transaction_id: { $ref: '#/components/schemas/Text' }
            payment_method: { type: [string, 'null'] }
    WithdrawalEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [withdrawal_requested, withdrawal_confirmed] }
        properties:
          type: object
          required: [amount, currency, transaction_id]
          properties:
            amount: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
            transaction_id: { $ref: '#/components/schemas/Text' }
    PaymentFailedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [deposit_failed, withdrawal_failed] }
        properties:
          type: object
          required: [transaction_id, reason]
          properties:
            transaction_id: { $ref: '#/components/schemas/Text' }
            reason: { $ref: '#/components/schemas/Text' }
    BetPlacedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [bet_placed] }
        properties:
          type: object
          required: [amount, currency, bet_id, game_id, game_category]
          properties:
            amount: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
            bet_id: { $ref: '#/components/schemas/Text' }
            game_id: { $ref: '#/components/schemas/Text' }
            game_category: { $ref: '#/components/schemas/GameCategory' }
    BetSettledEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [bet_settled] }
        properties:
          type: object
          required: [amount, payout, currency, bet_id, game_id, game_category, outcome]
          properties:
            amount: { $ref: '#/components/schemas/Subunits' }
            payout: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
            bet_id: { $ref: '#/components/schemas/Text' }
            game_id: { $ref: '#/components/schemas/Text' }
            game_category: { $ref: '#/components/schemas/GameCategory' }
            outcome: { $ref: '#/components/schemas/Outcome' }
    SportBetPlacedEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [sport_bet_placed] }
        properties:
          type: object
          required: [amount, currency, bet_id, sport, bet_type, odds, event_ref]
          properties:
            amount: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
            bet_id: { $ref: '#/components/schemas/Text' }
            sport: { $ref: '#/components/schemas/Text' }
            bet_type: { type: string, enum: [single, accumulator, system] }
            odds: { type: string, pattern: '^\d+(\.\d+)?$' }
            event_ref: { $ref: '#/components/schemas/Text' }
    SportBetSettledEvent:
      type: object
      additionalProperties: true
      required: [event, properties]
      properties:
        event: { type: string, enum: [sport_bet_settled] }
        properties:
          type: object
          required: [amount, payout, currency, bet_id, outcome]
          properties:
            amount: { $ref: '#/components/schemas/Subunits' }
            payout: { $ref: '#/components/schemas/Subunits' }
            currency: { $ref: '#/components/schemas/Currency' }
            bet_id: { $ref: '#/components/schemas/Text' }
            outcome: { $ref: '#/components/schemas/Outcome' }
    PlainEvent:
      type: object
      additionalProperties: true
      description: The canonical events that need no properties.
      required: [event]
      properties:
        event:
          type: string
          enum:
            [
              signup,
              login,
              logout,
              session_start,
              session_end,
              bet_won,
              bet_lost,
              sport_bet_voided,
              sport_cashout,
              bonus_claimed,
              bonus_wagered,
              bonus_completed,
              bonus_expired,
              email_sent,
              email_opened,
              email_clicked,
              email_bounced,
              sms_sent,
              sms_clicked,
              push_sent,
              push_opened,
            ]
    CustomEvent:
      type: object
      additionalProperties: true
      description: The operator's own event, with any properties.
      required: [event]
      properties:
        event: { type: string, pattern: '^custom_.' }
