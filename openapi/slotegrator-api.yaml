openapi: 3.1.0
info:
  title: Slotegrator, the operator's API
  version: 1.0.0
  description: >-
    What an operator calls at Slotegrator. Requests are form-encoded and signed; replies are bare
    JSON. A body may be compressed with gzip, deflate or br, and may start with a byte order mark. A
    wrong method gets 405 with `Allow`.
servers:
  - url: http://127.0.0.1:4010
security:
  - merchantId: []
    timestamp: []
    nonce: []
    signature: []
paths:
  /api/index.php/v1/games:
    get:
      operationId: listGames
      summary: List the games, a page at a time
      parameters:
        - $ref: '#/components/parameters/GameExpansion'
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200': { $ref: '#/components/responses/Games' }
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/games/index:
    get:
      operationId: listGamesIndex
      summary: The same route as `/games`, under the name that its links use
      parameters:
        - $ref: '#/components/parameters/GameExpansion'
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200': { $ref: '#/components/responses/Games' }
        '429': { $ref: '#/components/responses/RateLimited' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/game-tags:
    get:
      operationId: listGameTags
      summary: List the tags that games carry
      parameters:
        - name: expand
          in: query
          description: Say category to add the category of each tag.
          schema: { type: string }
          example: category
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: One page of tags.
          headers:
            X-Pagination-Total-Count: { $ref: '#/components/headers/Count' }
            X-Pagination-Page-Count: { $ref: '#/components/headers/Count' }
            X-Pagination-Current-Page: { $ref: '#/components/headers/Count' }
            X-Pagination-Per-Page: { $ref: '#/components/headers/Count' }
            Link: { $ref: '#/components/headers/Link' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TagPage' }
              example:
                items:
                  - {
                      code: bonus-buy,
                      label: Bonus buy,
                      category: { code: features, label: Features },
                    }
                _links:
                  self: { href: 'http://127.0.0.1:4010/api/index.php/v1/game-tags?page=1' }
                  last: { href: 'http://127.0.0.1:4010/api/index.php/v1/game-tags?page=1' }
                _meta: { totalCount: 1, pageCount: 1, currentPage: 1, perPage: 50 }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/games/lobby:
    get:
      operationId: getLobby
      summary: List the tables of a game that has a lobby
      parameters:
        - name: game_uuid
          in: query
          required: true
          description: A game that has a lobby.
          schema: { $ref: '#/components/schemas/Id' }
          example: 11fe0b6e2e38d76c4a40bf6ab7235f92c5e7a0c1
        - $ref: '#/components/parameters/Currency'
        - name: technology
          in: query
          description: Only tables of this technology.
          schema: { type: string }
          example: html5
      responses:
        '200':
          description: The tables.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Lobby' }
              example:
                lobby:
                  - lobbyData: 11fe0b6e-1
                    name: Roulette 1
                    isOpen: true
                    openTime: '00:00:00'
                    closeTime: '23:59:59'
                    dealerName: Dealer 1
                    dealerAvatar: http://127.0.0.1:4010/thumbnails/roulette.svg
                    technology: html5
                    tableId: 11fe0b6e-1
                    limits: [{ currency: EUR, min: 1, max: 500 }]
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/games/init:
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
              session_id: session-1
      responses:
        '200':
          description: The URL that shows the game.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Launch' }
              example:
                url: http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/games/init-demo:
    post:
      operationId: launchDemo
      summary: Open a game for play money
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/DemoRequest' }
            example:
              game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
              device: mobile
      responses:
        '200':
          description: The URL that shows the game.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Launch' }
              example:
                url: http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/limits:
    get:
      operationId: listLimits
      summary: Read what is left of the merchant's allowance
      responses:
        '200':
          description: The allowance in each currency.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Limits' }
              example:
                - { amount: '1000000.00', currency: EUR, providers: [PragmaticPlay] }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/limits/freespin:
    get:
      operationId: listFreespinLimits
      summary: Read how many free spins the merchant may still grant
      responses:
        '200':
          description: The spins left in each currency.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FreespinLimits' }
              example:
                - { quantity: 100000, currency: EUR, providers: [PragmaticPlay] }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/jackpots:
    get:
      operationId: listJackpots
      summary: List the jackpots
      responses:
        '200':
          description: Every jackpot.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Jackpots' }
              example:
                - { name: Grand, amount: '25000.00', currency: EUR, provider: PragmaticPlay }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/balance/notify:
    post:
      operationId: notifyBalance
      summary: Tell an open game that the balance changed
      description: >-
        An unknown session is answered with HTTP 500.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/BalanceNotice' }
            example:
              balance: '120.50'
              session_id: session-1
      responses:
        '200': { $ref: '#/components/responses/Done' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freespins/bets:
    get:
      operationId: listFreespinBets
      summary: List the stakes at which a game offers free spins
      parameters:
        - $ref: '#/components/parameters/GameUuid'
        - $ref: '#/components/parameters/Currency'
      responses:
        '200':
          description: The stakes, per line and in total.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FreespinBets' }
              example:
                denominations: ['0.01', '0.10']
                bets: [{ bet_id: '1', bet_per_line: 1, lines: 20 }]
                total_bets: [{ bet_id: 1, amount: 0.2 }]
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freespins/set:
    post:
      operationId: setFreespins
      summary: Grant a free-spin campaign
      description: >-
        The stake is `bet_id` with `denomination`, or else `total_bet_id`.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/FreespinRequest' }
            example:
              player_id: p_42
              player_name: Player 42
              currency: EUR
              quantity: '10'
              valid_from: '1780000000'
              valid_until: '4102444800'
              freespin_id: welcome-42
              game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
              total_bet_id: '1'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freespins/get:
    get:
      operationId: getFreespins
      summary: Read a free-spin campaign
      parameters:
        - name: freespin_id
          in: query
          required: true
          schema: { type: string, minLength: 1 }
          example: welcome-42
      responses:
        '200':
          description: The campaign as it stands.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Freespins' }
              example:
                player_id: p_42
                currency: EUR
                quantity: 10
                quantity_left: 7
                valid_from: 1780000000
                valid_until: 4102444800
                freespin_id: welcome-42
                game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                bet_id: null
                denomination: null
                total_bet_id: 1
                status: active
                is_canceled: 0
                total_win: 2.4
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freespins/cancel:
    post:
      operationId: cancelFreespins
      summary: Cancel a free-spin campaign
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/FreespinCancellation' }
            example:
              freespin_id: welcome-42
      responses:
        '200': { $ref: '#/components/responses/Done' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freevouchers/set:
    post:
      operationId: setVoucher
      summary: Grant a voucher for live tables
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/VoucherRequest' }
            encoding:
              table_ids: { style: deepObject, explode: true }
            example:
              player_id: p_42
              title: Welcome chips
              currency: EUR
              initial_balance: '10.00'
              max_winnings: '100.00'
              valid_until: '4102444800'
              voucher_id: chips-42
              table_ids: [11fe0b6e-1]
      responses:
        '200': { $ref: '#/components/responses/Done' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freevouchers/get:
    get:
      operationId: getVoucher
      summary: Read a voucher
      parameters:
        - name: voucher_id
          in: query
          required: true
          schema: { type: string, minLength: 1 }
          example: chips-42
      responses:
        '200':
          description: The voucher as it stands.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Voucher' }
              example:
                player_id: p_42
                currency: EUR
                title: Welcome chips
                state: Active
                valid_from: 1780000000
                valid_until: 4102444800
                voucher_id: chips-42
                playable: 10
                winnings: 0
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/freevouchers/cancel:
    post:
      operationId: cancelVoucher
      summary: Cancel a voucher
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/VoucherCancellation' }
            example:
              voucher_id: chips-42
              reason: Canceled
      responses:
        '200': { $ref: '#/components/responses/Done' }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/index.php/v1/self-validate:
    post:
      operationId: selfValidate
      summary: Play Slotegrator's acceptance sequence against the wallet
      description: >-
        It plays in the newest game session, which must have been opened in the last 15 minutes.
        The verdict is in the body: a wallet that fails gets HTTP 200 too.
      requestBody:
        description: It takes no parameters, so the body is absent or empty.
        content:
          application/x-www-form-urlencoded:
            schema: { type: object }
          application/json:
            schema: { type: object, maxProperties: 0 }
            example: {}
      responses:
        '200':
          description: The verdict, and a line for each call.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Validation' }
              example:
                success: true
                log: ['1. Balance', 'ok: balance']
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
components:
  securitySchemes:
    merchantId: { type: apiKey, in: header, name: X-Merchant-Id }
    timestamp:
      { type: apiKey, in: header, name: X-Timestamp, description: 'Unix seconds, within 30 s.' }
    nonce: { type: apiKey, in: header, name: X-Nonce, description: Any random text. }
    signature:
      type: apiKey
      in: header
      name: X-Sign
      description: >-
        Hex HMAC-SHA1, under the merchant key, of the parameters and the three other headers, sorted
        by top-level name and encoded as by PHP's `http_build_query`. Nested keys keep their order.
  parameters:
    GameExpansion:
      name: expand
      in: query
      description: Any of tags, parameters, images and related_games, joined by commas.
      schema: { type: string }
      example: tags,parameters
    Page:
      name: page
      in: query
      schema: { type: integer, minimum: 1, default: 1 }
    PerPage:
      name: per-page
      in: query
      description: More than 50 is taken as 50.
      schema: { type: integer, minimum: 1, default: 50 }
    GameUuid:
      name: game_uuid
      in: query
      required: true
      schema: { $ref: '#/components/schemas/Id' }
      example: 0b6e2e38d76c4a40bf6ab7235f92c5e7
    Currency:
      name: currency
      in: query
      required: true
      schema: { $ref: '#/components/schemas/Currency' }
      example: EUR
  headers:
    Count:
      description: The same figure as in `_meta`.
      schema: { type: integer }
    Link:
      description: The same links as in `_links`.
      schema: { type: string }
  responses:
    Games:
      description: One page of games.
      headers:
        X-Pagination-Total-Count: { $ref: '#/components/headers/Count' }
        X-Pagination-Page-Count: { $ref: '#/components/headers/Count' }
        X-Pagination-Current-Page: { $ref: '#/components/headers/Count' }
        X-Pagination-Per-Page: { $ref: '#/components/headers/Count' }
        Link: { $ref: '#/components/headers/Link' }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/GamePage' }
          example:
            items:
              - uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                name: Sweet Bonanza
                image: http://127.0.0.1:4010/thumbnails/sweet-bonanza.svg
                type: slots
                provider: PragmaticPlay
                provider_id: 1
                technology: HTML5
                label: PragmaticPlay
                has_lobby: 0
                is_mobile: 1
                has_freespins: 1
                has_tables: 0
                freespin_valid_until_full_day: 0
            _links:
              self: { href: 'http://127.0.0.1:4010/api/index.php/v1/games/index?page=1' }
              last: { href: 'http://127.0.0.1:4010/api/index.php/v1/games/index?page=1' }
            _meta: { totalCount: 1, pageCount: 1, currentPage: 1, perPage: 50 }
    RateLimited:
      description: The games were listed too often.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema: { type: integer, minimum: 0 }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { name: Too Many Requests, message: Wait a second., code: 0, status: 429 }
    Done:
      description: It is done.
      content:
        application/json:
          schema: { type: object }
          example: {}
    Error:
      description: The request was refused.
      headers:
        Allow:
          description: With 405, the methods that the path takes.
          schema: { type: string }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { name: Forbidden, message: The signature is wrong., code: 0, status: 403 }
  schemas:
    Id: { type: string, minLength: 1, maxLength: 255 }
    Currency: { type: string, pattern: '^[A-Z]{3,5}$' }
    Double:
      type: string
      maxLength: 64
      pattern: '^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?$'
      description: A number as any language prints one, such as `12.5` or `1.0E-5`.
    UnixTime: { type: string, pattern: '^\d{1,10}$', description: Unix seconds. }
    Flag: { type: integer, enum: [0, 1] }
    Device: { type: string, enum: [desktop, mobile] }
    Error:
      type: object
      required: [name, message, code, status]
      properties:
        name: { type: string }
        message: { type: string }
        code: { type: integer }
        status: { type: integer }
    Link:
      type: object
      required: [href]
      properties:
        href: { type: string }
    Links:
      type: object
      required: [self, last]
      properties:
        self: { $ref: '#/components/schemas/Link' }
        next: { $ref: '#/components/schemas/Link' }
        last: { $ref: '#/components/schemas/Link' }
    Meta:
      type: object
      required: [totalCount, pageCount, currentPage, perPage]
      properties:
        totalCount: { type: integer }
        pageCount: { type: integer }
        currentPage: { type: integer }
        perPage: { type: integer }
    GamePage:
      type: object
      required: [items, _links, _meta]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Game' } }
        _links: { $ref: '#/components/schemas/Links' }
        _meta: { $ref: '#/components/schemas/Meta' }
    Game:
      type: object
      required:
        [
          uuid,
          name,
          image,
          type,
          provider,
          provider_id,
          technology,
          label,
          has_lobby,
          is_mobile,
          has_freespins,
          has_tables,
          freespin_valid_until_full_day,
        ]
      properties:
        uuid: { type: string }
        name: { type: string }
        image: { type: string }
        type: { type: string }
        provider: { type: string }
        provider_id: { type: integer }
        technology: { type: string }
        label: { type: string }
        has_lobby: { $ref: '#/components/schemas/Flag' }
        is_mobile: { $ref: '#/components/schemas/Flag' }
        has_freespins: { $ref: '#/components/schemas/Flag' }
        has_tables: { $ref: '#/components/schemas/Flag' }
        freespin_valid_until_full_day: { $ref: '#/components/schemas/Flag' }
        tags: { type: array, items: { $ref: '#/components/schemas/Label' } }
        parameters: { $ref: '#/components/schemas/GameParameters' }
        images: { type: array, items: { $ref: '#/components/schemas/Image' } }
        related_games: { type: array, items: { $ref: '#/components/schemas/RelatedGame' } }
    Label:
      type: object
      required: [code, label]
      properties:
        code: { type: string }
        label: { type: string }
    GameParameters:
      type: object
      required: [rtp, volatility, reels_count, lines_count]
      properties:
        rtp: { type: [number, 'null'] }
        volatility: { type: [string, 'null'] }
        reels_count: { type: [string, 'null'] }
        lines_count: { type: [integer, 'null'] }
    Image:
      type: object
      required: [name, file, url, type]
      properties:
        name: { type: string }
        file: { type: string }
        url: { type: string }
        type: { type: string }
    RelatedGame:
      type: object
      required: [uuid, is_mobile]
      properties:
        uuid: { type: string }
        is_mobile: { $ref: '#/components/schemas/Flag' }
    TagPage:
      type: object
      required: [items, _links, _meta]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Tag' } }
        _links: { $ref: '#/components/schemas/Links' }
        _meta: { $ref: '#/components/schemas/Meta' }
    Tag:
      type: object
      required: [code, label]
      properties:
        code: { type: string }
        label: { type: string }
        category: { $ref: '#/components/schemas/Label' }
    Lobby:
      type: object
      required: [lobby]
      properties:
        lobby: { type: array, items: { $ref: '#/components/schemas/Table' } }
    Table:
      type: object
      required:
        [
          lobbyData,
          name,
          isOpen,
          openTime,
          closeTime,
          dealerName,
          dealerAvatar,
          technology,
          tableId,
          limits,
        ]
      properties:
        lobbyData: { type: string }
        name: { type: string }
        isOpen: { type: boolean }
        openTime: { type: string }
        closeTime: { type: string }
        dealerName: { type: string }
        dealerAvatar: { type: string }
        technology: { type: string }
        tableId: { type: string }
        limits:
          description: A list for most games, and one object for some.
          oneOf:
            - { type: array, items: { $ref: '#/components/schemas/TableLimit' } }
            - $ref: '#/components/schemas/TableLimit'
    TableLimit:
      type: object
      required: [currency, min, max]
      properties:
        currency: { type: string }
        min: { type: number }
        max: { type: number }
    LaunchRequest:
      type: object
      required: [game_uuid, player_id, player_name, currency, session_id]
      properties:
        game_uuid: { $ref: '#/components/schemas/Id' }
        player_id: { $ref: '#/components/schemas/Id' }
        player_name: { $ref: '#/components/schemas/Id' }
        currency: { $ref: '#/components/schemas/Currency' }
        session_id: { $ref: '#/components/schemas/Id', description: The operator chooses it. }
        device: { $ref: '#/components/schemas/Device' }
        return_url: { type: string }
        language: { type: string }
        email: { type: string }
        lobby_data: { type: string, description: 'A table from `/games/lobby`.' }
    DemoRequest:
      type: object
      required: [game_uuid]
      properties:
        game_uuid: { $ref: '#/components/schemas/Id' }
        device: { $ref: '#/components/schemas/Device' }
        return_url: { type: string }
        language: { type: string }
    Launch:
      type: object
      required: [url]
      properties:
        url: { type: string }
    Limits:
      type: array
      items:
        type: object
        required: [amount, currency, providers]
        properties:
          amount: { type: string }
          currency: { type: string }
          providers: { type: array, items: { type: string } }
    FreespinLimits:
      type: array
      items:
        type: object
        required: [quantity, currency, providers]
        properties:
          quantity: { type: integer }
          currency: { type: string }
          providers: { type: array, items: { type: string } }
    Jackpots:
      type: array
      items:
        type: object
        required: [name, amount, currency, provider]
        properties:
          name: { type: [string, 'null'] }
          amount: { type: string }
          currency: { type: string }
          provider: { type: string }
    BalanceNotice:
      type: object
      required: [balance]
      properties:
        balance: { $ref: '#/components/schemas/Double' }
        session_id: { $ref: '#/components/schemas/Id' }
    FreespinBets:
      type: object
      required: [denominations, bets, total_bets]
      properties:
        denominations: { type: array, items: { type: string } }
        bets: { type: array, items: { $ref: '#/components/schemas/LineBet' } }
        total_bets: { type: array, items: { $ref: '#/components/schemas/TotalBet' } }
    LineBet:
      type: object
      required: [bet_id, bet_per_line, lines]
      properties:
        bet_id: { type: string }
        bet_per_line: { anyOf: [{ type: number }, { type: string, enum: [min, mid, max] }] }
        lines: { type: integer }
    TotalBet:
      type: object
      required: [bet_id, amount]
      properties:
        bet_id: { type: integer }
        amount: { type: number }
    FreespinRequest:
      type: object
      required:
        [
          player_id,
          player_name,
          currency,
          quantity,
          valid_from,
          valid_until,
          freespin_id,
          game_uuid,
        ]
      properties:
        player_id: { $ref: '#/components/schemas/Id' }
        player_name: { $ref: '#/components/schemas/Id' }
        currency: { $ref: '#/components/schemas/Currency' }
        quantity: { type: string, pattern: '^[1-9]\d{0,5}$' }
        valid_from: { $ref: '#/components/schemas/UnixTime' }
        valid_until: { $ref: '#/components/schemas/UnixTime' }
        freespin_id: { $ref: '#/components/schemas/Id' }
        game_uuid: { $ref: '#/components/schemas/Id' }
        bet_id: { $ref: '#/components/schemas/Id' }
        denomination: { $ref: '#/components/schemas/Double' }
        total_bet_id: { $ref: '#/components/schemas/Id' }
    Freespins:
      type: object
      required:
        [
          player_id,
          currency,
          quantity,
          quantity_left,
          valid_from,
          valid_until,
          freespin_id,
          game_uuid,
          bet_id,
          denomination,
          total_bet_id,
          status,
          is_canceled,
          total_win,
        ]
      properties:
        player_id: { type: string }
        currency: { type: string }
        quantity: { type: integer }
        quantity_left: { type: integer }
        valid_from: { type: integer }
        valid_until: { type: integer }
        freespin_id: { type: string }
        game_uuid: { type: string }
        bet_id: { type: [integer, 'null'] }
        denomination: { type: [number, 'null'] }
        total_bet_id: { type: [integer, 'null'] }
        status: { type: string, enum: [pending, active, finished, expired, canceled] }
        is_canceled: { $ref: '#/components/schemas/Flag' }
        total_win: { type: number }
    FreespinCancellation:
      type: object
      required: [freespin_id]
      properties:
        freespin_id: { $ref: '#/components/schemas/Id' }
    VoucherRequest:
      type: object
      required:
        [
          player_id,
          title,
          currency,
          initial_balance,
          max_winnings,
          valid_until,
          voucher_id,
          table_ids,
        ]
      properties:
        player_id: { $ref: '#/components/schemas/Id' }
        title: { type: string, minLength: 1, maxLength: 40 }
        currency: { $ref: '#/components/schemas/Currency' }
        initial_balance: { $ref: '#/components/schemas/Double' }
        max_winnings: { $ref: '#/components/schemas/Double' }
        valid_until: { $ref: '#/components/schemas/UnixTime' }
        voucher_id: { $ref: '#/components/schemas/Id' }
        table_ids:
          { type: array, minItems: 1, maxItems: 100, items: { $ref: '#/components/schemas/Id' } }
        short_terms: { type: string }
        terms_and_conds: { type: string }
    Voucher:
      type: object
      required:
        [player_id, currency, title, state, valid_from, valid_until, voucher_id, playable, winnings]
      properties:
        player_id: { type: string }
        currency: { type: string }
        title: { type: string }
        state: { type: string, enum: [Active, Finished, Expired, Canceled, Forfeited] }
        valid_from: { type: integer }
        valid_until: { type: integer }
        voucher_id: { type: string }
        playable: { type: number }
        winnings: { type: number }
    VoucherCancellation:
      type: object
      required: [voucher_id, reason]
      properties:
        voucher_id: { $ref: '#/components/schemas/Id' }
        reason: { type: string, enum: [Canceled, Forfeited] }
    Validation:
      type: object
      required: [success, log]
      properties:
        success: { type: boolean }
        log: { type: array, items: { type: string } }
