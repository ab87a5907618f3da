openapi: 3.1.0
info:
  title: Test hooks
  version: 1.0.0
  description: >-
    Routes that a test wallet may offer, so that each scenario gets a fresh player. Amounts are
    decimal strings in major units. Ids are opaque, and URL-encoded in paths. A wallet that lacks
    an optional hook answers 404 or 501.
servers:
  - url: http://127.0.0.1:3000/hooks
security:
  - bearer: []
paths:
  /players:
    post:
      operationId: createPlayer
      summary: Create a player with the given balances
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewPlayer' }
            example: { currency: EUR, cash: '100.00', bonus: '0.00' }
      responses:
        '201':
          description: The player exists.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Player' }
              example: { id: p_42, token: player-token }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '422':
          description: The wallet does not offer this currency.
  /players/{id}:
    parameters:
      - $ref: '#/components/parameters/PlayerId'
    get:
      operationId: getBalances
      summary: Read what the player can spend, holds excluded
      responses:
        '200':
          description: Both balances.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Balances' }
              example: { cash: '100.00', bonus: '0.00' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404':
          description: There is no such player.
  /players/{id}/launch:
    parameters:
      - $ref: '#/components/parameters/PlayerId'
    post:
      operationId: launchGame
      summary: Open a game as the operator's site would (optional)
      description: The wallet calls the simulator's `/games/init` before it answers.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Launch' }
            example: { provider: softbet, gameUuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7 }
      responses:
        '200':
          description: The game session is open.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Session' }
              example: { sessionId: 5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11 }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403':
          description: The operator does not let this player launch the game.
        '404': { $ref: '#/components/responses/Absent' }
        '501': { $ref: '#/components/responses/Absent' }
        '502':
          description: The provider refused the launch, or could not be reached.
  /players/{id}/deposit:
    parameters:
      - $ref: '#/components/parameters/PlayerId'
    post:
      operationId: deposit
      summary: Pay cash in as the cashier would (optional)
      description: The wallet reports it to its CRM like any other deposit.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Deposit' }
            example: { amount: '50.00', paymentId: pay-1001 }
      responses:
        '204':
          description: The cash is there.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/Absent' }
        '501': { $ref: '#/components/responses/Absent' }
  /players/{id}/block:
    parameters:
      - $ref: '#/components/parameters/PlayerId'
    post:
      operationId: blockPlayer
      summary: Lock or self-exclude the player (optional)
      responses:
        '204':
          description: The player may no longer stake.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/Absent' }
        '501': { $ref: '#/components/responses/Absent' }
  /players/{id}/expire-sessions:
    parameters:
      - $ref: '#/components/parameters/PlayerId'
    post:
      operationId: expireSessions
      summary: Expire every game session of the player (optional)
      responses:
        '204':
          description: The sessions have expired.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/Absent' }
        '501': { $ref: '#/components/responses/Absent' }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  parameters:
    PlayerId:
      name: id
      in: path
      required: true
      schema: { type: string, minLength: 1 }
      example: p_42
  responses:
    Unauthorized:
      description: The token is missing or wrong.
    Absent:
      description: The wallet does not have this hook.
  schemas:
    Amount:
      type: string
      pattern: '^-?\d+(\.\d+)?$'
    NewPlayer:
      type: object
      required: [currency, cash, bonus]
      properties:
        currency: { type: string }
        cash: { $ref: '#/components/schemas/Amount' }
        bonus: { $ref: '#/components/schemas/Amount' }
    Player:
      type: object
      required: [id]
      properties:
        id: { type: string, minLength: 1 }
        token:
          type: string
          description: What the player presents to a sportsbook when placing a bet.
    Balances:
      type: object
      required: [cash, bonus]
      properties:
        cash: { $ref: '#/components/schemas/Amount' }
        bonus: { $ref: '#/components/schemas/Amount' }
    Deposit:
      type: object
      required: [amount, paymentId]
      properties:
        amount: { $ref: '#/components/schemas/Amount' }
        paymentId: { type: string, minLength: 1, description: A repeat books nothing. }
    Launch:
      type: object
      required: [provider, gameUuid]
      properties:
        provider: { type: string, enum: [softbet, slotegrator] }
        gameUuid: { type: string }
    Session:
      type: object
      required: [sessionId]
      properties:
        sessionId: { type: string, minLength: 1 }
