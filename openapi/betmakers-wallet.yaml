openapi: 3.1.0
info:
  title: BetMakers, the wallet's side
  version: 1.0.0
  description: >-
    What an operator implements for BetMakers: six money calls, a token endpoint for client
    credentials, and a key set for player JWTs. The operator chooses the base path, here
    `/betmakers`. Amounts are whole cents. The wallet has ten seconds to answer, and must tolerate
    fields that are not listed.
servers:
  - url: http://127.0.0.1:3000
security:
  - apiKey: []
  - bearer: []
paths:
  /betmakers/auth/token:
    post:
      operationId: issueToken
      summary: Trade BetMakers' client credentials for a bearer token
      description: Needed only by a wallet that does not use an API key.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TokenRequest' }
            example: { grant_type: client_credentials, client_id: bm1, client_secret: s1 }
      responses:
        '200':
          description: The token to send on the money calls.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Token' }
              example:
                { access_token: 6f1c0b7e9a2d, expires_in: 3600, token_type: bearer, scope: null }
        4XX:
          description: The credentials are wrong. The body is the wallet's choice.
  /betmakers/.well-known/jwks.json:
    get:
      operationId: getKeySet
      summary: Publish the keys that player JWTs are signed with
      description: Needed only with JWT player tokens. It may be at any public URL.
      security: []
      responses:
        '200':
          description: The public keys.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/KeySet' }
              example:
                keys: [{ kty: RSA, use: sig, alg: RS256, kid: key-1, n: sXchDaQebHnPiGvy, e: AQAB }]
  /betmakers/reserve:
    post:
      operationId: reserve
      summary: Hold a stake while the bet is considered
      description: >-
        The wallet checks the player's token here, and the funds.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Reserve' }
            example:
              transactionId: 0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d01
              betId: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
              userId: p_42
              bonusFlag: false
              amount: 1000
              token: player-token
              metadata: { userId: p_42, brandName: acme, brandUserId: p_42, data: '' }
      responses:
        '200': { $ref: '#/components/responses/Answer' }
        2XX: { $ref: '#/components/responses/Answer' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Refused' }
  /betmakers/confirm:
    post:
      operationId: confirm
      summary: Charge the accepted part of a held stake
      description: >-
        What was held beyond `amount` goes back to the player.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Confirm' }
            example:
              transactionId: 0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d02
              betId: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
              userId: p_42
              bonusFlag: false
              amount: 1000
              betMetadata:
                id: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
                ticketId: 9b7e4d20-1f5a-4c38-b6d1-0e8a3c5f7b42
                tenantId: 5d2f8a61-0c4b-4e97-9a35-7b1e6c0d8f24
                userId: p_42
                betTypeId: 2
                statusId: 7
                createdAt: '2026-05-01T12:00:00Z'
                amount: 1000
                fixedOdds: 2.5
                percentage: 1000
                legs:
                  - betTypeId: 2
                    eventId: e4a0c6d8-2b1f-4a73-8c59-d3f7b9e10a65
                    productKeyword: TBF
                    processedDividend: 0
                    legType: Racing
                    marketId: null
                    selection:
                      - statusId: 1
                        fixedOdds: 2.5
                        margin: 0
                        position: 0
                        selectionId: [71c3e9f5-8d04-4b2a-96e7-a0b5d1c8f347]
                        lineTypeId: 0
                        line: 0
      responses:
        '200': { $ref: '#/components/responses/Answer' }
        2XX: { $ref: '#/components/responses/Answer' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Refused' }
  /betmakers/refundBet:
    post:
      operationId: refundBet
      summary: Give a stake back
      description: >-
        Follows a reserve that succeeded, before or after the confirm.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Transaction' }
            example:
              transactionId: 0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d03
              betId: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
              userId: p_42
              bonusFlag: false
              amount: 1000
      responses:
        '200': { $ref: '#/components/responses/Answer' }
        2XX: { $ref: '#/components/responses/Answer' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Refused' }
  /betmakers/settleBet:
    post:
      operationId: settleBet
      summary: Close a bet, and pay any winnings into cash
      description: >-
        A lost bet has an amount of 0. A failed call is repeated unchanged after 5, 10, 20, 60 and 60 minutes.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Transaction' }
            example:
              transactionId: 0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d04
              betId: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
              userId: p_42
              bonusFlag: false
              amount: 2500
      responses:
        '200': { $ref: '#/components/responses/Answer' }
        2XX: { $ref: '#/components/responses/Answer' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Refused' }
  /betmakers/debit:
    post:
      operationId: debit
      summary: Take winnings back
      description: >-
        From the bonus balance if `bonusFlag` is set, else from cash.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Debit' }
            example:
              transactionId: 0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d05
              betId: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
              userId: p_42
              bonusFlag: false
              transactionType: betwincancelled
              amount: 2500
      responses:
        '200': { $ref: '#/components/responses/Answer' }
        2XX: { $ref: '#/components/responses/Answer' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Refused' }
  /betmakers/credit:
    post:
      operationId: credit
      summary: Pay a cash-out, a partial refund or an adjustment
      description: >-
        Into the bonus balance if `bonusFlag` is set, else into cash.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Credit' }
            example:
              transactionId: 0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d06
              betId: 3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16
              userId: p_42
              bonusFlag: false
              transactionType: cashout
              amount: 1200
      responses:
        '200': { $ref: '#/components/responses/Answer' }
        2XX: { $ref: '#/components/responses/Answer' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Refused' }
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: A shared key. The two parties may agree on another header.
    bearer:
      type: http
      scheme: bearer
      description: A token from `/auth/token`.
  responses:
    Answer:
      description: The call was applied. A refusal is understood here too, though it belongs under its own status.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Reply' }
          example: { success: true }
    Refused:
      description: The call was not applied.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Refusal' }
          example:
            { message: The stake is above the balance., code: INSUFFICIENT_FUNDS, statusCode: 402 }
  schemas:
    Cents:
      type: integer
      minimum: 0
    Transaction:
      type: object
      required: [transactionId, betId, userId, bonusFlag, amount]
      properties:
        transactionId:
          type: string
          minLength: 1
          description: >-
            The same on every repeat of a call. One bet's reserve, confirm and refund may share it,
            so it is unique only together with the route.
        betId: { type: string, minLength: 1 }
        userId: { type: string, minLength: 1 }
        bonusFlag: { type: boolean, description: Whether the bonus balance is meant. }
        amount: { $ref: '#/components/schemas/Cents' }
    Reserve:
      allOf:
        - $ref: '#/components/schemas/Transaction'
        - type: object
          required: [token, metadata]
          properties:
            token: { type: string, description: What the player presented with the bet. }
            metadata: { $ref: '#/components/schemas/UserMetadata' }
    UserMetadata:
      type: object
      description: Passed on unchanged from the operator's site.
      additionalProperties: true
      properties:
        userId: { type: string }
        brandName: { type: string }
        brandUserId: { type: string }
        data: { type: string }
    Confirm:
      allOf:
        - $ref: '#/components/schemas/Transaction'
        - type: object
          required: [betMetadata]
          properties:
            betMetadata: { $ref: '#/components/schemas/BetMetadata' }
    BetMetadata:
      type: object
      required:
        [
          id,
          ticketId,
          tenantId,
          userId,
          betTypeId,
          statusId,
          createdAt,
          amount,
          fixedOdds,
          percentage,
          legs,
        ]
      properties:
        id: { type: string }
        ticketId: { type: string }
        tenantId: { type: string }
        userId: { type: string }
        betTypeId: { type: integer }
        statusId: { type: integer }
        createdAt: { type: string, format: date-time }
        amount: { $ref: '#/components/schemas/Cents' }
        fixedOdds: { type: number }
        percentage: { type: number }
        legs:
          type: array
          minItems: 1
          items: { $ref: '#/components/schemas/Leg' }
    Leg:
      type: object
      required:
        [betTypeId, eventId, productKeyword, processedDividend, legType, marketId, selection]
      properties:
        betTypeId: { type: integer }
        eventId: { type: string }
        productKeyword: { type: string }
        processedDividend: { type: number }
        legType: { type: string }
        marketId: { type: [string, 'null'] }
        selection:
          type: array
          minItems: 1
          items: { $ref: '#/components/schemas/Selection' }
    Selection:
      type: object
      required: [statusId, fixedOdds, margin, position, selectionId, lineTypeId, line]
      properties:
        statusId: { type: integer }
        fixedOdds: { type: number }
        margin: { type: number }
        position: { type: integer }
        selectionId: { type: array, items: { type: string } }
        lineTypeId: { type: integer }
        line: { type: number }
    Debit:
      allOf:
        - $ref: '#/components/schemas/Transaction'
        - type: object
          required: [transactionType]
          properties:
            transactionType: { type: string, enum: [deductbetwin, betwincancelled] }
    Credit:
      allOf:
        - $ref: '#/components/schemas/Transaction'
        - type: object
          required: [transactionType]
          properties:
            transactionType:
              type: string
              enum: [adjustreversetransaction, cashout, betpartialrefund, betwincancelled]
              description: >-
                BetMakers lists the first three for a credit, and uses the fourth in its example of
                one. The simulator sends the first three.
    Reply:
      anyOf:
        - $ref: '#/components/schemas/Success'
        - $ref: '#/components/schemas/Refusal'
    Success:
      type: object
      required: [success]
      properties:
        success: { type: boolean, const: true }
    Refusal:
      type: object
      required: [message, code, statusCode]
      properties:
        message: { type: string }
        code: { type: [string, integer], description: The wallet's own. None are published. }
        statusCode: { type: integer, description: The HTTP status. }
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
        access_token: { type: string, pattern: '^[!-~]+$' }
        expires_in: { type: integer, minimum: 0, description: Seconds. }
        token_type: { type: string, pattern: '^[Bb][Ee][Aa][Rr][Ee][Rr]$' }
        scope: { type: [string, 'null'] }
    KeySet:
      type: object
      required: [keys]
      properties:
        keys:
          type: array
          items: { $ref: '#/components/schemas/Key' }
    Key:
      type: object
      required: [kty, kid, n, e]
      properties:
        kty: { type: string, const: RSA }
        use: { type: string, const: sig }
        alg: { type: string, const: RS256 }
        kid: { type: string }
        n: { type: string }
        e: { type: string }
    PlayerClaims:
      type: object
      description: The body of a player's JWT.
      required: [client_id, aud, token_use, username]
      properties:
        client_id: { type: string, description: Given to the operator by BetMakers. }
        aud:
          description: The player's id.
          anyOf: [{ type: string }, { type: array, items: { type: string } }]
        token_use: { type: string, const: access }
        username: { type: string, description: The player's id. }
