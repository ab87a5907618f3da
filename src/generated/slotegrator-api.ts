// Generated from openapi/slotegrator-api.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/api/index.php/v1/games": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the games, a page at a time */
        get: operations["listGames"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/games/index": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The same route as `/games`, under the name that its links use */
        get: operations["listGamesIndex"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/game-tags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the tags that games carry */
        get: operations["listGameTags"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/games/lobby": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the tables of a game that has a lobby */
        get: operations["getLobby"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/games/init": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Open a real-money game session */
        post: operations["launchGame"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/games/init-demo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Open a game for play money */
        post: operations["launchDemo"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/limits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read what is left of the merchant's allowance */
        get: operations["listLimits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/limits/freespin": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read how many free spins the merchant may still grant */
        get: operations["listFreespinLimits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/jackpots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the jackpots */
        get: operations["listJackpots"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/balance/notify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tell an open game that the balance changed
         * @description An unknown session is answered with HTTP 500.
         */
        post: operations["notifyBalance"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freespins/bets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the stakes at which a game offers free spins */
        get: operations["listFreespinBets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freespins/set": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Grant a free-spin campaign
         * @description The stake is `bet_id` with `denomination`, or else `total_bet_id`.
         */
        post: operations["setFreespins"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freespins/get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a free-spin campaign */
        get: operations["getFreespins"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freespins/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a free-spin campaign */
        post: operations["cancelFreespins"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freevouchers/set": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Grant a voucher for live tables */
        post: operations["setVoucher"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freevouchers/get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a voucher */
        get: operations["getVoucher"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/freevouchers/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a voucher */
        post: operations["cancelVoucher"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/index.php/v1/self-validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Play Slotegrator's acceptance sequence against the wallet
         * @description It plays in the newest game session, which must have been opened in the last 15 minutes. The verdict is in the body: a wallet that fails gets HTTP 200 too.
         */
        post: operations["selfValidate"];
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
        Id: string;
        Currency: string;
        /** @description A number as any language prints one, such as `12.5` or `1.0E-5`. */
        Double: string;
        /** @description Unix seconds. */
        UnixTime: string;
        /** @enum {integer} */
        Flag: 0 | 1;
        /** @enum {string} */
        Device: "desktop" | "mobile";
        Error: {
            name: string;
            message: string;
            code: number;
            status: number;
        };
        Link: {
            href: string;
        };
        Links: {
            self: components["schemas"]["Link"];
            next?: components["schemas"]["Link"];
            last: components["schemas"]["Link"];
        };
        Meta: {
            totalCount: number;
            pageCount: number;
            currentPage: number;
            perPage: number;
        };
        GamePage: {
            items: components["schemas"]["Game"][];
            _links: components["schemas"]["Links"];
            _meta: components["schemas"]["Meta"];
        };
        Game: {
            uuid: string;
            name: string;
            image: string;
            type: string;
            provider: string;
            provider_id: number;
            technology: string;
            label: string;
            has_lobby: components["schemas"]["Flag"];
            is_mobile: components["schemas"]["Flag"];
            has_freespins: components["schemas"]["Flag"];
            has_tables: components["schemas"]["Flag"];
            freespin_valid_until_full_day: components["schemas"]["Flag"];
            tags?: components["schemas"]["Label"][];
            parameters?: components["schemas"]["GameParameters"];
            images?: components["schemas"]["Image"][];
            related_games?: components["schemas"]["RelatedGame"][];
        };
        Label: {
            code: string;
            label: string;
        };
        GameParameters: {
            rtp: number | null;
            volatility: string | null;
            reels_count: string | null;
            lines_count: number | null;
        };
        Image: {
            name: string;
            file: string;
            url: string;
            type: string;
        };
        RelatedGame: {
            uuid: string;
            is_mobile: components["schemas"]["Flag"];
        };
        TagPage: {
            items: components["schemas"]["Tag"][];
            _links: components["schemas"]["Links"];
            _meta: components["schemas"]["Meta"];
        };
        Tag: {
            code: string;
            label: string;
            category?: components["schemas"]["Label"];
        };
        Lobby: {
            lobby: components["schemas"]["Table"][];
        };
        Table: {
            lobbyData: string;
            name: string;
            isOpen: boolean;
            openTime: string;
            closeTime: string;
            dealerName: string;
            dealerAvatar: string;
            technology: string;
            tableId: string;
            /** @description A list for most games, and one object for some. */
            limits: components["schemas"]["TableLimit"][] | components["schemas"]["TableLimit"];
        };
        TableLimit: {
            currency: string;
            min: number;
            max: number;
        };
        LaunchRequest: {
            game_uuid: components["schemas"]["Id"];
            player_id: components["schemas"]["Id"];
            player_name: components["schemas"]["Id"];
            currency: components["schemas"]["Currency"];
            /** @description The operator chooses it. */
            session_id: components["schemas"]["Id"];
            device?: components["schemas"]["Device"];
            return_url?: string;
            language?: string;
            email?: string;
            /** @description A table from `/games/lobby`. */
            lobby_data?: string;
        };
        DemoRequest: {
            game_uuid: components["schemas"]["Id"];
            device?: components["schemas"]["Device"];
            return_url?: string;
            language?: string;
        };
        Launch: {
            url: string;
        };
        Limits: {
            amount: string;
            currency: string;
            providers: string[];
        }[];
        FreespinLimits: {
            quantity: number;
            currency: string;
            providers: string[];
        }[];
        Jackpots: {
            name: string | null;
            amount: string;
            currency: string;
            provider: string;
        }[];
        BalanceNotice: {
            balance: components["schemas"]["Double"];
            session_id?: components["schemas"]["Id"];
        };
        FreespinBets: {
            denominations: string[];
            bets: components["schemas"]["LineBet"][];
            total_bets: components["schemas"]["TotalBet"][];
        };
        LineBet: {
            bet_id: string;
            bet_per_line: number | ("min" | "mid" | "max");
            lines: number;
        };
        TotalBet: {
            bet_id: number;
            amount: number;
        };
        FreespinRequest: {
            player_id: components["schemas"]["Id"];
            player_name: components["schemas"]["Id"];
            currency: components["schemas"]["Currency"];
            quantity: string;
            valid_from: components["schemas"]["UnixTime"];
            valid_until: components["schemas"]["UnixTime"];
            freespin_id: components["schemas"]["Id"];
            game_uuid: components["schemas"]["Id"];
            bet_id?: components["schemas"]["Id"];
            denomination?: components["schemas"]["Double"];
            total_bet_id?: components["schemas"]["Id"];
        };
        Freespins: {
            player_id: string;
            currency: string;
            quantity: number;
            quantity_left: number;
            valid_from: number;
            valid_until: number;
            freespin_id: string;
            game_uuid: string;
            bet_id: number | null;
            denomination: number | null;
            total_bet_id: number | null;
            /** @enum {string} */
            status: "pending" | "active" | "finished" | "expired" | "canceled";
            is_canceled: components["schemas"]["Flag"];
            total_win: number;
        };
        FreespinCancellation: {
            freespin_id: components["schemas"]["Id"];
        };
        VoucherRequest: {
            player_id: components["schemas"]["Id"];
            title: string;
            currency: components["schemas"]["Currency"];
            initial_balance: components["schemas"]["Double"];
            max_winnings: components["schemas"]["Double"];
            valid_until: components["schemas"]["UnixTime"];
            voucher_id: components["schemas"]["Id"];
            table_ids: components["schemas"]["Id"][];
            short_terms?: string;
            terms_and_conds?: string;
        };
        Voucher: {
            player_id: string;
            currency: string;
            title: string;
            /** @enum {string} */
            state: "Active" | "Finished" | "Expired" | "Canceled" | "Forfeited";
            valid_from: number;
            valid_until: number;
            voucher_id: string;
            playable: number;
            winnings: number;
        };
        VoucherCancellation: {
            voucher_id: components["schemas"]["Id"];
            /** @enum {string} */
            reason: "Canceled" | "Forfeited";
        };
        Validation: {
            success: boolean;
            log: string[];
        };
    };
    responses: {
        /** @description One page of games. */
        Games: {
            headers: {
                "X-Pagination-Total-Count": components["headers"]["Count"];
                "X-Pagination-Page-Count": components["headers"]["Count"];
                "X-Pagination-Current-Page": components["headers"]["Count"];
                "X-Pagination-Per-Page": components["headers"]["Count"];
                Link: components["headers"]["Link"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "items": [
                 *         {
                 *           "uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                 *           "name": "Sweet Bonanza",
                 *           "image": "http://127.0.0.1:4010/thumbnails/sweet-bonanza.svg",
                 *           "type": "slots",
                 *           "provider": "PragmaticPlay",
                 *           "provider_id": 1,
                 *           "technology": "HTML5",
                 *           "label": "PragmaticPlay",
                 *           "has_lobby": 0,
                 *           "is_mobile": 1,
                 *           "has_freespins": 1,
                 *           "has_tables": 0,
                 *           "freespin_valid_until_full_day": 0
                 *         }
                 *       ],
                 *       "_links": {
                 *         "self": {
                 *           "href": "http://127.0.0.1:4010/api/index.php/v1/games/index?page=1"
                 *         },
                 *         "last": {
                 *           "href": "http://127.0.0.1:4010/api/index.php/v1/games/index?page=1"
                 *         }
                 *       },
                 *       "_meta": {
                 *         "totalCount": 1,
                 *         "pageCount": 1,
                 *         "currentPage": 1,
                 *         "perPage": 50
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["GamePage"];
            };
        };
        /** @description The games were listed too often. */
        RateLimited: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "name": "Too Many Requests",
                 *       "message": "Wait a second.",
                 *       "code": 0,
                 *       "status": 429
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description It is done. */
        Done: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        /** @description The request was refused. */
        Error: {
            headers: {
                /** @description With 405, the methods that the path takes. */
                Allow?: string;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "name": "Forbidden",
                 *       "message": "The signature is wrong.",
                 *       "code": 0,
                 *       "status": 403
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /**
         * @description Any of tags, parameters, images and related_games, joined by commas.
         * @example tags,parameters
         */
        GameExpansion: string;
        Page: number;
        /** @description More than 50 is taken as 50. */
        PerPage: number;
        /** @example 0b6e2e38d76c4a40bf6ab7235f92c5e7 */
        GameUuid: components["schemas"]["Id"];
        /** @example EUR */
        Currency: components["schemas"]["Currency"];
    };
    requestBodies: never;
    headers: {
        /** @description The same figure as in `_meta`. */
        Count: number;
        /** @description The same links as in `_links`. */
        Link: string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listGames: {
        parameters: {
            query?: {
                /**
                 * @description Any of tags, parameters, images and related_games, joined by commas.
                 * @example tags,parameters
                 */
                expand?: components["parameters"]["GameExpansion"];
                page?: components["parameters"]["Page"];
                /** @description More than 50 is taken as 50. */
                "per-page"?: components["parameters"]["PerPage"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Games"];
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listGamesIndex: {
        parameters: {
            query?: {
                /**
                 * @description Any of tags, parameters, images and related_games, joined by commas.
                 * @example tags,parameters
                 */
                expand?: components["parameters"]["GameExpansion"];
                page?: components["parameters"]["Page"];
                /** @description More than 50 is taken as 50. */
                "per-page"?: components["parameters"]["PerPage"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Games"];
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listGameTags: {
        parameters: {
            query?: {
                /**
                 * @description Say category to add the category of each tag.
                 * @example category
                 */
                expand?: string;
                page?: components["parameters"]["Page"];
                /** @description More than 50 is taken as 50. */
                "per-page"?: components["parameters"]["PerPage"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of tags. */
            200: {
                headers: {
                    "X-Pagination-Total-Count": components["headers"]["Count"];
                    "X-Pagination-Page-Count": components["headers"]["Count"];
                    "X-Pagination-Current-Page": components["headers"]["Count"];
                    "X-Pagination-Per-Page": components["headers"]["Count"];
                    Link: components["headers"]["Link"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "code": "bonus-buy",
                     *           "label": "Bonus buy",
                     *           "category": {
                     *             "code": "features",
                     *             "label": "Features"
                     *           }
                     *         }
                     *       ],
                     *       "_links": {
                     *         "self": {
                     *           "href": "http://127.0.0.1:4010/api/index.php/v1/game-tags?page=1"
                     *         },
                     *         "last": {
                     *           "href": "http://127.0.0.1:4010/api/index.php/v1/game-tags?page=1"
                     *         }
                     *       },
                     *       "_meta": {
                     *         "totalCount": 1,
                     *         "pageCount": 1,
                     *         "currentPage": 1,
                     *         "perPage": 50
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["TagPage"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    getLobby: {
        parameters: {
            query: {
                /**
                 * @description A game that has a lobby.
                 * @example 11fe0b6e2e38d76c4a40bf6ab7235f92c5e7a0c1
                 */
                game_uuid: components["schemas"]["Id"];
                /** @example EUR */
                currency: components["parameters"]["Currency"];
                /**
                 * @description Only tables of this technology.
                 * @example html5
                 */
                technology?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tables. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "lobby": [
                     *         {
                     *           "lobbyData": "11fe0b6e-1",
                     *           "name": "Roulette 1",
                     *           "isOpen": true,
                     *           "openTime": "00:00:00",
                     *           "closeTime": "23:59:59",
                     *           "dealerName": "Dealer 1",
                     *           "dealerAvatar": "http://127.0.0.1:4010/thumbnails/roulette.svg",
                     *           "technology": "html5",
                     *           "tableId": "11fe0b6e-1",
                     *           "limits": [
                     *             {
                     *               "currency": "EUR",
                     *               "min": 1,
                     *               "max": 500
                     *             }
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Lobby"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    launchGame: {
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
                 *       "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                 *       "player_id": "p_42",
                 *       "player_name": "Player 42",
                 *       "currency": "EUR",
                 *       "session_id": "session-1"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["LaunchRequest"];
            };
        };
        responses: {
            /** @description The URL that shows the game. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "url": "http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e"
                     *     }
                     */
                    "application/json": components["schemas"]["Launch"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    launchDemo: {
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
                 *       "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                 *       "device": "mobile"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["DemoRequest"];
            };
        };
        responses: {
            /** @description The URL that shows the game. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "url": "http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e"
                     *     }
                     */
                    "application/json": components["schemas"]["Launch"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listLimits: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The allowance in each currency. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example [
                     *       {
                     *         "amount": "1000000.00",
                     *         "currency": "EUR",
                     *         "providers": [
                     *           "PragmaticPlay"
                     *         ]
                     *       }
                     *     ]
                     */
                    "application/json": components["schemas"]["Limits"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listFreespinLimits: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The spins left in each currency. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example [
                     *       {
                     *         "quantity": 100000,
                     *         "currency": "EUR",
                     *         "providers": [
                     *           "PragmaticPlay"
                     *         ]
                     *       }
                     *     ]
                     */
                    "application/json": components["schemas"]["FreespinLimits"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listJackpots: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every jackpot. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example [
                     *       {
                     *         "name": "Grand",
                     *         "amount": "25000.00",
                     *         "currency": "EUR",
                     *         "provider": "PragmaticPlay"
                     *       }
                     *     ]
                     */
                    "application/json": components["schemas"]["Jackpots"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    notifyBalance: {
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
                 *       "balance": "120.50",
                 *       "session_id": "session-1"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["BalanceNotice"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listFreespinBets: {
        parameters: {
            query: {
                /** @example 0b6e2e38d76c4a40bf6ab7235f92c5e7 */
                game_uuid: components["parameters"]["GameUuid"];
                /** @example EUR */
                currency: components["parameters"]["Currency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stakes, per line and in total. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "denominations": [
                     *         "0.01",
                     *         "0.10"
                     *       ],
                     *       "bets": [
                     *         {
                     *           "bet_id": "1",
                     *           "bet_per_line": 1,
                     *           "lines": 20
                     *         }
                     *       ],
                     *       "total_bets": [
                     *         {
                     *           "bet_id": 1,
                     *           "amount": 0.2
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["FreespinBets"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    setFreespins: {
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
                 *       "player_id": "p_42",
                 *       "player_name": "Player 42",
                 *       "currency": "EUR",
                 *       "quantity": "10",
                 *       "valid_from": "1780000000",
                 *       "valid_until": "4102444800",
                 *       "freespin_id": "welcome-42",
                 *       "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                 *       "total_bet_id": "1"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["FreespinRequest"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    getFreespins: {
        parameters: {
            query: {
                /** @example welcome-42 */
                freespin_id: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The campaign as it stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "player_id": "p_42",
                     *       "currency": "EUR",
                     *       "quantity": 10,
                     *       "quantity_left": 7,
                     *       "valid_from": 1780000000,
                     *       "valid_until": 4102444800,
                     *       "freespin_id": "welcome-42",
                     *       "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *       "bet_id": null,
                     *       "denomination": null,
                     *       "total_bet_id": 1,
                     *       "status": "active",
                     *       "is_canceled": 0,
                     *       "total_win": 2.4
                     *     }
                     */
                    "application/json": components["schemas"]["Freespins"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    cancelFreespins: {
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
                 *       "freespin_id": "welcome-42"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["FreespinCancellation"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    setVoucher: {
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
                 *       "player_id": "p_42",
                 *       "title": "Welcome chips",
                 *       "currency": "EUR",
                 *       "initial_balance": "10.00",
                 *       "max_winnings": "100.00",
                 *       "valid_until": "4102444800",
                 *       "voucher_id": "chips-42",
                 *       "table_ids": [
                 *         "11fe0b6e-1"
                 *       ]
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["VoucherRequest"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    getVoucher: {
        parameters: {
            query: {
                /** @example chips-42 */
                voucher_id: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The voucher as it stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "player_id": "p_42",
                     *       "currency": "EUR",
                     *       "title": "Welcome chips",
                     *       "state": "Active",
                     *       "valid_from": 1780000000,
                     *       "valid_until": 4102444800,
                     *       "voucher_id": "chips-42",
                     *       "playable": 10,
                     *       "winnings": 0
                     *     }
                     */
                    "application/json": components["schemas"]["Voucher"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    cancelVoucher: {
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
                 *       "voucher_id": "chips-42",
                 *       "reason": "Canceled"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["VoucherCancellation"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    selfValidate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description It takes no parameters, so the body is absent or empty. */
        requestBody?: {
            content: {
                "application/x-www-form-urlencoded": Record<string, never>;
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description The verdict, and a line for each call. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "log": [
                     *         "1. Balance",
                     *         "ok: balance"
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Validation"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
}
