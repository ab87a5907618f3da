// Generated from openapi/control.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/_sim/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say that the process is up */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Say whether requests can be served
         * @description 503 while the database takes no writes, and during shutdown.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/about": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe the service, its providers and their actions */
        get: operations["getAbout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/rules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the rules */
        get: operations["listRules"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/specs/{file}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example softbet-api.yaml */
                file: string;
            };
            cookie?: never;
        };
        /**
         * Download a spec
         * @description Each provider's files, `hooks.yaml` and `control.yaml`.
         */
        get: operations["getSpec"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the sandboxes */
        get: operations["listSandboxes"];
        put?: never;
        /**
         * Create a sandbox, with fresh credentials
         * @description Its URLs must be at origins that are in the service's config or allow-list.
         */
        post: operations["createSandbox"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** Read a sandbox, with its credentials and URLs */
        get: operations["getSandbox"];
        put?: never;
        post?: never;
        /** Delete a sandbox and all its state */
        delete: operations["deleteSandbox"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/reset": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Drop a sandbox's state, and keep its credentials */
        post: operations["resetSandbox"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/actions/{action}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example softbet.bet */
                action: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have a provider do something for a player
         * @description Answers after the first try. Retries follow on the sandbox's clock.
         */
        post: operations["runAction"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/players": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create a player through the wallet's test hooks */
        post: operations["createPlayer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/players/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a player's balances through the wallet's test hooks */
        get: operations["getBalances"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/play-links": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a link that opens a slot or a bet slip, once
         * @description A slot's session is opened as by the provider's `launch` action.
         */
        post: operations["createPlayLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/faults": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** List the faults that are waiting */
        get: operations["listFaults"];
        put?: never;
        /** Add a fault for calls to come */
        post: operations["addFault"];
        /** Remove all waiting faults */
        delete: operations["clearFaults"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/faults/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Remove a waiting fault */
        delete: operations["removeFault"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/clock": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** Read the clock */
        get: operations["getClock"];
        /** Freeze the clock, or let it run on from where it stands */
        put: operations["setClock"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/clock/advance": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move the clock on, running all that falls due on the way */
        post: operations["advanceClock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/state": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** List the providers' collections of records */
        get: operations["listCollections"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/state/{collection}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example softbet.sessions */
                collection: string;
            };
            cookie?: never;
        };
        /** Read a page of a collection */
        get: operations["listRecords"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** List the pending calls and scheduled jobs */
        get: operations["listDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/deliveries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Cancel a pending call or job */
        delete: operations["cancelDelivery"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/journal": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** Read a page of the journal */
        get: operations["listJournal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/journal/stream": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /**
         * Follow the journal
         * @description Server-sent events. `entry` carries a `JournalEntry`, with its cursor as the id. `dropped` carries a `Drop`, when the retention took entries before they could be sent. `reset` says that the sandbox was reset or deleted, and ends the stream.
         */
        get: operations["streamJournal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/journal/scenario": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Write calls of the journal as a scenario
         * @description As `wagersim import` does, with test players and new ids. Nothing is stored.
         */
        post: operations["recordScenario"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/journal/{cursor}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 7 */
                cursor: components["parameters"]["Cursor"];
            };
            cookie?: never;
        };
        /** Read one entry */
        get: operations["getJournalEntry"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/journal/{cursor}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 7 */
                cursor: components["parameters"]["Cursor"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an entry's call to the wallet once more
         * @description It is signed afresh and judged. It is not retried, and the provider's records stay as they are.
         */
        post: operations["resendJournalEntry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/findings": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /**
         * Read a page of findings
         * @description `limit` counts journal entries, each of which may have several findings.
         */
        get: operations["listFindings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/problems": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /**
         * List the problems of the runs, and of the newest traffic outside them
         * @description Each is listed once, as it was last seen. Those that cost money come first.
         */
        get: operations["listProblems"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/scenarios": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** List the shipped scenarios that the sandbox can play */
        get: operations["listScenarios"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/scenarios/source": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** Read the file of a shipped scenario */
        get: operations["getScenarioSource"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/scenarios/check": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Check a scenario without playing it */
        post: operations["checkScenario"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/runs": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        /** List the runs */
        get: operations["listRuns"];
        put?: never;
        /**
         * Start playing scenarios
         * @description Follow its results with `streamRun`, and its exchanges with `streamJournal` and `runId`.
         */
        post: operations["startRun"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/runs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read how far a run has got */
        get: operations["getRun"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/runs/{id}/stop": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop a run, which then puts balances back */
        post: operations["stopRun"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/runs/{id}/results": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a page of a run's results */
        get: operations["listResults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/runs/{id}/report": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Download the report of a run that has ended */
        get: operations["getReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_sim/sandboxes/{sandbox}/runs/{id}/stream": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Follow a run
         * @description Server-sent events. `result` carries a `ScenarioResult`, with its cursor as the id. `run` carries the `Run` whenever that changes, and `end` carries it last of all.
         */
        get: operations["streamRun"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Error: {
            /** @description What is wrong, and what to do about it. */
            message: string;
        };
        Health: {
            /** @enum {string} */
            status: "ok";
        };
        About: {
            version: string;
            /** @enum {string} */
            database: "sqlite" | "postgres";
            publicUrl: string;
            retention: {
                [key: string]: number;
            };
            /** @description The JSON Schema of a `Fault`, with a branch for each kind. */
            faultSchema: {
                [key: string]: unknown;
            };
            providers: components["schemas"]["Provider"][];
        };
        Provider: {
            name: string;
            title: string;
            /** @enum {string} */
            role: "casino" | "sportsbook" | "bonuses";
            /** @description The base URL of its API, in place of the real provider's. */
            apiUrl: string;
            /** @description File names, for `getSpec`. */
            specs: string[];
            /** @description Its API's operation ids, which inbound faults can name. */
            operations: string[];
            actions: components["schemas"]["Action"][];
        };
        Action: {
            /** @description `<provider>.<action>` */
            id: string;
            summary: string;
            /** @description A JSON Schema. */
            params: {
                [key: string]: unknown;
            };
        };
        Rule: {
            id: string;
            /** @enum {string} */
            level: "must" | "should";
            summary: string;
            source: string;
            advice: string;
        };
        NewSandbox: {
            name: string;
            /** @description Adds every provider and the hooks, at `/softbet`, `/hooks` and so on under this URL. */
            walletUrl?: string;
            /** @description The keys of a config file that describe a sandbox. Credentials that are left out are made afresh. `null` removes a section or a key. */
            config?: {
                [key: string]: unknown;
            };
        };
        SandboxSummary: {
            name: string;
            /** @description It can be reset, but not deleted. */
            fromConfig: boolean;
            providers: string[];
        };
        Sandbox: {
            name: string;
            publicUrl: string;
            fromConfig: boolean;
            providers: {
                name: string;
                title: string;
                apiUrl: string;
                /** @description Where its API needs an access token. */
                tokenUrl?: string;
                walletUrl: string;
                /** @description Its section of the config, credentials included. */
                settings: {
                    [key: string]: unknown;
                };
            }[];
            hooks?: {
                url: string;
                token?: string;
            };
            /** @description The existing test accounts. */
            players: {
                id: string;
                currency: string;
            }[];
            clock: components["schemas"]["Clock"];
            dropped: components["schemas"]["Drop"][];
        };
        /** @description What the retention has dropped of one kind. */
        Drop: {
            /** @description `journal`, `pending`, `runs`, or a collection's name. */
            what: string;
            count: number;
            lastAtMs: number;
            /** @description The journal may lack entries up to this one. */
            throughCursor?: number;
        };
        Clock: {
            nowMs: number;
            frozen: boolean;
        };
        /** @description A kind alone, or a kind with its options. `getAbout` gives the whole schema. */
        Fault: string | ({
            kind: string;
        } & {
            [key: string]: unknown;
        });
        /** @description A fault that waits for calls that match. What is left out matches everything. */
        NewStandingFault: {
            fault: components["schemas"]["Fault"];
            /**
             * @description `outbound`, the default, is from the provider to the wallet.
             * @enum {string}
             */
            direction?: "outbound" | "inbound";
            provider?: string;
            operation?: string;
            playerId?: string;
        };
        StandingFault: {
            id: string;
            fault: {
                kind: string;
                /** @description How many more calls it affects. */
                times: number;
            } & {
                [key: string]: unknown;
            };
            /** @enum {string} */
            direction: "outbound" | "inbound";
            provider?: string;
            operation?: string;
            playerId?: string;
        };
        ActionCall: {
            /** @description Needed unless the action is about the whole account, as `softbet.configure` is. */
            player?: {
                id: string;
                /** @description By default that in the sandbox's `players`, else its `currency`, else EUR. */
                currency?: string;
                sessionId?: string;
                token?: string;
            };
            /** @description As in a scenario, except that `of` takes the `id` of an earlier result. */
            params?: {
                [key: string]: unknown;
            };
            faults?: components["schemas"]["Fault"][];
        };
        /** @description Changes to a call, which is signed and judged as it is sent. */
        Edits: {
            /** @description Fields to add, or to send in place of the call's own. A dot leads into a nested field. */
            extra?: {
                [key: string]: unknown;
            };
            /** @description Fields to leave out. */
            omit?: string[];
            /** @description The whole body, in place of `extra` and `omit`. */
            rawBody?: string;
            /** @description Headers to add or replace. Null leaves one out. */
            headers?: {
                [key: string]: string | null;
            };
        };
        ActionResult: {
            id?: string;
            /** @enum {string} */
            outcome?: "accepted" | "refused" | "failed";
            /** @description If it was refused or failed, the player's calls to the wallet meanwhile; the last ten, oldest first. */
            calls?: {
                /** @description Of the journal's entry. */
                cursor: number;
                label: string;
                status?: number;
                /** @description The first 500 characters of the wallet's reply. */
                body?: string;
                /** @description Why no whole reply came. */
                failure?: string;
                faults?: string[];
                /** @description What else was wrong with the reply. */
                finding?: string;
            }[];
        } & {
            [key: string]: unknown;
        };
        NewPlayLink: {
            /** @enum {string} */
            provider: "softbet" | "slotegrator" | "betmakers";
            /** @description Without one, a slot is a demo. */
            player?: {
                id: string;
                currency?: string;
                token?: string;
            };
            gameUuid?: string;
            returnUrl?: string;
        };
        NewPlayer: {
            currency: string;
            cash: string;
            bonus?: string;
        };
        Player: {
            id: string;
            currency: string;
            token?: string;
        };
        Balances: {
            cash: string;
            bonus: string;
        };
        Collection: {
            name: string;
            provider: string;
            count: number;
        };
        Record: {
            cursor: number;
            id: string;
            writtenAtMs: number;
            /** @description The provider's own record. Its shape may change between versions. */
            value: unknown;
        };
        Delivery: {
            id: string;
            /**
             * @description A call to the wallet, or work that a provider has scheduled.
             * @enum {string}
             */
            type: "call" | "job";
            kind: string;
            label: string;
            /** @description On the sandbox's clock. */
            dueAtMs: number;
            playerId?: string;
            tryNumber?: number;
            deliveryId?: string;
        };
        HttpRequest: {
            method: string;
            url: string;
            headers: {
                [key: string]: string;
            };
            body: string;
        };
        HttpResponse: {
            status: number;
            headers: {
                [key: string]: string;
            };
            body: string;
        };
        Finding: {
            rule: string;
            /** @enum {string} */
            level: "must" | "should";
            /** @description Tells apart the bugs that break one rule. */
            kind?: string;
            title?: string;
            message: string;
            money?: components["schemas"]["Money"];
            /** @description Such as the string that should have been signed. */
            detail?: string;
            source: string;
            advice: string;
        };
        /** @description What the player got beyond their due. It is negative if they got too little. */
        Money: {
            amount: string;
            currency: string;
        };
        /** @description One exchange, or a note on something that was not one. Secrets are masked. */
        JournalEntry: {
            cursor: number;
            provider: string;
            /** @enum {string} */
            direction: "outbound" | "inbound" | "note";
            operation: string;
            label: string;
            playerId?: string;
            /** @description On the virtual clock. */
            atMs: number;
            /** @description In real time. */
            startedAtMs: number;
            durationMs?: number;
            runId?: string;
            scenario?: string;
            origin?: {
                file: string;
                line: number;
            };
            /** @description The tries and copies of one call share it. */
            deliveryId?: string;
            tryNumber?: number;
            resendable: boolean;
            faults?: string[];
            /** @description A call by which a run reads or arranges a balance. */
            housekeeping?: boolean;
            request?: components["schemas"]["HttpRequest"];
            response?: components["schemas"]["HttpResponse"];
            /** @description In major units. */
            amount?: string;
            /** @description The player's. */
            currency?: string;
            /** @description The call's own id, then those of its parents and its round. */
            ids?: string[];
            /**
             * @description What the wallet's reply means, whatever its form.
             * @enum {string}
             */
            outcome?: "accepted" | "refused" | "failed";
            code?: string;
            errorText?: string;
            /** @description The id of the rule that the call puts to the test. */
            about?: string;
            overlapped?: boolean;
            failure?: string;
            balances?: components["schemas"]["Balances"];
            /** @description The ids of the rules that were applied. */
            checked: string[];
            findings: components["schemas"]["Finding"][];
        };
        JournalFinding: components["schemas"]["Finding"] & {
            /** @description That of its journal entry. */
            cursor: number;
            provider: string;
            label: string;
            startedAtMs: number;
            playerId?: string;
            runId?: string;
            scenario?: string;
        };
        Scenario: {
            id: string;
            title: string;
            provider: string;
            tags: string[];
        };
        ScenarioFile: {
            file: string;
            text: string;
            /** @description The texts of the files that it takes steps from, by path. */
            stepFiles?: {
                [key: string]: string;
            };
        };
        NewRun: {
            /** @description Ids. By default those of all the `files` or, without files, all that ship. */
            scenarios?: string[];
            /** @description Scenario files of your own. The service reads nothing from its disk for them. */
            files?: components["schemas"]["ScenarioFile"][];
            providers?: string[];
            tags?: string[];
            /** @description Ids and tags to leave out. */
            exclude?: string[];
            seed?: number;
            strict?: boolean;
            jobs?: number;
            /** @description Play as whoever opens a game on the operator's site within this time. */
            waitForLaunchMs?: number;
        };
        Run: {
            id: string;
            /** @description Of the wagersim that played it. */
            version?: string;
            /** @description The wallet that it tested. */
            target?: {
                builtIn: boolean;
                /** @description By provider, without queries. */
                urls: {
                    [key: string]: string;
                };
            };
            /**
             * @description `failed` means that it gave no verdict, and `error` says why.
             * @enum {string}
             */
            state: "playing" | "stopping" | "finished" | "failed";
            /** @description The ids of all that it is to play. */
            scenarios: string[];
            /** @description So far. */
            summary: {
                passed: number;
                warned: number;
                failed: number;
                skipped: number;
            };
            seed: number;
            startedAt: string;
            durationMs?: number;
            interrupted?: boolean;
            /** @description The wallet was gone by the end of the run. */
            walletStopped?: boolean;
            /** @description The title of the provider at which a launch was last awaited. */
            waitingFor?: string;
            notices?: string[];
            /** @description Once it has ended. */
            problems?: components["schemas"]["Problem"][];
            error?: string;
        };
        /** @description One cause in the wallet, with all the findings that one fix would end. */
        Problem: {
            title: string;
            /** @enum {string} */
            level: "must" | "should";
            provider: string;
            rules: string[];
            kind?: string;
            source: string;
            scenarios: string[];
            money?: components["schemas"]["Money"];
            evidence: string[];
            origin?: {
                file: string;
                line: number;
            };
            advice: string;
        };
        /** @description As in the JSON report, with the exchanges in `journal`. */
        ScenarioResult: {
            cursor: number;
            id: string;
            provider: string;
            title: string;
            tags: string[];
            file: string;
            /** @enum {string} */
            status: "passed" | "warned" | "failed" | "skipped";
            reason?: string;
            durationMs: number;
            findings: components["schemas"]["Finding"][];
            checked: string[];
            journal: Record<string, never>[];
        };
    };
    responses: {
        /** @description 400 bad input, 401 no admin token, 403 a foreign Host or Origin, 404 no such thing, 409 not in this state, 413 a body over 1 MiB, 429 too many streams. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "message": "There is no sandbox called team-b."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description 502 the wallet's hooks failed, 503 the database cannot be reached, 500 anything else. */
        Failed: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "message": "The service is shutting down."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @example default */
        Sandbox: string;
        /** @example 5f0c8c1e */
        Id: string;
        /** @example 7 */
        Cursor: number;
        /** @description Gives what follows this cursor, oldest first. Without it, the newest come first. */
        After: number;
        /** @description Gives what came before this cursor. */
        Before: number;
        /** @description The size of a page. */
        Limit: number;
        /** @description A provider's name. */
        Provider: string;
        /** @description `outbound` is to the wallet. */
        Direction: "outbound" | "inbound" | "note";
        /** @description An action, or an API's operation id. */
        Operation: string;
        /** @description As the provider knows the player. */
        PlayerId: string;
        /** @description Only the exchanges of this run. */
        RunId: string;
        /** @description Only entries that break this rule. */
        Rule: string;
        /** @description Only entries with a finding, or only those with none. */
        HasFindings: boolean;
        /** @description Text anywhere in the entry, such as a transaction id. */
        Contains: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is up. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok"
                     *     }
                     */
                    "application/json": components["schemas"]["Health"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They can. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok"
                     *     }
                     */
                    "application/json": components["schemas"]["Health"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getAbout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The service. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "version": "0.1.0",
                     *       "database": "sqlite",
                     *       "publicUrl": "http://127.0.0.1:4010",
                     *       "retention": {
                     *         "journalEntries": 10000
                     *       },
                     *       "faultSchema": {},
                     *       "providers": []
                     *     }
                     */
                    "application/json": components["schemas"]["About"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listRules: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rules. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "general/balance-steady",
                     *           "level": "must",
                     *           "summary": "A balance changes only through calls.",
                     *           "source": "money safety",
                     *           "advice": "Apply each call before answering it."
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Rule"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getSpec: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example softbet-api.yaml */
                file: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example openapi: 3.1.0 */
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listSandboxes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The sandboxes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "name": "default",
                     *           "fromConfig": true,
                     *           "providers": [
                     *             "softbet"
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["SandboxSummary"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    createSandbox: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "team-a",
                 *       "walletUrl": "http://127.0.0.1:3000"
                 *     }
                 */
                "application/json": components["schemas"]["NewSandbox"];
            };
        };
        responses: {
            /** @description The sandbox. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "name": "team-a",
                     *       "publicUrl": "http://127.0.0.1:4010",
                     *       "fromConfig": false,
                     *       "providers": [
                     *         {
                     *           "name": "softbet",
                     *           "title": "SoftBet",
                     *           "apiUrl": "http://127.0.0.1:4010/api/v1",
                     *           "walletUrl": "http://127.0.0.1:3000/softbet",
                     *           "settings": {
                     *             "secret": "bs_live_example"
                     *           }
                     *         }
                     *       ],
                     *       "players": [],
                     *       "clock": {
                     *         "nowMs": 1767225600000,
                     *         "frozen": false
                     *       },
                     *       "dropped": []
                     *     }
                     */
                    "application/json": components["schemas"]["Sandbox"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getSandbox: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The sandbox. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "name": "team-a",
                     *       "publicUrl": "http://127.0.0.1:4010",
                     *       "fromConfig": false,
                     *       "providers": [
                     *         {
                     *           "name": "softbet",
                     *           "title": "SoftBet",
                     *           "apiUrl": "http://127.0.0.1:4010/api/v1",
                     *           "walletUrl": "http://127.0.0.1:3000/softbet",
                     *           "settings": {
                     *             "secret": "bs_live_example"
                     *           }
                     *         }
                     *       ],
                     *       "players": [],
                     *       "clock": {
                     *         "nowMs": 1767225600000,
                     *         "frozen": false
                     *       },
                     *       "dropped": []
                     *     }
                     */
                    "application/json": components["schemas"]["Sandbox"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    deleteSandbox: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    resetSandbox: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The empty sandbox. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "name": "team-a",
                     *       "publicUrl": "http://127.0.0.1:4010",
                     *       "fromConfig": false,
                     *       "providers": [
                     *         {
                     *           "name": "softbet",
                     *           "title": "SoftBet",
                     *           "apiUrl": "http://127.0.0.1:4010/api/v1",
                     *           "walletUrl": "http://127.0.0.1:3000/softbet",
                     *           "settings": {
                     *             "secret": "bs_live_example"
                     *           }
                     *         }
                     *       ],
                     *       "players": [],
                     *       "clock": {
                     *         "nowMs": 1767225600000,
                     *         "frozen": false
                     *       },
                     *       "dropped": []
                     *     }
                     */
                    "application/json": components["schemas"]["Sandbox"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    runAction: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example softbet.bet */
                action: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "player": {
                 *         "id": "p_1",
                 *         "currency": "EUR"
                 *       },
                 *       "params": {
                 *         "amount": "10.00"
                 *       },
                 *       "faults": [
                 *         "duplicate"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["ActionCall"];
            };
        };
        responses: {
            /** @description How the provider saw it, whatever the wallet said. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "9c1f",
                     *       "outcome": "accepted",
                     *       "balance": "90.00"
                     *     }
                     */
                    "application/json": components["schemas"]["ActionResult"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    createPlayer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "EUR",
                 *       "cash": "100.00"
                 *     }
                 */
                "application/json": components["schemas"]["NewPlayer"];
            };
        };
        responses: {
            /** @description The player. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "p_42",
                     *       "currency": "EUR"
                     *     }
                     */
                    "application/json": components["schemas"]["Player"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getBalances: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The balances; as the wallet wrote them, unless the player is in `players`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "cash": "100.00",
                     *       "bonus": "0.00"
                     *     }
                     */
                    "application/json": components["schemas"]["Balances"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    createPlayLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "provider": "softbet",
                 *       "player": {
                 *         "id": "p_1",
                 *         "currency": "EUR"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewPlayLink"];
            };
        };
        responses: {
            /** @description The link. It lasts five minutes. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "url": "http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e"
                     *     }
                     */
                    "application/json": {
                        url: string;
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listFaults: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "5f0c8c1e",
                     *           "fault": {
                     *             "kind": "lose-reply",
                     *             "times": 1
                     *           },
                     *           "direction": "outbound",
                     *           "operation": "win"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["StandingFault"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    addFault: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "fault": "lose-reply",
                 *       "operation": "win"
                 *     }
                 */
                "application/json": components["schemas"]["NewStandingFault"];
            };
        };
        responses: {
            /** @description It is waiting. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "5f0c8c1e",
                     *       "fault": {
                     *         "kind": "lose-reply",
                     *         "times": 1
                     *       },
                     *       "direction": "outbound",
                     *       "operation": "win"
                     *     }
                     */
                    "application/json": components["schemas"]["StandingFault"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    clearFaults: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    removeFault: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getClock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The clock. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "nowMs": 1767225600000,
                     *       "frozen": false
                     *     }
                     */
                    "application/json": components["schemas"]["Clock"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    setClock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "frozen": true
                 *     }
                 */
                "application/json": {
                    frozen: boolean;
                };
            };
        };
        responses: {
            /** @description The clock. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "nowMs": 1767225600000,
                     *       "frozen": true
                     *     }
                     */
                    "application/json": components["schemas"]["Clock"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    advanceClock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "by": "5m"
                 *     }
                 */
                "application/json": {
                    /** @description Such as `30s`, `5m` or `1d`. */
                    by: string;
                };
            };
        };
        responses: {
            /** @description The clock. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "nowMs": 1767225600000,
                     *       "frozen": false
                     *     }
                     */
                    "application/json": components["schemas"]["Clock"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listCollections: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The collections. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "name": "softbet.sessions",
                     *           "provider": "softbet",
                     *           "count": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Collection"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listRecords: {
        parameters: {
            query?: {
                /** @description Gives what follows this cursor, oldest first. Without it, the newest come first. */
                after?: components["parameters"]["After"];
                /** @description Gives what came before this cursor. */
                before?: components["parameters"]["Before"];
                /** @description The size of a page. */
                limit?: components["parameters"]["Limit"];
                /** @description Only the record with this id. */
                id?: string;
                /** @description Only one group. In most collections that is a player's id. */
                group?: string;
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example softbet.sessions */
                collection: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "cursor": 3,
                     *           "id": "s1",
                     *           "writtenAtMs": 1767225600000,
                     *           "value": {
                     *             "playerId": "p_1"
                     *           }
                     *         }
                     *       ],
                     *       "more": false
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Record"][];
                        /** @description Whether there is another page, beyond the last item's `cursor`. */
                        more: boolean;
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listDeliveries: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The 1000 that are due first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "5f0c8c1e",
                     *           "type": "call",
                     *           "kind": "softbet.callback",
                     *           "label": "the win",
                     *           "dueAtMs": 1767225600000,
                     *           "tryNumber": 2
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Delivery"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    cancelDelivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listJournal: {
        parameters: {
            query?: {
                /** @description Gives what follows this cursor, oldest first. Without it, the newest come first. */
                after?: components["parameters"]["After"];
                /** @description Gives what came before this cursor. */
                before?: components["parameters"]["Before"];
                /** @description The size of a page. */
                limit?: components["parameters"]["Limit"];
                /** @description A provider's name. */
                provider?: components["parameters"]["Provider"];
                /** @description `outbound` is to the wallet. */
                direction?: components["parameters"]["Direction"];
                /** @description An action, or an API's operation id. */
                operation?: components["parameters"]["Operation"];
                /** @description As the provider knows the player. */
                playerId?: components["parameters"]["PlayerId"];
                /** @description Only the exchanges of this run. */
                runId?: components["parameters"]["RunId"];
                /** @description Only entries that break this rule. */
                rule?: components["parameters"]["Rule"];
                /** @description Only entries with a finding, or only those with none. */
                hasFindings?: components["parameters"]["HasFindings"];
                /** @description Text anywhere in the entry, such as a transaction id. */
                contains?: components["parameters"]["Contains"];
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "cursor": 7,
                     *           "provider": "softbet",
                     *           "direction": "outbound",
                     *           "operation": "bet",
                     *           "label": "the bet",
                     *           "atMs": 1767225600000,
                     *           "startedAtMs": 1767225600000,
                     *           "resendable": true,
                     *           "checked": [],
                     *           "findings": []
                     *         }
                     *       ],
                     *       "more": false
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["JournalEntry"][];
                        /** @description Whether there is another page, beyond the last item's `cursor`. */
                        more: boolean;
                        dropped?: components["schemas"]["Drop"];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    streamJournal: {
        parameters: {
            query?: {
                /** @description Begin after this cursor, and not with the next new entry. `Last-Event-ID` overrides it. */
                after?: number;
                /** @description A provider's name. */
                provider?: components["parameters"]["Provider"];
                /** @description `outbound` is to the wallet. */
                direction?: components["parameters"]["Direction"];
                /** @description An action, or an API's operation id. */
                operation?: components["parameters"]["Operation"];
                /** @description As the provider knows the player. */
                playerId?: components["parameters"]["PlayerId"];
                /** @description Only the exchanges of this run. */
                runId?: components["parameters"]["RunId"];
                /** @description Only entries that break this rule. */
                rule?: components["parameters"]["Rule"];
                /** @description Only entries with a finding, or only those with none. */
                hasFindings?: components["parameters"]["HasFindings"];
                /** @description Text anywhere in the entry, such as a transaction id. */
                contains?: components["parameters"]["Contains"];
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example id: 7
                     *     event: entry
                     *     data: {"cursor":7}
                     */
                    "text/event-stream": string;
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    recordScenario: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "cursors": [
                 *         5,
                 *         6,
                 *         7
                 *       ]
                 *     }
                 */
                "application/json": {
                    cursors: number[];
                };
            };
        };
        responses: {
            /** @description The scenario, and why any of the entries are not in it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "text": "provider: softbet\nsteps:\n  - balance\n",
                     *       "leftOut": []
                     *     }
                     */
                    "application/json": {
                        text: string;
                        leftOut: {
                            reason: string;
                            count: number;
                        }[];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getJournalEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 7 */
                cursor: components["parameters"]["Cursor"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The entry. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "cursor": 7,
                     *       "provider": "softbet",
                     *       "direction": "outbound",
                     *       "operation": "bet",
                     *       "label": "the bet",
                     *       "atMs": 1767225600000,
                     *       "startedAtMs": 1767225600000,
                     *       "resendable": true,
                     *       "checked": [],
                     *       "findings": []
                     *     }
                     */
                    "application/json": components["schemas"]["JournalEntry"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    resendJournalEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 7 */
                cursor: components["parameters"]["Cursor"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "extra": {
                 *         "amount": "5.00"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Edits"];
            };
        };
        responses: {
            /** @description The new exchange. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "cursor": 7,
                     *       "provider": "softbet",
                     *       "direction": "outbound",
                     *       "operation": "bet",
                     *       "label": "the bet",
                     *       "atMs": 1767225600000,
                     *       "startedAtMs": 1767225600000,
                     *       "resendable": true,
                     *       "checked": [],
                     *       "findings": []
                     *     }
                     */
                    "application/json": components["schemas"]["JournalEntry"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listFindings: {
        parameters: {
            query?: {
                /** @description Gives what follows this cursor, oldest first. Without it, the newest come first. */
                after?: components["parameters"]["After"];
                /** @description Gives what came before this cursor. */
                before?: components["parameters"]["Before"];
                /** @description The size of a page. */
                limit?: components["parameters"]["Limit"];
                /** @description A provider's name. */
                provider?: components["parameters"]["Provider"];
                /** @description As the provider knows the player. */
                playerId?: components["parameters"]["PlayerId"];
                /** @description Only the exchanges of this run. */
                runId?: components["parameters"]["RunId"];
                /** @description Only entries that break this rule. */
                rule?: components["parameters"]["Rule"];
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "cursor": 7,
                     *           "rule": "softbet/request-signed",
                     *           "level": "must",
                     *           "message": "X-Sign does not match the request.",
                     *           "source": "inferred",
                     *           "advice": "Sign the sorted fields.",
                     *           "provider": "softbet",
                     *           "label": "launchGame",
                     *           "startedAtMs": 1767225600000
                     *         }
                     *       ],
                     *       "more": false
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["JournalFinding"][];
                        /** @description Whether there is another page, beyond the last item's `cursor`. */
                        more: boolean;
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listProblems: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The problems. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": []
                     *     }
                     */
                    "application/json": {
                        items: (components["schemas"]["Problem"] & {
                            seenAtMs: number;
                            /** @description Absent for traffic outside a run. */
                            runId?: string;
                        })[];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listScenarios: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The scenarios. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "softbet/duplicate-refund",
                     *           "title": "A refund is applied once",
                     *           "provider": "softbet",
                     *           "tags": [
                     *             "go-live"
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Scenario"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getScenarioSource: {
        parameters: {
            query: {
                /** @example softbet/duplicate-refund */
                id: string;
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "file": "balance.yaml",
                     *       "text": "provider: softbet\nsteps:\n  - balance\n"
                     *     }
                     */
                    "application/json": components["schemas"]["ScenarioFile"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    checkScenario: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "file": "balance.yaml",
                 *       "text": "provider: softbet\nsteps:\n  - balance\n"
                 *     }
                 */
                "application/json": components["schemas"]["ScenarioFile"];
            };
        };
        responses: {
            /** @description The ids that it would be played as, or its first error. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "scenarios": [
                     *         "softbet/balance"
                     *       ],
                     *       "errors": []
                     *     }
                     */
                    "application/json": {
                        scenarios: string[];
                        errors: {
                            message: string;
                            line?: number;
                            column?: number;
                        }[];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listRuns: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "5f0c8c1e",
                     *           "state": "playing",
                     *           "scenarios": [
                     *             "softbet/duplicate-refund"
                     *           ],
                     *           "summary": {
                     *             "passed": 0,
                     *             "warned": 0,
                     *             "failed": 0,
                     *             "skipped": 0
                     *           },
                     *           "seed": 1,
                     *           "startedAt": "2026-01-01T00:00:00.000Z"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Run"][];
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    startRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "scenarios": [
                 *         "softbet/duplicate-refund"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewRun"];
            };
        };
        responses: {
            /** @description It has begun. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "5f0c8c1e",
                     *       "state": "playing",
                     *       "scenarios": [
                     *         "softbet/duplicate-refund"
                     *       ],
                     *       "summary": {
                     *         "passed": 0,
                     *         "warned": 0,
                     *         "failed": 0,
                     *         "skipped": 0
                     *       },
                     *       "seed": 1,
                     *       "startedAt": "2026-01-01T00:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Run"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "5f0c8c1e",
                     *       "state": "playing",
                     *       "scenarios": [
                     *         "softbet/duplicate-refund"
                     *       ],
                     *       "summary": {
                     *         "passed": 0,
                     *         "warned": 0,
                     *         "failed": 0,
                     *         "skipped": 0
                     *       },
                     *       "seed": 1,
                     *       "startedAt": "2026-01-01T00:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Run"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    stopRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "5f0c8c1e",
                     *       "state": "stopping",
                     *       "scenarios": [
                     *         "softbet/duplicate-refund"
                     *       ],
                     *       "summary": {
                     *         "passed": 0,
                     *         "warned": 0,
                     *         "failed": 0,
                     *         "skipped": 0
                     *       },
                     *       "seed": 1,
                     *       "startedAt": "2026-01-01T00:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Run"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    listResults: {
        parameters: {
            query?: {
                /** @description Gives what follows this cursor, oldest first. Without it, the newest come first. */
                after?: components["parameters"]["After"];
                /** @description Gives what came before this cursor. */
                before?: components["parameters"]["Before"];
                /** @description The size of a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "cursor": 1,
                     *           "id": "softbet/duplicate-refund",
                     *           "provider": "softbet",
                     *           "title": "A refund is applied once",
                     *           "tags": [],
                     *           "file": "scenarios/softbet/duplicate-refund.yaml",
                     *           "status": "passed",
                     *           "durationMs": 40,
                     *           "findings": [],
                     *           "checked": [],
                     *           "journal": []
                     *         }
                     *       ],
                     *       "more": false
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["ScenarioResult"][];
                        /** @description Whether there is another page, beyond the last item's `cursor`. */
                        more: boolean;
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getReport: {
        parameters: {
            query?: {
                format?: "html" | "json" | "junit";
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file, as `wagersim run` writes it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    streamRun: {
        parameters: {
            query?: {
                /** @description Begin after this result, and not with the first. `Last-Event-ID` overrides it. */
                after?: number;
            };
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
                /** @example 5f0c8c1e */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example event: end
                     *     data: {"state":"finished"}
                     */
                    "text/event-stream": string;
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
}
