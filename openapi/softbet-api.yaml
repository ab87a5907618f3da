openapi: 3.1.0
info:
  title: SoftBet, the operator's API
  version: 1.0.0
  description: >-
    What an operator calls at SoftBet. Every request is signed. A body may be compressed with gzip,
    deflate or br, and may start with a byte order mark. A wrong method gets 405 with `Allow`.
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
  /api/v1/system-categories:
    get:
      operationId: listSystemCategories
      summary: List the five fixed categories
      security:
        - {}
        - { apiKey: [], timestamp: [], nonce: [], signature: [] }
      responses:
        '200':
          description: Each game is in one category, and may be in `bonus_buys` too.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items, total]
                    properties:
                      items: { type: array, items: { $ref: '#/components/schemas/Category' } }
                      total: { type: integer }
              example:
                ok: true
                data:
                  items:
                    - { slug: slots, label: Slots, game_count: 4471 }
                  total: 1
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/providers:
    get:
      operationId: listProviders
      summary: List the game studios
      security:
        - {}
        - { apiKey: [], timestamp: [], nonce: [], signature: [] }
      responses:
        '200':
          description: The studio with the most games comes first.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items, total]
                    properties:
                      items: { type: array, items: { $ref: '#/components/schemas/Provider' } }
                      total: { type: integer }
              example:
                ok: true
                data:
                  items:
                    - provider: PragmaticPlay
                      game_count: 576
                      latest_release: 2024-08-28T11:11:16+00:00
                      sample_image: http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg
                  total: 1
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/games/catalog:
    get:
      operationId: browseCatalogue
      summary: Filter, sort and page the games
      parameters:
        - name: category
          in: query
          description: '`slots`, `table`, `live`, `other` or `bonus_buys`; any other gives `unknown_category`.'
          example: slots
          schema: { type: string }
        - name: provider
          in: query
          description: The exact name.
          schema: { type: string }
        - { name: has_bonus_buy, in: query, schema: { type: boolean } }
        - { name: is_mobile, in: query, schema: { type: boolean } }
        - { name: is_freespins, in: query, schema: { type: boolean } }
        - name: q
          in: query
          description: Part of the name, in any case.
          schema: { type: string, maxLength: 200 }
        - name: sort
          in: query
          schema: { type: string, enum: [name, newest, provider], default: name }
        - { $ref: '#/components/parameters/Page' }
        - { $ref: '#/components/parameters/PerPage' }
      responses:
        '200':
          description: One page of games.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { $ref: '#/components/schemas/GamePage' }
              example:
                ok: true
                data:
                  items:
                    - uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                      name: Sweet Bonanza
                      provider: PragmaticPlay
                      provider_id: 1
                      category: slots
                      type: slots
                      technology: HTML5
                      image_url: http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg
                      is_mobile: true
                      has_freespins: true
                      has_bonus_buy: true
                      has_lobby: false
                      tag_codes: [bonus-buy, free-spins]
                      release_ts: 2024-08-28T11:11:16+00:00
                  total: 1
                  page: 1
                  per_page: 60
                  total_pages: 1
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/games:
    get:
      operationId: listUpstreamGames
      summary: List the games in Slotegrator's shape
      parameters:
        - name: expand
          in: query
          description: Any of `tags`, `parameters`, `images` and `related_games`, with commas.
          schema: { type: string }
        - { $ref: '#/components/parameters/Page' }
        - { $ref: '#/components/parameters/UpstreamPerPage' }
      responses:
        '200':
          description: One page of games.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items, _links, _meta]
                    properties:
                      items: { type: array, items: { $ref: '#/components/schemas/UpstreamGame' } }
                      _links: { $ref: '#/components/schemas/Links' }
                      _meta: { $ref: '#/components/schemas/Meta' }
              example:
                ok: true
                data:
                  items:
                    - uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                      name: Sweet Bonanza
                      image: http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg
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
                    self: { href: http://127.0.0.1:4010/api/v1/games?page=1 }
                    last: { href: http://127.0.0.1:4010/api/v1/games?page=1 }
                  _meta: { totalCount: 1, pageCount: 1, currentPage: 1, perPage: 50 }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/game-tags:
    get:
      operationId: listGameTags
      summary: List the tags in Slotegrator's shape
      parameters:
        - name: expand
          in: query
          description: '`category` adds the category of each tag.'
          schema: { type: string }
        - { $ref: '#/components/parameters/Page' }
        - { $ref: '#/components/parameters/UpstreamPerPage' }
      responses:
        '200':
          description: One page of tags.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items, _links, _meta]
                    properties:
                      items: { type: array, items: { $ref: '#/components/schemas/Tag' } }
                      _links: { $ref: '#/components/schemas/Links' }
                      _meta: { $ref: '#/components/schemas/Meta' }
              example:
                ok: true
                data:
                  items:
                    - { code: megaways, label: Megaways }
                  _links:
                    self: { href: http://127.0.0.1:4010/api/v1/game-tags?page=1 }
                    last: { href: http://127.0.0.1:4010/api/v1/game-tags?page=1 }
                  _meta: { totalCount: 1, pageCount: 1, currentPage: 1, perPage: 50 }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/categories:
    get:
      operationId: listCuratedCategories
      summary: List the operator's curated categories
      responses:
        '200':
          description: The categories.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items]
                    properties:
                      items: { type: array, items: { $ref: '#/components/schemas/Category' } }
              example:
                ok: true
                data: { items: [{ slug: top-picks, label: Top Picks, game_count: 24 }] }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/categories/{slug}/games:
    get:
      operationId: listCuratedGames
      summary: List the games of a curated category
      parameters:
        - name: slug
          in: path
          required: true
          example: top-picks
          schema: { type: string }
        - { $ref: '#/components/parameters/Page' }
        - { $ref: '#/components/parameters/PerPage' }
      responses:
        '200':
          description: One page of games.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { $ref: '#/components/schemas/GamePage' }
              example:
                ok: true
                data:
                  items:
                    - uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                      name: Sweet Bonanza
                      provider: PragmaticPlay
                      provider_id: 1
                      category: slots
                      type: slots
                      technology: HTML5
                      image_url: http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg
                      is_mobile: true
                      has_freespins: true
                      has_bonus_buy: true
                      has_lobby: false
                      tag_codes: [bonus-buy, free-spins]
                      release_ts: 2024-08-28T11:11:16+00:00
                  total: 1
                  page: 1
                  per_page: 60
                  total_pages: 1
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/games/init-demo:
    post:
      operationId: launchDemo
      summary: Open a game for play money
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/DemoRequest' }
            example: { game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7, player_name: Guest }
          application/json: { schema: { $ref: '#/components/schemas/DemoRequest' } }
      responses:
        '200':
          description: The session, which never calls the wallet, and its URL.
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
  /api/v1/games/lobby:
    get:
      operationId: launchLobby
      summary: Open a game that has a lobby
      parameters:
        - name: game_uuid
          in: query
          required: true
          description: A game with `has_lobby`.
          schema: { type: string, minLength: 1 }
          example: 11fe0b6e2e38d76c4a40bf6ab7235f92c5e7a0c1
        - { $ref: '#/components/parameters/PlayerId' }
        - name: player_name
          in: query
          schema: { type: string, minLength: 1, maxLength: 80 }
        - name: currency
          in: query
          description: If absent, that of the player's last session, or EUR.
          schema: { type: string, pattern: '^[A-Z]{3,5}$' }
        - name: language
          in: query
          schema: { type: string, pattern: '^([a-z]{2})?$' }
        - { name: return_url, in: query, schema: { type: string } }
        - name: device
          in: query
          schema: { type: string, enum: [desktop, mobile] }
      responses:
        '200':
          description: The session, and the URL that shows the lobby.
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
  /api/v1/limits:
    get:
      operationId: listStakeLimits
      summary: Read the smallest and largest stake
      parameters:
        - { $ref: '#/components/parameters/AnyGame' }
        - { $ref: '#/components/parameters/AnyCurrency' }
      responses:
        '200':
          description: One entry per currency.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { type: array, items: { $ref: '#/components/schemas/StakeLimit' } }
              example:
                ok: true
                data:
                  - game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                    currency: EUR
                    min: 0.1
                    max: 100
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/limits/freespin:
    get:
      operationId: listFreeSpinLimits
      summary: Read the stakes and the number of free spins that a grant may have
      parameters:
        - { $ref: '#/components/parameters/AnyGame' }
        - { $ref: '#/components/parameters/AnyCurrency' }
      responses:
        '200':
          description: One entry per currency.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: array
                    items: { $ref: '#/components/schemas/FreeSpinLimit' }
              example:
                ok: true
                data:
                  - {
                      game_uuid: null,
                      min: 0.1,
                      max: 5,
                      quantity: 10000,
                      currency: EUR,
                      providers: [PragmaticPlay],
                    }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/jackpots:
    get:
      operationId: listJackpots
      summary: Read the jackpot pools
      responses:
        '200':
          description: The pools as they stand.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { type: array, items: { $ref: '#/components/schemas/Jackpot' } }
              example:
                ok: true
                data:
                  - name: NetEnt Daily
                    amount: '2417.32'
                    currency: EUR
                    provider: NetEnt
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freespins/bets:
    get:
      operationId: listFreeSpinBets
      summary: List the stakes that a free spin can have
      parameters:
        - name: game_uuid
          in: query
          required: true
          example: 0b6e2e38d76c4a40bf6ab7235f92c5e7
          schema: { type: string, minLength: 1 }
        - name: currency
          in: query
          required: true
          example: EUR
          schema: { type: string, pattern: '^[A-Z]{3,5}$' }
      responses:
        '200':
          description: Grant with an `amount` from `total_bets`.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data: { $ref: '#/components/schemas/FreeSpinBets' }
              example:
                ok: true
                data:
                  denominations: ['0.02']
                  bets:
                    - { bet_id: '1', bet_per_line: 1, lines: 20 }
                  total_bets:
                    - { bet_id: 2, amount: 0.2 }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freespins/set:
    post:
      operationId: grantFreeSpins
      summary: Grant a free-spin campaign
      description: A grant that is refused upstream gives an error, and leaves a `failed` campaign.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/FreeSpinGrant' }
            example:
              player_id: p_42
              player_name: Player 42
              game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
              freespins_count: 25
              freespin_bet: '0.20'
              currency: EUR
              valid_until: 2099-01-31T23:59:00Z
              name: welcome
          application/json: { schema: { $ref: '#/components/schemas/FreeSpinGrant' } }
      responses:
        '200':
          description: The campaign.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [campaign]
                    properties: { campaign: { $ref: '#/components/schemas/FreeSpinCampaign' } }
              example:
                ok: true
                data:
                  campaign:
                    id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                    name: welcome
                    player_id: p_42
                    player_name: Player 42
                    currency: EUR
                    valid_until: 2099-01-31T23:59:00Z
                    status: active
                    created_at: 2026-05-20T18:12:00.000Z
                    game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                    freespins_count: 25
                    freespin_bet: 0.2
                    sg_freespin_id: fs_7d1f5a5290c44c0e8a512f6f3f0f9b10
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freespins/get:
    get:
      operationId: reconcileFreeSpins
      summary: Bring a player's free-spin campaigns up to date
      parameters:
        - { $ref: '#/components/parameters/PlayerId' }
      responses:
        '200':
          description: The grants that can still be played, and the player's campaigns.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [sg_payload, campaigns]
                    properties:
                      sg_payload:
                        type: object
                        required: [items]
                        properties:
                          items:
                            type: array
                            items: { $ref: '#/components/schemas/UpstreamFreeSpinGrant' }
                      campaigns:
                        type: array
                        items: { $ref: '#/components/schemas/FreeSpinCampaign' }
              example:
                ok: true
                data:
                  sg_payload:
                    items:
                      - freespin_id: fs_7d1f5a5290c44c0e8a512f6f3f0f9b10
                        player_id: p_42
                        game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                        currency: EUR
                        quantity: 25
                        quantity_left: 24
                        valid_from: 1779300720
                        valid_until: 4073587140
                        status: active
                        is_canceled: 0
                        total_win: 1.5
                  campaigns:
                    - id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                      name: welcome
                      player_id: p_42
                      player_name: Player 42
                      currency: EUR
                      valid_until: 2099-01-31T23:59:00Z
                      status: active
                      created_at: 2026-05-20T18:12:00.000Z
                      game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                      freespins_count: 25
                      freespin_bet: 0.2
                      sg_freespin_id: fs_7d1f5a5290c44c0e8a512f6f3f0f9b10
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freespins/cancel:
    post:
      operationId: cancelFreeSpins
      summary: Cancel a free-spin campaign
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/FreeSpinCancellation' }
            example: { campaign_id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10 }
          application/json: { schema: { $ref: '#/components/schemas/FreeSpinCancellation' } }
      responses:
        '200':
          description: The campaign; one that had already ended is unchanged.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [campaign]
                    properties: { campaign: { $ref: '#/components/schemas/FreeSpinCampaign' } }
              example:
                ok: true
                data:
                  campaign:
                    id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                    name: welcome
                    player_id: p_42
                    player_name: Player 42
                    currency: EUR
                    valid_until: 2099-01-31T23:59:00Z
                    status: cancelled
                    created_at: 2026-05-20T18:12:00.000Z
                    game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                    freespins_count: 25
                    freespin_bet: 0.2
                    sg_freespin_id: fs_7d1f5a5290c44c0e8a512f6f3f0f9b10
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freespins/campaigns:
    get:
      operationId: listFreeSpinCampaigns
      summary: List free-spin campaigns
      parameters:
        - { $ref: '#/components/parameters/CampaignStatus' }
        - { name: player_id, in: query, schema: { type: string } }
        - { $ref: '#/components/parameters/Limit' }
        - { $ref: '#/components/parameters/Before' }
        - { name: game_uuid, in: query, schema: { type: string } }
      responses:
        '200':
          description: The newest comes first.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items, count]
                    properties:
                      items:
                        type: array
                        items: { $ref: '#/components/schemas/FreeSpinCampaign' }
                      count: { type: integer, description: The number of items on this page. }
              example:
                ok: true
                data:
                  items:
                    - id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                      name: welcome
                      player_id: p_42
                      player_name: Player 42
                      currency: EUR
                      valid_until: 2099-01-31T23:59:00Z
                      status: active
                      created_at: 2026-05-20T18:12:00.000Z
                      game_uuid: 0b6e2e38d76c4a40bf6ab7235f92c5e7
                      freespins_count: 25
                      freespin_bet: 0.2
                      sg_freespin_id: fs_7d1f5a5290c44c0e8a512f6f3f0f9b10
                  count: 1
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freevouchers/set:
    post:
      operationId: grantVouchers
      summary: Grant a voucher campaign
      description: A grant that is refused upstream gives an error, and leaves a `failed` campaign.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/VoucherGrant' }
            example:
              player_id: p_42
              currency: EUR
              voucher_count: 1
              voucher_amount: '5.00'
              name: welcome
          application/json: { schema: { $ref: '#/components/schemas/VoucherGrant' } }
      responses:
        '200':
          description: The campaign.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [campaign]
                    properties: { campaign: { $ref: '#/components/schemas/VoucherCampaign' } }
              example:
                ok: true
                data:
                  campaign:
                    id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                    name: welcome
                    player_id: p_42
                    player_name: Player 42
                    currency: EUR
                    valid_until: 2099-01-31T23:59:00Z
                    status: active
                    created_at: 2026-05-20T18:12:00.000Z
                    voucher_count: 1
                    voucher_amount: 5
                    sg_voucher_id: fv_7d1f5a5290c44c0e8a512f6f3f0f9b10
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freevouchers/get:
    get:
      operationId: reconcileVouchers
      summary: Bring a player's voucher campaigns up to date
      parameters:
        - { $ref: '#/components/parameters/PlayerId' }
      responses:
        '200':
          description: The grants that can still be played, and the player's campaigns.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [sg_payload, campaigns]
                    properties:
                      sg_payload:
                        type: object
                        required: [items]
                        properties:
                          items:
                            type: array
                            items: { $ref: '#/components/schemas/UpstreamVoucherGrant' }
                      campaigns:
                        type: array
                        items: { $ref: '#/components/schemas/VoucherCampaign' }
              example:
                ok: true
                data:
                  sg_payload:
                    items:
                      - voucher_id: fv_7d1f5a5290c44c0e8a512f6f3f0f9b10
                        player_id: p_42
                        currency: EUR
                        title: welcome
                        state: Active
                        valid_from: 1779300720
                        valid_until: 4073587140
                        playable: 5
                        winnings: 0
                  campaigns:
                    - id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                      name: welcome
                      player_id: p_42
                      player_name: Player 42
                      currency: EUR
                      valid_until: 2099-01-31T23:59:00Z
                      status: active
                      created_at: 2026-05-20T18:12:00.000Z
                      voucher_count: 1
                      voucher_amount: 5
                      sg_voucher_id: fv_7d1f5a5290c44c0e8a512f6f3f0f9b10
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freevouchers/cancel:
    post:
      operationId: cancelVouchers
      summary: Cancel a voucher campaign
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/VoucherCancellation' }
            example: { campaign_id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10 }
          application/json: { schema: { $ref: '#/components/schemas/VoucherCancellation' } }
      responses:
        '200':
          description: The campaign; one that had already ended is unchanged.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [campaign]
                    properties: { campaign: { $ref: '#/components/schemas/VoucherCampaign' } }
              example:
                ok: true
                data:
                  campaign:
                    id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                    name: welcome
                    player_id: p_42
                    player_name: Player 42
                    currency: EUR
                    valid_until: 2099-01-31T23:59:00Z
                    status: cancelled
                    created_at: 2026-05-20T18:12:00.000Z
                    voucher_count: 1
                    voucher_amount: 5
                    sg_voucher_id: fv_7d1f5a5290c44c0e8a512f6f3f0f9b10
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/freevouchers/campaigns:
    get:
      operationId: listVoucherCampaigns
      summary: List voucher campaigns
      parameters:
        - { $ref: '#/components/parameters/CampaignStatus' }
        - { name: player_id, in: query, schema: { type: string } }
        - { $ref: '#/components/parameters/Limit' }
        - { $ref: '#/components/parameters/Before' }
      responses:
        '200':
          description: The newest comes first.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [items, count]
                    properties:
                      items:
                        type: array
                        items: { $ref: '#/components/schemas/VoucherCampaign' }
                      count: { type: integer, description: The number of items on this page. }
              example:
                ok: true
                data:
                  items:
                    - id: 7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10
                      name: welcome
                      player_id: p_42
                      player_name: Player 42
                      currency: EUR
                      valid_until: 2099-01-31T23:59:00Z
                      status: active
                      created_at: 2026-05-20T18:12:00.000Z
                      voucher_count: 1
                      voucher_amount: 5
                      sg_voucher_id: fv_7d1f5a5290c44c0e8a512f6f3f0f9b10
                  count: 1
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
  /api/v1/players/{player_id}/self-exclude:
    post:
      operationId: excludePlayer
      summary: Pass on a player's self-exclusion
      parameters:
        - name: player_id
          in: path
          required: true
          example: p_42
          schema: { $ref: '#/components/schemas/PlayerId' }
      requestBody:
        required: false
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/ExclusionRequest' }
            example: { days: 30, reason: player request }
          application/json: { schema: { $ref: '#/components/schemas/ExclusionRequest' } }
      responses:
        '200':
          description: The exclusion that now holds.
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [excluded, excluded_until, deduped]
                    properties:
                      excluded: { type: boolean, const: true }
                      excluded_until:
                        type: [string, 'null']
                        format: date-time
                        description: Null is for ever.
                      deduped: { type: boolean }
              example:
                ok: true
                data: { excluded: true, excluded_until: 2099-01-31T23:59:00Z, deduped: false }
        4XX: { $ref: '#/components/responses/Error' }
        5XX: { $ref: '#/components/responses/Error' }
    get:
      operationId: readExclusion
      summary: Ask whether a player is self-excluded
      parameters:
        - name: player_id
          in: path
          required: true
          example: p_42
          schema: { $ref: '#/components/schemas/PlayerId' }
      responses:
        '200':
          description: '`excluded_until` is there only while the player is excluded.'
          content:
            application/json:
              schema:
                type: object
                required: [ok, data]
                properties:
                  ok: { type: boolean, const: true }
                  data:
                    type: object
                    required: [excluded]
                    properties:
                      excluded: { type: boolean }
                      excluded_until:
                        type: [string, 'null']
                        format: date-time
                        description: Null is for ever.
              example: { ok: true, data: { excluded: true, excluded_until: null } }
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
  parameters:
    Page:
      name: page
      in: query
      schema: { type: integer, minimum: 1, maximum: 1000000, default: 1 }
    PerPage:
      name: per_page
      in: query
      schema: { type: integer, minimum: 1, maximum: 100, default: 60 }
    UpstreamPerPage:
      name: per-page
      in: query
      description: More than 50 gives 50.
      schema: { type: integer, minimum: 1 }
    PlayerId:
      name: player_id
      in: query
      required: true
      example: p_42
      schema: { $ref: '#/components/schemas/PlayerId' }
    AnyGame:
      name: game_uuid
      in: query
      example: 0b6e2e38d76c4a40bf6ab7235f92c5e7
      schema: { type: string, minLength: 1 }
    AnyCurrency:
      name: currency
      in: query
      description: Every currency if absent.
      example: EUR
      schema: { type: string, pattern: '^[A-Z]{3,5}$' }
    CampaignStatus:
      name: status
      in: query
      schema: { $ref: '#/components/schemas/CampaignStatus' }
    Limit:
      name: limit
      in: query
      schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
    Before:
      name: before
      in: query
      description: The `created_at` of the last campaign of the page before.
      schema: { type: string, format: date-time }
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
        player_id: { $ref: '#/components/schemas/PlayerId' }
        player_name: { type: string, minLength: 1, maxLength: 80 }
        currency: { type: string, pattern: '^[A-Z]{3,5}$', description: A currency that exists. }
        return_url: { type: [string, 'null'] }
        language: { type: [string, 'null'], pattern: '^([a-z]{2})?$' }
        device: { type: [string, 'null'], enum: [desktop, mobile, null] }
    Launch:
      type: object
      required: [session_id, url]
      properties:
        session_id: { type: string }
        url: { type: string }
    DemoRequest:
      type: object
      required: [game_uuid, player_name]
      properties:
        game_uuid: { type: string, minLength: 1 }
        player_name: { type: string, minLength: 1, maxLength: 80 }
        currency:
          { type: [string, 'null'], pattern: '^[A-Z]{3,5}$', description: A currency that exists. }
        return_url: { type: [string, 'null'] }
        language: { type: [string, 'null'], pattern: '^([a-z]{2})?$' }
        device: { type: [string, 'null'], enum: [desktop, mobile, null] }
    Category:
      type: object
      required: [slug, label, game_count]
      properties:
        slug: { type: string }
        label: { type: string }
        game_count: { type: integer }
        virtual: { type: boolean }
    Provider:
      type: object
      required: [provider, game_count, latest_release, sample_image]
      properties:
        provider: { type: string }
        game_count: { type: integer }
        latest_release: { type: string, format: date-time }
        sample_image: { type: string }
    Game:
      type: object
      required:
        [
          uuid,
          name,
          provider,
          provider_id,
          category,
          type,
          technology,
          image_url,
          is_mobile,
          has_freespins,
          has_bonus_buy,
          has_lobby,
          tag_codes,
          release_ts,
        ]
      properties:
        uuid: { type: string }
        name: { type: string }
        provider: { type: string }
        provider_id: { type: integer }
        category: { type: string, enum: [slots, table, live, other] }
        type: { type: string }
        technology: { type: string }
        image_url: { type: string }
        is_mobile: { type: boolean }
        has_freespins: { type: boolean }
        has_bonus_buy: { type: boolean }
        has_lobby: { type: boolean }
        tag_codes: { type: array, items: { type: string } }
        release_ts: { type: string, format: date-time }
    GamePage:
      type: object
      required: [items, total, page, per_page, total_pages]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Game' } }
        total: { type: integer, description: The games on all pages. }
        page: { type: integer }
        per_page: { type: integer }
        total_pages: { type: integer }
    UpstreamGame:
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
        has_lobby: { type: integer, enum: [0, 1] }
        is_mobile: { type: integer, enum: [0, 1] }
        has_freespins: { type: integer, enum: [0, 1] }
        has_tables: { type: integer, enum: [0, 1] }
        freespin_valid_until_full_day: { type: integer, enum: [0, 1] }
        tags: { type: array, items: { $ref: '#/components/schemas/Tag' } }
        parameters:
          type: object
          description: There is no RTP among them.
          required: [volatility, reels_count, lines_count]
          properties:
            volatility: { type: [string, 'null'] }
            reels_count: { type: [string, 'null'] }
            lines_count: { type: [integer, 'null'] }
        images:
          type: array
          items:
            type: object
            required: [name, file, url, type]
            properties:
              name: { type: string }
              file: { type: string }
              url: { type: string }
              type: { type: string }
        related_games:
          type: array
          items:
            type: object
            required: [uuid, is_mobile]
            properties:
              uuid: { type: string }
              is_mobile: { type: integer, enum: [0, 1] }
    Tag:
      type: object
      required: [code, label]
      properties:
        code: { type: string }
        label: { type: string }
        category:
          type: object
          required: [code, label]
          properties: { code: { type: string }, label: { type: string } }
    Links:
      type: object
      required: [self, last]
      properties:
        self: { $ref: '#/components/schemas/Link' }
        next: { $ref: '#/components/schemas/Link' }
        last: { $ref: '#/components/schemas/Link' }
    Link:
      type: object
      required: [href]
      properties: { href: { type: string } }
    Meta:
      type: object
      required: [totalCount, pageCount, currentPage, perPage]
      properties:
        totalCount: { type: integer }
        pageCount: { type: integer }
        currentPage: { type: integer }
        perPage: { type: integer }
    StakeLimit:
      type: object
      required: [game_uuid, currency, min, max]
      properties:
        game_uuid: { type: [string, 'null'] }
        currency: { type: string }
        min: { type: number }
        max: { type: number }
    FreeSpinLimit:
      type: object
      required: [game_uuid, min, max, quantity, currency, providers]
      properties:
        game_uuid: { type: [string, 'null'] }
        min:
          {
            type: [number, 'null'],
            description: The least stake of a spin. Null if the game has no free spins.,
          }
        max: { type: [number, 'null'], description: The largest stake of a spin. }
        quantity: { type: integer }
        currency: { type: string }
        providers: { type: array, items: { type: string } }
    Jackpot:
      type: object
      required: [name, amount, currency, provider]
      properties:
        name: { type: [string, 'null'] }
        amount: { type: string }
        currency: { type: string }
        provider: { type: string }
    FreeSpinBets:
      type: object
      required: [denominations, bets, total_bets]
      properties:
        denominations: { type: array, items: { type: string } }
        bets:
          type: array
          items:
            type: object
            required: [bet_id, bet_per_line, lines]
            properties:
              bet_id: { type: string }
              bet_per_line: { anyOf: [{ type: number }, { type: string, enum: [min, mid, max] }] }
              lines: { type: integer }
        total_bets:
          type: array
          items:
            type: object
            required: [bet_id, amount]
            properties: { bet_id: { type: integer }, amount: { type: number } }
    PlayerId: { type: string, minLength: 1, maxLength: 255 }
    Decimal:
      description: An amount in major units, read from its text.
      type: [string, number]
      pattern: ^\d{1,12}(\.\d{1,18})?([eE]-\d{1,2})?$
    CampaignStatus:
      type: string
      enum: [active, cancelled, consumed, expired, failed]
    FreeSpinGrant:
      type: object
      required: [player_id, player_name, game_uuid, freespins_count, freespin_bet, currency]
      properties:
        player_id: { $ref: '#/components/schemas/PlayerId' }
        player_name: { type: string, minLength: 1, maxLength: 120 }
        game_uuid: { type: string, minLength: 1 }
        freespins_count: { type: integer, minimum: 1, maximum: 10000 }
        freespin_bet: { $ref: '#/components/schemas/Decimal' }
        currency: { type: string, pattern: '^[A-Z]{3,5}$' }
        valid_until:
          type: [string, 'null']
          description: UTC, as `2099-01-31T23:59:00Z`, with or without milliseconds.
        name: { type: [string, 'null'], maxLength: 255 }
    FreeSpinCancellation:
      type: object
      properties:
        campaign_id: { type: [string, 'null'], minLength: 1 }
        sg_freespin_id: { type: [string, 'null'], minLength: 1 }
      description: One of the two is needed.
    FreeSpinCampaign:
      type: object
      required:
        [
          id,
          name,
          player_id,
          player_name,
          currency,
          valid_until,
          status,
          created_at,
          game_uuid,
          freespins_count,
          freespin_bet,
          sg_freespin_id,
        ]
      properties:
        id: { type: string, format: uuid }
        name: { type: [string, 'null'] }
        player_id: { type: string }
        player_name: { type: [string, 'null'] }
        currency: { type: string }
        valid_until: { type: [string, 'null'], format: date-time }
        status: { $ref: '#/components/schemas/CampaignStatus' }
        created_at: { type: string, format: date-time }
        sg_raw:
          type: object
          required: [error]
          properties:
            error:
              type: object
              required: [code, message]
              properties: { code: { type: string }, message: { type: string } }
          description: Why a failed grant was refused.
        game_uuid: { type: string }
        freespins_count: { type: integer }
        freespin_bet: { type: number }
        sg_freespin_id: { type: [string, 'null'] }
    UpstreamFreeSpinGrant:
      type: object
      required:
        [
          freespin_id,
          player_id,
          game_uuid,
          currency,
          quantity,
          quantity_left,
          valid_from,
          valid_until,
          status,
          is_canceled,
          total_win,
        ]
      properties:
        freespin_id: { type: string }
        player_id: { type: string }
        game_uuid: { type: string }
        currency: { type: string }
        quantity: { type: integer }
        quantity_left: { type: integer }
        valid_from: { type: integer }
        valid_until: { type: [integer, 'null'] }
        status: { type: string }
        is_canceled: { type: integer, enum: [0, 1] }
        total_win: { type: number }
    VoucherGrant:
      type: object
      required: [player_id, currency]
      properties:
        player_id: { $ref: '#/components/schemas/PlayerId' }
        currency: { type: string, pattern: '^[A-Z]{3,5}$' }
        voucher_count: { type: [integer, 'null'], minimum: 1, maximum: 10000 }
        voucher_amount: { anyOf: [{ $ref: '#/components/schemas/Decimal' }, { type: 'null' }] }
        player_name: { type: [string, 'null'], minLength: 1, maxLength: 120 }
        valid_until: { type: [string, 'null'], description: ISO 8601; UTC if it has no offset. }
        name: { type: [string, 'null'], maxLength: 255 }
    VoucherCancellation:
      type: object
      properties:
        campaign_id: { type: [string, 'null'], minLength: 1 }
        sg_voucher_id: { type: [string, 'null'], minLength: 1 }
      description: One of the two is needed.
    VoucherCampaign:
      type: object
      required:
        [
          id,
          name,
          player_id,
          player_name,
          currency,
          valid_until,
          status,
          created_at,
          voucher_count,
          voucher_amount,
          sg_voucher_id,
        ]
      properties:
        id: { type: string, format: uuid }
        name: { type: [string, 'null'] }
        player_id: { type: string }
        player_name: { type: [string, 'null'] }
        currency: { type: string }
        valid_until: { type: [string, 'null'], format: date-time }
        status: { $ref: '#/components/schemas/CampaignStatus' }
        created_at: { type: string, format: date-time }
        sg_raw:
          type: object
          required: [error]
          properties:
            error:
              type: object
              required: [code, message]
              properties: { code: { type: string }, message: { type: string } }
          description: Why a failed grant was refused.
        voucher_count: { type: integer }
        voucher_amount: { type: number }
        sg_voucher_id: { type: [string, 'null'] }
    UpstreamVoucherGrant:
      type: object
      required:
        [voucher_id, player_id, currency, title, state, valid_from, valid_until, playable, winnings]
      properties:
        voucher_id: { type: string }
        player_id: { type: string }
        currency: { type: string }
        title: { type: string }
        state: { type: string }
        valid_from: { type: integer }
        valid_until: { type: [integer, 'null'] }
        playable: { type: number }
        winnings: { type: number }
    ExclusionRequest:
      type: object
      properties:
        days:
          type: [integer, 'null']
          minimum: 1
          maximum: 36500
          description: For ever if absent.
        reason: { type: [string, 'null'], maxLength: 500 }
