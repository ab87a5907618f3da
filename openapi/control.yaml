openapi: 3.1.0
info:
  title: Control API
  version: 1.0.0
  description:
    Works a running `wagersim serve`. With an admin token set, send it as a Bearer token or
    as a Basic password. With none, only requests with a local Host and no foreign Origin are
    served. Amounts are decimal strings in major units, and times are Unix milliseconds.
servers:
  - url: http://127.0.0.1:4010
security:
  - bearer: []
  - basic: []
  - {}
paths:
  /_sim/health:
    get:
      operationId: getHealth
      summary: Say that the process is up
      security: []
      responses:
        '200':
          description: It is up.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Health' }
              example: { status: ok }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/ready:
    get:
      operationId: getReadiness
      summary: Say whether requests can be served
      description: 503 while the database takes no writes, and during shutdown.
      security: []
      responses:
        '200':
          description: They can.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Health' }
              example: { status: ok }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/about:
    get:
      operationId: getAbout
      summary: Describe the service, its providers and their actions
      responses:
        '200':
          description: The service.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/About' }
              example:
                version: 0.1.0
                database: sqlite
                publicUrl: http://127.0.0.1:4010
                retention: { journalEntries: 10000 }
                faultSchema: {}
                providers: []
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/rules:
    get:
      operationId: listRules
      summary: List the rules
      responses:
        '200':
          description: The rules.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Rule' } }
              example:
                items:
                  - id: general/balance-steady
                    level: must
                    summary: A balance changes only through calls.
                    source: money safety
                    advice: Apply each call before answering it.
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/specs/{file}:
    parameters:
      - name: file
        in: path
        required: true
        schema: { type: string }
        example: softbet-api.yaml
    get:
      operationId: getSpec
      summary: Download a spec
      description: Each provider's files, `hooks.yaml` and `control.yaml`.
      responses:
        '200':
          description: The file.
          content:
            text/plain:
              schema: { type: string }
              example: 'openapi: 3.1.0'
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes:
    get:
      operationId: listSandboxes
      summary: List the sandboxes
      responses:
        '200':
          description: The sandboxes.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/SandboxSummary' }
              example:
                items: [{ name: default, fromConfig: true, providers: [softbet] }]
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
    post:
      operationId: createSandbox
      summary: Create a sandbox, with fresh credentials
      description: Its URLs must be at origins that are in the service's config or allow-list.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewSandbox' }
            example: { name: team-a, walletUrl: http://127.0.0.1:3000 }
      responses:
        '201':
          description: The sandbox.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Sandbox' }
              example:
                name: team-a
                publicUrl: http://127.0.0.1:4010
                fromConfig: false
                providers:
                  - name: softbet
                    title: SoftBet
                    apiUrl: http://127.0.0.1:4010/api/v1
                    walletUrl: http://127.0.0.1:3000/softbet
                    settings: { secret: bs_live_example }
                players: []
                clock: { nowMs: 1767225600000, frozen: false }
                dropped: []
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: getSandbox
      summary: Read a sandbox, with its credentials and URLs
      responses:
        '200':
          description: The sandbox.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Sandbox' }
              example:
                name: team-a
                publicUrl: http://127.0.0.1:4010
                fromConfig: false
                providers:
                  - name: softbet
                    title: SoftBet
                    apiUrl: http://127.0.0.1:4010/api/v1
                    walletUrl: http://127.0.0.1:3000/softbet
                    settings: { secret: bs_live_example }
                players: []
                clock: { nowMs: 1767225600000, frozen: false }
                dropped: []
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
    delete:
      operationId: deleteSandbox
      summary: Delete a sandbox and all its state
      responses:
        '204': { description: Done. }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/reset:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: resetSandbox
      summary: Drop a sandbox's state, and keep its credentials
      responses:
        '200':
          description: The empty sandbox.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Sandbox' }
              example:
                name: team-a
                publicUrl: http://127.0.0.1:4010
                fromConfig: false
                providers:
                  - name: softbet
                    title: SoftBet
                    apiUrl: http://127.0.0.1:4010/api/v1
                    walletUrl: http://127.0.0.1:3000/softbet
                    settings: { secret: bs_live_example }
                players: []
                clock: { nowMs: 1767225600000, frozen: false }
                dropped: []
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/actions/{action}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - name: action
        in: path
        required: true
        schema: { type: string }
        example: softbet.bet
    post:
      operationId: runAction
      summary: Have a provider do something for a player
      description: Answers after the first try. Retries follow on the sandbox's clock.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ActionCall' }
            example:
              player: { id: p_1, currency: EUR }
              params: { amount: '10.00' }
              faults: [duplicate]
      responses:
        '200':
          description: How the provider saw it, whatever the wallet said.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ActionResult' }
              example: { id: 9c1f, outcome: accepted, balance: '90.00' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/players:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: createPlayer
      summary: Create a player through the wallet's test hooks
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewPlayer' }
            example: { currency: EUR, cash: '100.00' }
      responses:
        '201':
          description: The player.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Player' }
              example: { id: p_42, currency: EUR }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/players/{id}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    get:
      operationId: getBalances
      summary: Read a player's balances through the wallet's test hooks
      responses:
        '200':
          description: The balances; as the wallet wrote them, unless the player is in `players`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Balances' }
              example: { cash: '100.00', bonus: '0.00' }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/play-links:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: createPlayLink
      summary: Make a link that opens a slot or a bet slip, once
      description: A slot's session is opened as by the provider's `launch` action.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewPlayLink' }
            example: { provider: softbet, player: { id: p_1, currency: EUR } }
      responses:
        '201':
          description: The link. It lasts five minutes.
          content:
            application/json:
              schema:
                type: object
                required: [url]
                properties: { url: { type: string } }
              example: { url: http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/faults:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listFaults
      summary: List the faults that are waiting
      responses:
        '200':
          description: Oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/StandingFault' }
              example:
                items:
                  - id: 5f0c8c1e
                    fault: { kind: lose-reply, times: 1 }
                    direction: outbound
                    operation: win
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
    post:
      operationId: addFault
      summary: Add a fault for calls to come
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewStandingFault' }
            example: { fault: lose-reply, operation: win }
      responses:
        '201':
          description: It is waiting.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/StandingFault' }
              example:
                id: 5f0c8c1e
                fault: { kind: lose-reply, times: 1 }
                direction: outbound
                operation: win
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
    delete:
      operationId: clearFaults
      summary: Remove all waiting faults
      responses:
        '204': { description: Done. }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/faults/{id}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    delete:
      operationId: removeFault
      summary: Remove a waiting fault
      responses:
        '204': { description: Done. }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/clock:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: getClock
      summary: Read the clock
      responses:
        '200':
          description: The clock.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Clock' }
              example: { nowMs: 1767225600000, frozen: false }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
    put:
      operationId: setClock
      summary: Freeze the clock, or let it run on from where it stands
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [frozen]
              additionalProperties: false
              properties: { frozen: { type: boolean } }
            example: { frozen: true }
      responses:
        '200':
          description: The clock.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Clock' }
              example: { nowMs: 1767225600000, frozen: true }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/clock/advance:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: advanceClock
      summary: Move the clock on, running all that falls due on the way
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [by]
              additionalProperties: false
              properties:
                by:
                  type: string
                  minLength: 1
                  maxLength: 1000
                  description: Such as `30s`, `5m` or `1d`.
            example: { by: 5m }
      responses:
        '200':
          description: The clock.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Clock' }
              example: { nowMs: 1767225600000, frozen: false }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/state:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listCollections
      summary: List the providers' collections of records
      responses:
        '200':
          description: The collections.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/Collection' }
              example:
                items: [{ name: softbet.sessions, provider: softbet, count: 1 }]
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/state/{collection}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - name: collection
        in: path
        required: true
        schema: { type: string }
        example: softbet.sessions
    get:
      operationId: listRecords
      summary: Read a page of a collection
      parameters:
        - { $ref: '#/components/parameters/After' }
        - { $ref: '#/components/parameters/Before' }
        - { $ref: '#/components/parameters/Limit' }
        - name: id
          in: query
          description: Only the record with this id.
          schema: { type: string, minLength: 1, maxLength: 1000 }
        - name: group
          in: query
          description: Only one group. In most collections that is a player's id.
          schema: { type: string, minLength: 1, maxLength: 1000 }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, more]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/Record' }
                  more:
                    type: boolean
                    description: Whether there is another page, beyond the last item's `cursor`.
              example:
                items:
                  - cursor: 3
                    id: s1
                    writtenAtMs: 1767225600000
                    value: { playerId: p_1 }
                more: false
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/deliveries:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listDeliveries
      summary: List the pending calls and scheduled jobs
      responses:
        '200':
          description: The 1000 that are due first.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/Delivery' }
              example:
                items:
                  - id: 5f0c8c1e
                    type: call
                    kind: softbet.callback
                    label: the win
                    dueAtMs: 1767225600000
                    tryNumber: 2
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/deliveries/{id}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    delete:
      operationId: cancelDelivery
      summary: Cancel a pending call or job
      responses:
        '204': { description: Done. }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/journal:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listJournal
      summary: Read a page of the journal
      parameters:
        - { $ref: '#/components/parameters/After' }
        - { $ref: '#/components/parameters/Before' }
        - { $ref: '#/components/parameters/Limit' }
        - { $ref: '#/components/parameters/Provider' }
        - { $ref: '#/components/parameters/Direction' }
        - { $ref: '#/components/parameters/Operation' }
        - { $ref: '#/components/parameters/PlayerId' }
        - { $ref: '#/components/parameters/RunId' }
        - { $ref: '#/components/parameters/Rule' }
        - { $ref: '#/components/parameters/HasFindings' }
        - { $ref: '#/components/parameters/Contains' }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, more]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/JournalEntry' }
                  more:
                    type: boolean
                    description: Whether there is another page, beyond the last item's `cursor`.
                  dropped: { $ref: '#/components/schemas/Drop' }
              example:
                items:
                  - cursor: 7
                    provider: softbet
                    direction: outbound
                    operation: bet
                    label: the bet
                    atMs: 1767225600000
                    startedAtMs: 1767225600000
                    resendable: true
                    checked: []
                    findings: []
                more: false
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/journal/stream:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: streamJournal
      summary: Follow the journal
      description: Server-sent events. `entry` carries a `JournalEntry`, with its cursor as the id.
        `dropped` carries a `Drop`, when the retention took entries before they could be sent.
        `reset` says that the sandbox was reset or deleted, and ends the stream.
      parameters:
        - name: after
          in: query
          description: Begin after this cursor, and not with the next new entry. `Last-Event-ID` overrides it.
          schema: { type: integer, minimum: 0, maximum: 9007199254740991 }
        - { $ref: '#/components/parameters/Provider' }
        - { $ref: '#/components/parameters/Direction' }
        - { $ref: '#/components/parameters/Operation' }
        - { $ref: '#/components/parameters/PlayerId' }
        - { $ref: '#/components/parameters/RunId' }
        - { $ref: '#/components/parameters/Rule' }
        - { $ref: '#/components/parameters/HasFindings' }
        - { $ref: '#/components/parameters/Contains' }
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: { type: string }
              example: |+
                id: 7
                event: entry
                data: {"cursor":7}

        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/journal/scenario:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: recordScenario
      summary: Write calls of the journal as a scenario
      description: As `wagersim import` does, with test players and new ids. Nothing is stored.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [cursors]
              additionalProperties: false
              properties:
                cursors:
                  type: array
                  items: { type: integer, minimum: 1 }
                  minItems: 1
                  maxItems: 2000
            example: { cursors: [5, 6, 7] }
      responses:
        '200':
          description: The scenario, and why any of the entries are not in it.
          content:
            application/json:
              schema:
                type: object
                required: [text, leftOut]
                properties:
                  text: { type: string }
                  leftOut:
                    type: array
                    items:
                      type: object
                      required: [reason, count]
                      properties: { reason: { type: string }, count: { type: integer } }
              example: { text: "provider: softbet\nsteps:\n  - balance\n", leftOut: [] }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/journal/{cursor}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Cursor' }
    get:
      operationId: getJournalEntry
      summary: Read one entry
      responses:
        '200':
          description: The entry.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/JournalEntry' }
              example:
                cursor: 7
                provider: softbet
                direction: outbound
                operation: bet
                label: the bet
                atMs: 1767225600000
                startedAtMs: 1767225600000
                resendable: true
                checked: []
                findings: []
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/journal/{cursor}/resend:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Cursor' }
    post:
      operationId: resendJournalEntry
      summary: Send an entry's call to the wallet once more
      description:
        It is signed afresh and judged. It is not retried, and the provider's records stay as
        they are.
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Edits' }
            example: { extra: { amount: '5.00' } }
      responses:
        '200':
          description: The new exchange.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/JournalEntry' }
              example:
                cursor: 7
                provider: softbet
                direction: outbound
                operation: bet
                label: the bet
                atMs: 1767225600000
                startedAtMs: 1767225600000
                resendable: true
                checked: []
                findings: []
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/findings:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listFindings
      summary: Read a page of findings
      description: '`limit` counts journal entries, each of which may have several findings.'
      parameters:
        - { $ref: '#/components/parameters/After' }
        - { $ref: '#/components/parameters/Before' }
        - { $ref: '#/components/parameters/Limit' }
        - { $ref: '#/components/parameters/Provider' }
        - { $ref: '#/components/parameters/PlayerId' }
        - { $ref: '#/components/parameters/RunId' }
        - { $ref: '#/components/parameters/Rule' }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, more]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/JournalFinding' }
                  more:
                    type: boolean
                    description: Whether there is another page, beyond the last item's `cursor`.
              example:
                items:
                  - cursor: 7
                    rule: softbet/request-signed
                    level: must
                    message: X-Sign does not match the request.
                    source: inferred
                    advice: Sign the sorted fields.
                    provider: softbet
                    label: launchGame
                    startedAtMs: 1767225600000
                more: false
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/problems:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listProblems
      summary: List the problems of the runs, and of the newest traffic outside them
      description: Each is listed once, as it was last seen. Those that cost money come first.
      responses:
        '200':
          description: The problems.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items:
                      allOf:
                        - { $ref: '#/components/schemas/Problem' }
                        - type: object
                          required: [seenAtMs]
                          properties:
                            seenAtMs: { type: number }
                            runId: { type: string, description: Absent for traffic outside a run. }
              example: { items: [] }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/scenarios:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listScenarios
      summary: List the shipped scenarios that the sandbox can play
      responses:
        '200':
          description: The scenarios.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/Scenario' }
              example:
                items:
                  - id: softbet/duplicate-refund
                    title: A refund is applied once
                    provider: softbet
                    tags: [go-live]
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/scenarios/source:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: getScenarioSource
      summary: Read the file of a shipped scenario
      parameters:
        - name: id
          in: query
          required: true
          schema: { type: string, maxLength: 1000 }
          example: softbet/duplicate-refund
      responses:
        '200':
          description: The file.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ScenarioFile' }
              example: { file: balance.yaml, text: "provider: softbet\nsteps:\n  - balance\n" }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/scenarios/check:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    post:
      operationId: checkScenario
      summary: Check a scenario without playing it
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ScenarioFile' }
            example: { file: balance.yaml, text: "provider: softbet\nsteps:\n  - balance\n" }
      responses:
        '200':
          description: The ids that it would be played as, or its first error.
          content:
            application/json:
              schema:
                type: object
                required: [scenarios, errors]
                properties:
                  scenarios: { type: array, items: { type: string } }
                  errors:
                    type: array
                    items:
                      type: object
                      required: [message]
                      properties:
                        message: { type: string }
                        line: { type: integer }
                        column: { type: integer }
              example: { scenarios: [softbet/balance], errors: [] }
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/runs:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
    get:
      operationId: listRuns
      summary: List the runs
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Run' } }
              example:
                items:
                  - id: 5f0c8c1e
                    state: playing
                    scenarios: [softbet/duplicate-refund]
                    summary: { passed: 0, warned: 0, failed: 0, skipped: 0 }
                    seed: 1
                    startedAt: 2026-01-01T00:00:00.000Z
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
    post:
      operationId: startRun
      summary: Start playing scenarios
      description: Follow its results with `streamRun`, and its exchanges with `streamJournal` and `runId`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewRun' }
            example: { scenarios: [softbet/duplicate-refund] }
      responses:
        '202':
          description: It has begun.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Run' }
              example:
                id: 5f0c8c1e
                state: playing
                scenarios: [softbet/duplicate-refund]
                summary: { passed: 0, warned: 0, failed: 0, skipped: 0 }
                seed: 1
                startedAt: 2026-01-01T00:00:00.000Z
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/runs/{id}:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    get:
      operationId: getRun
      summary: Read how far a run has got
      responses:
        '200':
          description: The run.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Run' }
              example:
                id: 5f0c8c1e
                state: playing
                scenarios: [softbet/duplicate-refund]
                summary: { passed: 0, warned: 0, failed: 0, skipped: 0 }
                seed: 1
                startedAt: 2026-01-01T00:00:00.000Z
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/runs/{id}/stop:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    post:
      operationId: stopRun
      summary: Stop a run, which then puts balances back
      responses:
        '200':
          description: The run.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Run' }
              example:
                id: 5f0c8c1e
                state: stopping
                scenarios: [softbet/duplicate-refund]
                summary: { passed: 0, warned: 0, failed: 0, skipped: 0 }
                seed: 1
                startedAt: 2026-01-01T00:00:00.000Z
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/runs/{id}/results:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    get:
      operationId: listResults
      summary: Read a page of a run's results
      parameters:
        - { $ref: '#/components/parameters/After' }
        - { $ref: '#/components/parameters/Before' }
        - { $ref: '#/components/parameters/Limit' }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, more]
                properties:
                  items:
                    type: array
                    items: { $ref: '#/components/schemas/ScenarioResult' }
                  more:
                    type: boolean
                    description: Whether there is another page, beyond the last item's `cursor`.
              example:
                items:
                  - cursor: 1
                    id: softbet/duplicate-refund
                    provider: softbet
                    title: A refund is applied once
                    tags: []
                    file: scenarios/softbet/duplicate-refund.yaml
                    status: passed
                    durationMs: 40
                    findings: []
                    checked: []
                    journal: []
                more: false
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/runs/{id}/report:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    get:
      operationId: getReport
      summary: Download the report of a run that has ended
      parameters:
        - name: format
          in: query
          schema: { type: string, enum: [html, json, junit], default: html }
      responses:
        '200':
          description: The file, as `wagersim run` writes it.
          content:
            text/plain:
              schema: { type: string }
              example: <!doctype html>
        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
  /_sim/sandboxes/{sandbox}/runs/{id}/stream:
    parameters:
      - { $ref: '#/components/parameters/Sandbox' }
      - { $ref: '#/components/parameters/Id' }
    get:
      operationId: streamRun
      summary: Follow a run
      description:
        Server-sent events. `result` carries a `ScenarioResult`, with its cursor as the id.
        `run` carries the `Run` whenever that changes, and `end` carries it last of all.
      parameters:
        - name: after
          in: query
          description: Begin after this result, and not with the first. `Last-Event-ID` overrides it.
          schema: { type: integer, minimum: 0, maximum: 9007199254740991 }
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: { type: string }
              example: |+
                event: end
                data: {"state":"finished"}

        4XX: { $ref: '#/components/responses/Refused' }
        5XX: { $ref: '#/components/responses/Failed' }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
  parameters:
    Sandbox:
      name: sandbox
      in: path
      required: true
      schema: { type: string }
      example: default
    Id:
      name: id
      in: path
      required: true
      schema: { type: string }
      example: 5f0c8c1e
    Cursor:
      name: cursor
      in: path
      required: true
      schema: { type: integer }
      example: 7
    After:
      name: after
      in: query
      description: Gives what follows this cursor, oldest first. Without it, the newest come first.
      schema: { type: integer, minimum: 0, maximum: 9007199254740991 }
    Before:
      name: before
      in: query
      description: Gives what came before this cursor.
      schema: { type: integer, minimum: 0, maximum: 9007199254740991 }
    Limit:
      name: limit
      in: query
      description: The size of a page.
      schema: { type: integer, minimum: 1, maximum: 1000, default: 100 }
    Provider:
      name: provider
      in: query
      description: A provider's name.
      schema: { type: string, minLength: 1, maxLength: 1000 }
    Direction:
      name: direction
      in: query
      description: '`outbound` is to the wallet.'
      schema: { type: string, enum: [outbound, inbound, note] }
    Operation:
      name: operation
      in: query
      description: An action, or an API's operation id.
      schema: { type: string, minLength: 1, maxLength: 1000 }
    PlayerId:
      name: playerId
      in: query
      description: As the provider knows the player.
      schema: { type: string, minLength: 1, maxLength: 1000 }
    RunId:
      name: runId
      in: query
      description: Only the exchanges of this run.
      schema: { type: string, minLength: 1, maxLength: 1000 }
    Rule:
      name: rule
      in: query
      description: Only entries that break this rule.
      schema: { type: string, minLength: 1, maxLength: 1000 }
    HasFindings:
      name: hasFindings
      in: query
      description: Only entries with a finding, or only those with none.
      schema: { type: boolean }
    Contains:
      name: contains
      in: query
      description: Text anywhere in the entry, such as a transaction id.
      schema: { type: string, minLength: 1, maxLength: 1000 }
  responses:
    Refused:
      description:
        400 bad input, 401 no admin token, 403 a foreign Host or Origin, 404 no such thing, 409
        not in this state, 413 a body over 1 MiB, 429 too many streams.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { message: There is no sandbox called team-b. }
    Failed:
      description: 502 the wallet's hooks failed, 503 the database cannot be reached, 500 anything else.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
          example: { message: The service is shutting down. }
  schemas:
    Error:
      type: object
      required: [message]
      properties:
        message:
          type: string
          description: What is wrong, and what to do about it.
    Health:
      type: object
      required: [status]
      properties: { status: { type: string, enum: [ok] } }
    About:
      type: object
      required: [version, database, publicUrl, retention, faultSchema, providers]
      properties:
        version: { type: string }
        database: { type: string, enum: [sqlite, postgres] }
        publicUrl: { type: string }
        retention: { type: object, additionalProperties: { type: integer } }
        faultSchema:
          type: object
          additionalProperties: true
          description: The JSON Schema of a `Fault`, with a branch for each kind.
        providers: { type: array, items: { $ref: '#/components/schemas/Provider' } }
    Provider:
      type: object
      required: [name, title, role, apiUrl, specs, operations, actions]
      properties:
        name: { type: string }
        title: { type: string }
        role: { type: string, enum: [casino, sportsbook, bonuses] }
        apiUrl:
          type: string
          description: The base URL of its API, in place of the real provider's.
        specs:
          type: array
          items: { type: string }
          description: File names, for `getSpec`.
        operations:
          type: array
          items: { type: string }
          description: Its API's operation ids, which inbound faults can name.
        actions: { type: array, items: { $ref: '#/components/schemas/Action' } }
    Action:
      type: object
      required: [id, summary, params]
      properties:
        id: { type: string, description: '`<provider>.<action>`' }
        summary: { type: string }
        params:
          type: object
          additionalProperties: true
          description: A JSON Schema.
    Rule:
      type: object
      required: [id, level, summary, source, advice]
      properties:
        id: { type: string }
        level: { type: string, enum: [must, should] }
        summary: { type: string }
        source: { type: string }
        advice: { type: string }
    NewSandbox:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: { type: string, pattern: '^[a-z0-9][a-z0-9_-]{0,62}$' }
        walletUrl:
          type: string
          minLength: 1
          maxLength: 1000
          description: Adds every provider and the hooks, at `/softbet`, `/hooks` and so on under this URL.
        config:
          type: object
          additionalProperties: true
          description:
            The keys of a config file that describe a sandbox. Credentials that are left out are
            made afresh. `null` removes a section or a key.
    SandboxSummary:
      type: object
      required: [name, fromConfig, providers]
      properties:
        name: { type: string }
        fromConfig: { type: boolean, description: 'It can be reset, but not deleted.' }
        providers: { type: array, items: { type: string } }
    Sandbox:
      type: object
      required: [name, publicUrl, fromConfig, providers, players, clock, dropped]
      properties:
        name: { type: string }
        publicUrl: { type: string }
        fromConfig: { type: boolean }
        providers:
          type: array
          items:
            type: object
            required: [name, title, apiUrl, walletUrl, settings]
            properties:
              name: { type: string }
              title: { type: string }
              apiUrl: { type: string }
              tokenUrl: { type: string, description: Where its API needs an access token. }
              walletUrl: { type: string }
              settings:
                type: object
                additionalProperties: true
                description: Its section of the config, credentials included.
        hooks:
          type: object
          required: [url]
          properties: { url: { type: string }, token: { type: string } }
        players:
          type: array
          items:
            type: object
            required: [id, currency]
            properties: { id: { type: string }, currency: { type: string } }
          description: The existing test accounts.
        clock: { $ref: '#/components/schemas/Clock' }
        dropped: { type: array, items: { $ref: '#/components/schemas/Drop' } }
    Drop:
      type: object
      description: What the retention has dropped of one kind.
      required: [what, count, lastAtMs]
      properties:
        what:
          type: string
          description: "`journal`, `pending`, `runs`, or a collection's name."
        count: { type: integer }
        lastAtMs: { type: integer }
        throughCursor:
          type: integer
          description: The journal may lack entries up to this one.
    Clock:
      type: object
      required: [nowMs, frozen]
      properties: { nowMs: { type: integer }, frozen: { type: boolean } }
    Fault:
      description: A kind alone, or a kind with its options. `getAbout` gives the whole schema.
      oneOf:
        - { type: string }
        - type: object
          required: [kind]
          additionalProperties: true
          properties: { kind: { type: string } }
    NewStandingFault:
      type: object
      description: A fault that waits for calls that match. What is left out matches everything.
      required: [fault]
      additionalProperties: false
      properties:
        fault: { $ref: '#/components/schemas/Fault' }
        direction:
          type: string
          enum: [outbound, inbound]
          description: '`outbound`, the default, is from the provider to the wallet.'
        provider: { type: string, minLength: 1, maxLength: 1000 }
        operation: { type: string, minLength: 1, maxLength: 1000 }
        playerId: { type: string, minLength: 1, maxLength: 1000 }
    StandingFault:
      type: object
      required: [id, fault, direction]
      properties:
        id: { type: string }
        fault:
          type: object
          required: [kind, times]
          properties:
            kind: { type: string }
            times: { type: integer, description: How many more calls it affects. }
          additionalProperties: true
        direction: { type: string, enum: [outbound, inbound] }
        provider: { type: string }
        operation: { type: string }
        playerId: { type: string }
    ActionCall:
      type: object
      additionalProperties: false
      properties:
        player:
          type: object
          description: Needed unless the action is about the whole account, as `softbet.configure` is.
          required: [id]
          additionalProperties: false
          properties:
            id: { type: string, minLength: 1, maxLength: 1000 }
            currency:
              type: string
              minLength: 1
              maxLength: 1000
              description: By default that in the sandbox's `players`, else its `currency`, else EUR.
            sessionId: { type: string, minLength: 1, maxLength: 1000 }
            token: { type: string, minLength: 1, maxLength: 1000 }
        params:
          type: object
          additionalProperties: true
          description: As in a scenario, except that `of` takes the `id` of an earlier result.
        faults:
          type: array
          items: { $ref: '#/components/schemas/Fault' }
          maxItems: 10
    Edits:
      type: object
      description: Changes to a call, which is signed and judged as it is sent.
      additionalProperties: false
      properties:
        extra:
          type: object
          additionalProperties: true
          description: Fields to add, or to send in place of the call's own. A dot leads into a nested field.
        omit: { type: array, items: { type: string }, description: Fields to leave out. }
        rawBody: { type: string, description: 'The whole body, in place of `extra` and `omit`.' }
        headers:
          type: object
          additionalProperties: { type: [string, 'null'] }
          description: Headers to add or replace. Null leaves one out.
    ActionResult:
      type: object
      properties:
        id: { type: string }
        outcome: { type: string, enum: [accepted, refused, failed] }
        calls:
          type: array
          description: If it was refused or failed, the player's calls to the wallet meanwhile; the last ten, oldest first.
          items:
            type: object
            required: [cursor, label]
            properties:
              cursor: { type: integer, description: Of the journal's entry. }
              label: { type: string }
              status: { type: integer }
              body: { type: string, description: The first 500 characters of the wallet's reply. }
              failure: { type: string, description: Why no whole reply came. }
              faults: { type: array, items: { type: string } }
              finding: { type: string, description: What else was wrong with the reply. }
      additionalProperties: true
    NewPlayLink:
      type: object
      required: [provider]
      additionalProperties: false
      properties:
        provider: { type: string, enum: [softbet, slotegrator, betmakers] }
        player:
          type: object
          description: Without one, a slot is a demo.
          required: [id]
          additionalProperties: false
          properties:
            id: { type: string, minLength: 1, maxLength: 1000 }
            currency: { type: string, minLength: 1, maxLength: 1000 }
            token: { type: string, minLength: 1, maxLength: 1000 }
        gameUuid: { type: string, minLength: 1, maxLength: 1000 }
        returnUrl: { type: string, minLength: 1, maxLength: 1000 }
    NewPlayer:
      type: object
      required: [currency, cash]
      additionalProperties: false
      properties:
        currency: { type: string, minLength: 1, maxLength: 1000 }
        cash: { type: string, minLength: 1, maxLength: 1000 }
        bonus: { type: string, minLength: 1, maxLength: 1000 }
    Player:
      type: object
      required: [id, currency]
      properties:
        id: { type: string }
        currency: { type: string }
        token: { type: string }
    Balances:
      type: object
      required: [cash, bonus]
      properties: { cash: { type: string }, bonus: { type: string } }
    Collection:
      type: object
      required: [name, provider, count]
      properties:
        name: { type: string }
        provider: { type: string }
        count: { type: integer }
    Record:
      type: object
      required: [cursor, id, writtenAtMs, value]
      properties:
        cursor: { type: integer }
        id: { type: string }
        writtenAtMs: { type: integer }
        value:
          description: The provider's own record. Its shape may change between versions.
    Delivery:
      type: object
      required: [id, type, kind, label, dueAtMs]
      properties:
        id: { type: string }
        type:
          type: string
          enum: [call, job]
          description: A call to the wallet, or work that a provider has scheduled.
        kind: { type: string }
        label: { type: string }
        dueAtMs: { type: number, description: On the sandbox's clock. }
        playerId: { type: string }
        tryNumber: { type: integer }
        deliveryId: { type: string }
    HttpRequest:
      type: object
      required: [method, url, headers, body]
      properties:
        method: { type: string }
        url: { type: string }
        headers: { type: object, additionalProperties: { type: string } }
        body: { type: string }
    HttpResponse:
      type: object
      required: [status, headers, body]
      properties:
        status: { type: integer }
        headers: { type: object, additionalProperties: { type: string } }
        body: { type: string }
    Finding:
      type: object
      required: [rule, level, message, source, advice]
      properties:
        rule: { type: string }
        level: { type: string, enum: [must, should] }
        kind: { type: string, description: Tells apart the bugs that break one rule. }
        title: { type: string }
        message: { type: string }
        money: { $ref: '#/components/schemas/Money' }
        detail:
          type: string
          description: Such as the string that should have been signed.
        source: { type: string }
        advice: { type: string }
    Money:
      type: object
      description: What the player got beyond their due. It is negative if they got too little.
      required: [amount, currency]
      properties: { amount: { type: string }, currency: { type: string } }
    JournalEntry:
      type: object
      description: One exchange, or a note on something that was not one. Secrets are masked.
      required:
        - cursor
        - provider
        - direction
        - operation
        - label
        - atMs
        - startedAtMs
        - resendable
        - checked
        - findings
      properties:
        cursor: { type: integer }
        provider: { type: string }
        direction: { type: string, enum: [outbound, inbound, note] }
        operation: { type: string }
        label: { type: string }
        playerId: { type: string }
        atMs: { type: number, description: On the virtual clock. }
        startedAtMs: { type: number, description: In real time. }
        durationMs: { type: number }
        runId: { type: string }
        scenario: { type: string }
        origin:
          type: object
          required: [file, line]
          properties: { file: { type: string }, line: { type: integer } }
        deliveryId:
          type: string
          description: The tries and copies of one call share it.
        tryNumber: { type: integer }
        resendable: { type: boolean }
        faults: { type: array, items: { type: string } }
        housekeeping:
          type: boolean
          description: A call by which a run reads or arranges a balance.
        request: { $ref: '#/components/schemas/HttpRequest' }
        response: { $ref: '#/components/schemas/HttpResponse' }
        amount: { type: string, description: In major units. }
        currency: { type: string, description: The player's. }
        ids:
          type: array
          items: { type: string }
          description: The call's own id, then those of its parents and its round.
        outcome:
          type: string
          enum: [accepted, refused, failed]
          description: What the wallet's reply means, whatever its form.
        code: { type: string }
        errorText: { type: string }
        about: { type: string, description: The id of the rule that the call puts to the test. }
        overlapped: { type: boolean }
        failure: { type: string }
        balances: { $ref: '#/components/schemas/Balances' }
        checked:
          type: array
          items: { type: string }
          description: The ids of the rules that were applied.
        findings: { type: array, items: { $ref: '#/components/schemas/Finding' } }
    JournalFinding:
      allOf:
        - { $ref: '#/components/schemas/Finding' }
        - type: object
          required: [cursor, provider, label, startedAtMs]
          properties:
            cursor: { type: integer, description: That of its journal entry. }
            provider: { type: string }
            label: { type: string }
            startedAtMs: { type: number }
            playerId: { type: string }
            runId: { type: string }
            scenario: { type: string }
    Scenario:
      type: object
      required: [id, title, provider, tags]
      properties:
        id: { type: string }
        title: { type: string }
        provider: { type: string }
        tags: { type: array, items: { type: string } }
    ScenarioFile:
      type: object
      required: [file, text]
      additionalProperties: false
      properties:
        file: { type: string, minLength: 1, maxLength: 1000 }
        text: { type: string }
        stepFiles:
          type: object
          description: The texts of the files that it takes steps from, by path.
          additionalProperties: { type: string }
    NewRun:
      type: object
      additionalProperties: false
      properties:
        scenarios:
          type: array
          items: { type: string, minLength: 1, maxLength: 1000 }
          minItems: 1
          description: Ids. By default those of all the `files` or, without files, all that ship.
        files:
          type: array
          items: { $ref: '#/components/schemas/ScenarioFile' }
          description: Scenario files of your own. The service reads nothing from its disk for them.
        providers:
          type: array
          items: { type: string, minLength: 1, maxLength: 1000 }
        tags:
          type: array
          items: { type: string, minLength: 1, maxLength: 1000 }
        exclude:
          type: array
          items: { type: string, minLength: 1, maxLength: 1000 }
          maxItems: 1000
          description: Ids and tags to leave out.
        seed: { type: integer, minimum: 0, maximum: 4294967295 }
        strict: { type: boolean }
        jobs: { type: integer, minimum: 1, maximum: 64 }
        waitForLaunchMs:
          type: integer
          minimum: 1
          maximum: 86400000
          description: Play as whoever opens a game on the operator's site within this time.
    Run:
      type: object
      required: [id, state, scenarios, summary, seed, startedAt]
      properties:
        id: { type: string }
        version: { type: string, description: Of the wagersim that played it. }
        target:
          type: object
          description: The wallet that it tested.
          required: [builtIn, urls]
          properties:
            builtIn: { type: boolean }
            urls:
              type: object
              additionalProperties: { type: string }
              description: By provider, without queries.
        state:
          type: string
          enum: [playing, stopping, finished, failed]
          description: '`failed` means that it gave no verdict, and `error` says why.'
        scenarios:
          type: array
          items: { type: string }
          description: The ids of all that it is to play.
        summary:
          type: object
          required: [passed, warned, failed, skipped]
          properties:
            passed: { type: integer }
            warned: { type: integer }
            failed: { type: integer }
            skipped: { type: integer }
          description: So far.
        seed: { type: integer }
        startedAt: { type: string }
        durationMs: { type: number }
        interrupted: { type: boolean }
        walletStopped: { type: boolean, description: The wallet was gone by the end of the run. }
        waitingFor:
          type: string
          description: The title of the provider at which a launch was last awaited.
        notices: { type: array, items: { type: string } }
        problems:
          type: array
          items: { $ref: '#/components/schemas/Problem' }
          description: Once it has ended.
        error: { type: string }
    Problem:
      type: object
      description: One cause in the wallet, with all the findings that one fix would end.
      required: [title, level, provider, rules, source, scenarios, evidence, advice]
      properties:
        title: { type: string }
        level: { type: string, enum: [must, should] }
        provider: { type: string }
        rules: { type: array, items: { type: string } }
        kind: { type: string }
        source: { type: string }
        scenarios: { type: array, items: { type: string } }
        money: { $ref: '#/components/schemas/Money' }
        evidence: { type: array, items: { type: string } }
        origin:
          type: object
          required: [file, line]
          properties: { file: { type: string }, line: { type: integer } }
        advice: { type: string }
    ScenarioResult:
      type: object
      description: As in the JSON report, with the exchanges in `journal`.
      required:
        - cursor
        - id
        - provider
        - title
        - tags
        - file
        - status
        - durationMs
        - findings
        - checked
        - journal
      properties:
        cursor: { type: integer }
        id: { type: string }
        provider: { type: string }
        title: { type: string }
        tags: { type: array, items: { type: string } }
        file: { type: string }
        status: { type: string, enum: [passed, warned, failed, skipped] }
        reason: { type: string }
        durationMs: { type: number }
        findings: { type: array, items: { $ref: '#/components/schemas/Finding' } }
        checked: { type: array, items: { type: string } }
        journal: { type: array, items: { type: object } }
