openapi: 3.1.0
info:
  title: Play API
  version: 1.0.0
  description:
    What the slot and the bet slip call. It serves those two pages alone, and changes with them.
    Scripts should use the control API. Amounts are decimal strings in major units.
servers:
  - url: http://127.0.0.1:4010
security: []
paths:
  /play/{sandbox}/slot:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: playSlot
      summary: Make a move in the slot
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/SlotMove' }
            example: { pass: 4be1c7d2a9f04c3e, move: spin, stake: '1.00', force: loss }
      responses:
        '200':
          description: What happened, whatever the wallet said.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SlotResult' }
              example:
                calls: [{ label: Bet, amount: '1.00', outcome: accepted, balance: '99.00' }]
                spins: [{ line: [0, 3, 1, 1, 4], matched: 0, win: '0.00' }]
                won: '0.00'
                balance: '99.00'
                freeSpins: 0
                vouchers: 0
        4XX: { $ref: '#/components/responses/Refused' }
  /play/{sandbox}/slip:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: playSlip
      summary: Make a move on the bet slip
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/SlipMove' }
            example: { pass: 4be1c7d2a9f04c3e, move: place, stake: '1.00', selections: [r1] }
      responses:
        '200':
          description: What happened, whatever the wallet said.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SlipResult' }
              example:
                calls: [{ label: Place, amount: '1.00', outcome: accepted }]
                bets: []
                balance: '99.00'
        4XX: { $ref: '#/components/responses/Refused' }
components:
  parameters:
    Sandbox:
      name: sandbox
      in: path
      required: true
      schema: { type: string }
      example: default
  responses:
    Refused:
      description:
        400 bad input, 403 a pass that is unknown or has expired, 409 not in this state, 429 too
        many moves.
      content:
        application/json:
          schema:
            type: object
            required: [message]
            properties: { message: { type: string } }
          example: { message: This game has ended. Open it again. }
  schemas:
    Opening:
      type: object
      description: What the page behind a launch URL is served with.
      required: [kind, pass, title, provider, currency, stakes]
      properties:
        kind: { type: string, enum: [slot, slip] }
        pass: { type: string, description: Lets the page play as this one player. }
        title: { type: string }
        provider: { type: string }
        currency: { type: string }
        stakes: { type: array, items: { type: string } }
        player: { type: string, description: Absent for a demo. }
        returnUrl: { type: string }
        bonusPrices:
          type: array
          items: { type: string }
          description: For each stake, where the game has a bonus buy.
        selections: { type: array, items: { $ref: '#/components/schemas/Selection' } }
    Selection:
      type: object
      required: [id, kind, event, name, odds]
      properties:
        id: { type: string }
        kind: { type: string, enum: [racing, sport] }
        event: { type: string }
        name: { type: string }
        odds: { type: string }
    SlotMove:
      type: object
      required: [pass, move, stake]
      additionalProperties: false
      properties:
        pass: { type: string, maxLength: 100 }
        move: { type: string, enum: [refresh, spin, buy-bonus, free-spin, voucher] }
        stake: { type: string, maxLength: 100 }
        force: { type: string, enum: [win, loss, refund, duplicate] }
    SlipMove:
      type: object
      required: [pass, move]
      additionalProperties: false
      properties:
        pass: { type: string, maxLength: 100 }
        move: { type: string, enum: [refresh, place, win, lose, cash-out, refund, duplicate] }
        stake: { type: string, maxLength: 100 }
        selections: { type: array, maxItems: 10, items: { type: string, maxLength: 100 } }
        betId: { type: string, maxLength: 1000 }
    Call:
      type: object
      required: [label, outcome]
      properties:
        label: { type: string }
        outcome: { type: string, enum: [accepted, refused, failed] }
        amount: { type: string }
        code: { type: string, description: "The wallet's code, or the provider's reason." }
        balance: { type: string }
    Spin:
      type: object
      required: [line, matched, win]
      properties:
        line: { type: array, items: { type: integer }, description: The symbol on each reel. }
        matched: { type: integer, description: How many reels pay. }
        win: { type: string }
    SlotResult:
      type: object
      required: [calls, spins, won, freeSpins, vouchers]
      properties:
        calls: { type: array, items: { $ref: '#/components/schemas/Call' } }
        spins: { type: array, items: { $ref: '#/components/schemas/Spin' } }
        won: { type: string }
        balance: { type: string }
        freeSpins: { type: integer }
        vouchers: { type: integer }
    Bet:
      type: object
      required: [id, status, stake, legs]
      properties:
        id: { type: string }
        status: { type: string }
        stake: { type: string }
        payout: { type: string }
        cashedOut: { type: boolean }
        legs:
          type: array
          items:
            type: object
            required: [event, odds]
            properties: { event: { type: string }, odds: { type: string } }
    SlipResult:
      type: object
      required: [calls, bets]
      properties:
        calls: { type: array, items: { $ref: '#/components/schemas/Call' } }
        bets: { type: array, items: { $ref: '#/components/schemas/Bet' } }
        balance: { type: string, description: Read through the test hooks. }
