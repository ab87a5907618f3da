// Generated from openapi/softbet-api.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/api/v1/self-validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Check a signature, and do nothing else */
        post: operations["selfValidate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/games/init": {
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
    "/api/v1/system-categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the five fixed categories */
        get: operations["listSystemCategories"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the game studios */
        get: operations["listProviders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/games/catalog": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Filter, sort and page the games */
        get: operations["browseCatalogue"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/games": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the games in Slotegrator's shape */
        get: operations["listUpstreamGames"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/game-tags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the tags in Slotegrator's shape */
        get: operations["listGameTags"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the operator's curated categories */
        get: operations["listCuratedCategories"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/categories/{slug}/games": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the games of a curated category */
        get: operations["listCuratedGames"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/games/init-demo": {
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
    "/api/v1/games/lobby": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Open a game that has a lobby */
        get: operations["launchLobby"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/limits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the smallest and largest stake */
        get: operations["listStakeLimits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/limits/freespin": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the stakes and the number of free spins that a grant may have */
        get: operations["listFreeSpinLimits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/jackpots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the jackpot pools */
        get: operations["listJackpots"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freespins/bets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the stakes that a free spin can have */
        get: operations["listFreeSpinBets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freespins/set": {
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
         * @description A grant that is refused upstream gives an error, and leaves a `failed` campaign.
         */
        post: operations["grantFreeSpins"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freespins/get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Bring a player's free-spin campaigns up to date */
        get: operations["reconcileFreeSpins"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freespins/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a free-spin campaign */
        post: operations["cancelFreeSpins"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freespins/campaigns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List free-spin campaigns */
        get: operations["listFreeSpinCampaigns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freevouchers/set": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Grant a voucher campaign
         * @description A grant that is refused upstream gives an error, and leaves a `failed` campaign.
         */
        post: operations["grantVouchers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freevouchers/get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Bring a player's voucher campaigns up to date */
        get: operations["reconcileVouchers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freevouchers/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a voucher campaign */
        post: operations["cancelVouchers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/freevouchers/campaigns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List voucher campaigns */
        get: operations["listVoucherCampaigns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/players/{player_id}/self-exclude": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Ask whether a player is self-excluded */
        get: operations["readExclusion"];
        put?: never;
        /** Pass on a player's self-exclusion */
        post: operations["excludePlayer"];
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
            /** @constant */
            ok: false;
            error: {
                code: string;
                message: string;
                details?: {
                    [key: string]: unknown;
                };
            };
        };
        LaunchRequest: {
            game_uuid: string;
            player_id: components["schemas"]["PlayerId"];
            player_name: string;
            /** @description A currency that exists. */
            currency: string;
            return_url?: string | null;
            language?: string | null;
            /** @enum {string|null} */
            device?: "desktop" | "mobile" | null;
        };
        Launch: {
            session_id: string;
            url: string;
        };
        DemoRequest: {
            game_uuid: string;
            player_name: string;
            /** @description A currency that exists. */
            currency?: string | null;
            return_url?: string | null;
            language?: string | null;
            /** @enum {string|null} */
            device?: "desktop" | "mobile" | null;
        };
        Category: {
            slug: string;
            label: string;
            game_count: number;
            virtual?: boolean;
        };
        Provider: {
            provider: string;
            game_count: number;
            /** Format: date-time */
            latest_release: string;
            sample_image: string;
        };
        Game: {
            uuid: string;
            name: string;
            provider: string;
            provider_id: number;
            /** @enum {string} */
            category: "slots" | "table" | "live" | "other";
            type: string;
            technology: string;
            image_url: string;
            is_mobile: boolean;
            has_freespins: boolean;
            has_bonus_buy: boolean;
            has_lobby: boolean;
            tag_codes: string[];
            /** Format: date-time */
            release_ts: string;
        };
        GamePage: {
            items: components["schemas"]["Game"][];
            /** @description The games on all pages. */
            total: number;
            page: number;
            per_page: number;
            total_pages: number;
        };
        UpstreamGame: {
            uuid: string;
            name: string;
            image: string;
            type: string;
            provider: string;
            provider_id: number;
            technology: string;
            label: string;
            /** @enum {integer} */
            has_lobby: 0 | 1;
            /** @enum {integer} */
            is_mobile: 0 | 1;
            /** @enum {integer} */
            has_freespins: 0 | 1;
            /** @enum {integer} */
            has_tables: 0 | 1;
            /** @enum {integer} */
            freespin_valid_until_full_day: 0 | 1;
            tags?: components["schemas"]["Tag"][];
            /** @description There is no RTP among them. */
            parameters?: {
                volatility: string | null;
                reels_count: string | null;
                lines_count: number | null;
            };
            images?: {
                name: string;
                file: string;
                url: string;
                type: string;
            }[];
            related_games?: {
                uuid: string;
                /** @enum {integer} */
                is_mobile: 0 | 1;
            }[];
        };
        Tag: {
            code: string;
            label: string;
            category?: {
                code: string;
                label: string;
            };
        };
        Links: {
            self: components["schemas"]["Link"];
            next?: components["schemas"]["Link"];
            last: components["schemas"]["Link"];
        };
        Link: {
            href: string;
        };
        Meta: {
            totalCount: number;
            pageCount: number;
            currentPage: number;
            perPage: number;
        };
        StakeLimit: {
            game_uuid: string | null;
            currency: string;
            min: number;
            max: number;
        };
        FreeSpinLimit: {
            game_uuid: string | null;
            /** @description The least stake of a spin. Null if the game has no free spins. */
            min: number | null;
            /** @description The largest stake of a spin. */
            max: number | null;
            quantity: number;
            currency: string;
            providers: string[];
        };
        Jackpot: {
            name: string | null;
            amount: string;
            currency: string;
            provider: string;
        };
        FreeSpinBets: {
            denominations: string[];
            bets: {
                bet_id: string;
                bet_per_line: number | ("min" | "mid" | "max");
                lines: number;
            }[];
            total_bets: {
                bet_id: number;
                amount: number;
            }[];
        };
        PlayerId: string;
        /** @description An amount in major units, read from its text. */
        Decimal: string | number;
        /** @enum {string} */
        CampaignStatus: "active" | "cancelled" | "consumed" | "expired" | "failed";
        FreeSpinGrant: {
            player_id: components["schemas"]["PlayerId"];
            player_name: string;
            game_uuid: string;
            freespins_count: number;
            freespin_bet: components["schemas"]["Decimal"];
            currency: string;
            /** @description UTC, as `2099-01-31T23:59:00Z`, with or without milliseconds. */
            valid_until?: string | null;
            name?: string | null;
        };
        /** @description One of the two is needed. */
        FreeSpinCancellation: {
            campaign_id?: string | null;
            sg_freespin_id?: string | null;
        };
        FreeSpinCampaign: {
            /** Format: uuid */
            id: string;
            name: string | null;
            player_id: string;
            player_name: string | null;
            currency: string;
            /** Format: date-time */
            valid_until: string | null;
            status: components["schemas"]["CampaignStatus"];
            /** Format: date-time */
            created_at: string;
            /** @description Why a failed grant was refused. */
            sg_raw?: {
                error: {
                    code: string;
                    message: string;
                };
            };
            game_uuid: string;
            freespins_count: number;
            freespin_bet: number;
            sg_freespin_id: string | null;
        };
        UpstreamFreeSpinGrant: {
            freespin_id: string;
            player_id: string;
            game_uuid: string;
            currency: string;
            quantity: number;
            quantity_left: number;
            valid_from: number;
            valid_until: number | null;
            status: string;
            /** @enum {integer} */
            is_canceled: 0 | 1;
            total_win: number;
        };
        VoucherGrant: {
            player_id: components["schemas"]["PlayerId"];
            currency: string;
            voucher_count?: number | null;
            voucher_amount?: components["schemas"]["Decimal"] | null;
            player_name?: string | null;
            /** @description ISO 8601; UTC if it has no offset. */
            valid_until?: string | null;
            name?: string | null;
        };
        /** @description One of the two is needed. */
        VoucherCancellation: {
            campaign_id?: string | null;
            sg_voucher_id?: string | null;
        };
        VoucherCampaign: {
            /** Format: uuid */
            id: string;
            name: string | null;
            player_id: string;
            player_name: string | null;
            currency: string;
            /** Format: date-time */
            valid_until: string | null;
            status: components["schemas"]["CampaignStatus"];
            /** Format: date-time */
            created_at: string;
            /** @description Why a failed grant was refused. */
            sg_raw?: {
                error: {
                    code: string;
                    message: string;
                };
            };
            voucher_count: number;
            voucher_amount: number;
            sg_voucher_id: string | null;
        };
        UpstreamVoucherGrant: {
            voucher_id: string;
            player_id: string;
            currency: string;
            title: string;
            state: string;
            valid_from: number;
            valid_until: number | null;
            playable: number;
            winnings: number;
        };
        ExclusionRequest: {
            /** @description For ever if absent. */
            days?: number | null;
            reason?: string | null;
        };
    };
    responses: {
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
                 *       "ok": false,
                 *       "error": {
                 *         "code": "hmac_bad_sign",
                 *         "message": "The signature is wrong."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        Page: number;
        PerPage: number;
        /** @description More than 50 gives 50. */
        UpstreamPerPage: number;
        /** @example p_42 */
        PlayerId: components["schemas"]["PlayerId"];
        /** @example 0b6e2e38d76c4a40bf6ab7235f92c5e7 */
        AnyGame: string;
        /**
         * @description Every currency if absent.
         * @example EUR
         */
        AnyCurrency: string;
        CampaignStatus: components["schemas"]["CampaignStatus"];
        Limit: number;
        /** @description The `created_at` of the last campaign of the page before. */
        Before: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    selfValidate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The signature is right. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {}
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: Record<string, never>;
                    };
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
                 *       "currency": "EUR"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["LaunchRequest"];
                "application/json": components["schemas"]["LaunchRequest"];
            };
        };
        responses: {
            /** @description The session, and the URL that shows the game. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "session_id": "5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11",
                     *         "url": "http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["Launch"];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listSystemCategories: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each game is in one category, and may be in `bonus_buys` too. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "slug": "slots",
                     *             "label": "Slots",
                     *             "game_count": 4471
                     *           }
                     *         ],
                     *         "total": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["Category"][];
                            total: number;
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listProviders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The studio with the most games comes first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "provider": "PragmaticPlay",
                     *             "game_count": 576,
                     *             "latest_release": "2024-08-28T11:11:16+00:00",
                     *             "sample_image": "http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg"
                     *           }
                     *         ],
                     *         "total": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["Provider"][];
                            total: number;
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    browseCatalogue: {
        parameters: {
            query?: {
                /**
                 * @description `slots`, `table`, `live`, `other` or `bonus_buys`; any other gives `unknown_category`.
                 * @example slots
                 */
                category?: string;
                /** @description The exact name. */
                provider?: string;
                has_bonus_buy?: boolean;
                is_mobile?: boolean;
                is_freespins?: boolean;
                /** @description Part of the name, in any case. */
                q?: string;
                sort?: "name" | "newest" | "provider";
                page?: components["parameters"]["Page"];
                per_page?: components["parameters"]["PerPage"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of games. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *             "name": "Sweet Bonanza",
                     *             "provider": "PragmaticPlay",
                     *             "provider_id": 1,
                     *             "category": "slots",
                     *             "type": "slots",
                     *             "technology": "HTML5",
                     *             "image_url": "http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg",
                     *             "is_mobile": true,
                     *             "has_freespins": true,
                     *             "has_bonus_buy": true,
                     *             "has_lobby": false,
                     *             "tag_codes": [
                     *               "bonus-buy",
                     *               "free-spins"
                     *             ],
                     *             "release_ts": "2024-08-28T11:11:16+00:00"
                     *           }
                     *         ],
                     *         "total": 1,
                     *         "page": 1,
                     *         "per_page": 60,
                     *         "total_pages": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["GamePage"];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listUpstreamGames: {
        parameters: {
            query?: {
                /** @description Any of `tags`, `parameters`, `images` and `related_games`, with commas. */
                expand?: string;
                page?: components["parameters"]["Page"];
                /** @description More than 50 gives 50. */
                "per-page"?: components["parameters"]["UpstreamPerPage"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of games. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *             "name": "Sweet Bonanza",
                     *             "image": "http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg",
                     *             "type": "slots",
                     *             "provider": "PragmaticPlay",
                     *             "provider_id": 1,
                     *             "technology": "HTML5",
                     *             "label": "PragmaticPlay",
                     *             "has_lobby": 0,
                     *             "is_mobile": 1,
                     *             "has_freespins": 1,
                     *             "has_tables": 0,
                     *             "freespin_valid_until_full_day": 0
                     *           }
                     *         ],
                     *         "_links": {
                     *           "self": {
                     *             "href": "http://127.0.0.1:4010/api/v1/games?page=1"
                     *           },
                     *           "last": {
                     *             "href": "http://127.0.0.1:4010/api/v1/games?page=1"
                     *           }
                     *         },
                     *         "_meta": {
                     *           "totalCount": 1,
                     *           "pageCount": 1,
                     *           "currentPage": 1,
                     *           "perPage": 50
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["UpstreamGame"][];
                            _links: components["schemas"]["Links"];
                            _meta: components["schemas"]["Meta"];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listGameTags: {
        parameters: {
            query?: {
                /** @description `category` adds the category of each tag. */
                expand?: string;
                page?: components["parameters"]["Page"];
                /** @description More than 50 gives 50. */
                "per-page"?: components["parameters"]["UpstreamPerPage"];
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
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "code": "megaways",
                     *             "label": "Megaways"
                     *           }
                     *         ],
                     *         "_links": {
                     *           "self": {
                     *             "href": "http://127.0.0.1:4010/api/v1/game-tags?page=1"
                     *           },
                     *           "last": {
                     *             "href": "http://127.0.0.1:4010/api/v1/game-tags?page=1"
                     *           }
                     *         },
                     *         "_meta": {
                     *           "totalCount": 1,
                     *           "pageCount": 1,
                     *           "currentPage": 1,
                     *           "perPage": 50
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["Tag"][];
                            _links: components["schemas"]["Links"];
                            _meta: components["schemas"]["Meta"];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listCuratedCategories: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The categories. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "slug": "top-picks",
                     *             "label": "Top Picks",
                     *             "game_count": 24
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["Category"][];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listCuratedGames: {
        parameters: {
            query?: {
                page?: components["parameters"]["Page"];
                per_page?: components["parameters"]["PerPage"];
            };
            header?: never;
            path: {
                /** @example top-picks */
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of games. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *             "name": "Sweet Bonanza",
                     *             "provider": "PragmaticPlay",
                     *             "provider_id": 1,
                     *             "category": "slots",
                     *             "type": "slots",
                     *             "technology": "HTML5",
                     *             "image_url": "http://127.0.0.1:4010/thumbnails/default/softbet/0b6e2e38d76c4a40bf6ab7235f92c5e7.svg",
                     *             "is_mobile": true,
                     *             "has_freespins": true,
                     *             "has_bonus_buy": true,
                     *             "has_lobby": false,
                     *             "tag_codes": [
                     *               "bonus-buy",
                     *               "free-spins"
                     *             ],
                     *             "release_ts": "2024-08-28T11:11:16+00:00"
                     *           }
                     *         ],
                     *         "total": 1,
                     *         "page": 1,
                     *         "per_page": 60,
                     *         "total_pages": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["GamePage"];
                    };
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
                 *       "player_name": "Guest"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["DemoRequest"];
                "application/json": components["schemas"]["DemoRequest"];
            };
        };
        responses: {
            /** @description The session, which never calls the wallet, and its URL. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "session_id": "5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11",
                     *         "url": "http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["Launch"];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    launchLobby: {
        parameters: {
            query: {
                /**
                 * @description A game with `has_lobby`.
                 * @example 11fe0b6e2e38d76c4a40bf6ab7235f92c5e7a0c1
                 */
                game_uuid: string;
                /** @example p_42 */
                player_id: components["parameters"]["PlayerId"];
                player_name?: string;
                /** @description If absent, that of the player's last session, or EUR. */
                currency?: string;
                language?: string;
                return_url?: string;
                device?: "desktop" | "mobile";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session, and the URL that shows the lobby. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "session_id": "5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11",
                     *         "url": "http://127.0.0.1:4010/play/default/4be1c7d2a9f04c3e"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["Launch"];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listStakeLimits: {
        parameters: {
            query?: {
                /** @example 0b6e2e38d76c4a40bf6ab7235f92c5e7 */
                game_uuid?: components["parameters"]["AnyGame"];
                /**
                 * @description Every currency if absent.
                 * @example EUR
                 */
                currency?: components["parameters"]["AnyCurrency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One entry per currency. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": [
                     *         {
                     *           "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *           "currency": "EUR",
                     *           "min": 0.1,
                     *           "max": 100
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["StakeLimit"][];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listFreeSpinLimits: {
        parameters: {
            query?: {
                /** @example 0b6e2e38d76c4a40bf6ab7235f92c5e7 */
                game_uuid?: components["parameters"]["AnyGame"];
                /**
                 * @description Every currency if absent.
                 * @example EUR
                 */
                currency?: components["parameters"]["AnyCurrency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One entry per currency. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": [
                     *         {
                     *           "game_uuid": null,
                     *           "min": 0.1,
                     *           "max": 5,
                     *           "quantity": 10000,
                     *           "currency": "EUR",
                     *           "providers": [
                     *             "PragmaticPlay"
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["FreeSpinLimit"][];
                    };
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
            /** @description The pools as they stand. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": [
                     *         {
                     *           "name": "NetEnt Daily",
                     *           "amount": "2417.32",
                     *           "currency": "EUR",
                     *           "provider": "NetEnt"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["Jackpot"][];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listFreeSpinBets: {
        parameters: {
            query: {
                /** @example 0b6e2e38d76c4a40bf6ab7235f92c5e7 */
                game_uuid: string;
                /** @example EUR */
                currency: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Grant with an `amount` from `total_bets`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "denominations": [
                     *           "0.02"
                     *         ],
                     *         "bets": [
                     *           {
                     *             "bet_id": "1",
                     *             "bet_per_line": 1,
                     *             "lines": 20
                     *           }
                     *         ],
                     *         "total_bets": [
                     *           {
                     *             "bet_id": 2,
                     *             "amount": 0.2
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: components["schemas"]["FreeSpinBets"];
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    grantFreeSpins: {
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
                 *       "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                 *       "freespins_count": 25,
                 *       "freespin_bet": "0.20",
                 *       "currency": "EUR",
                 *       "valid_until": "2099-01-31T23:59:00Z",
                 *       "name": "welcome"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["FreeSpinGrant"];
                "application/json": components["schemas"]["FreeSpinGrant"];
            };
        };
        responses: {
            /** @description The campaign. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "campaign": {
                     *           "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *           "name": "welcome",
                     *           "player_id": "p_42",
                     *           "player_name": "Player 42",
                     *           "currency": "EUR",
                     *           "valid_until": "2099-01-31T23:59:00Z",
                     *           "status": "active",
                     *           "created_at": "2026-05-20T18:12:00.000Z",
                     *           "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *           "freespins_count": 25,
                     *           "freespin_bet": 0.2,
                     *           "sg_freespin_id": "fs_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            campaign: components["schemas"]["FreeSpinCampaign"];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    reconcileFreeSpins: {
        parameters: {
            query: {
                /** @example p_42 */
                player_id: components["parameters"]["PlayerId"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The grants that can still be played, and the player's campaigns. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "sg_payload": {
                     *           "items": [
                     *             {
                     *               "freespin_id": "fs_7d1f5a5290c44c0e8a512f6f3f0f9b10",
                     *               "player_id": "p_42",
                     *               "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *               "currency": "EUR",
                     *               "quantity": 25,
                     *               "quantity_left": 24,
                     *               "valid_from": 1779300720,
                     *               "valid_until": 4073587140,
                     *               "status": "active",
                     *               "is_canceled": 0,
                     *               "total_win": 1.5
                     *             }
                     *           ]
                     *         },
                     *         "campaigns": [
                     *           {
                     *             "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *             "name": "welcome",
                     *             "player_id": "p_42",
                     *             "player_name": "Player 42",
                     *             "currency": "EUR",
                     *             "valid_until": "2099-01-31T23:59:00Z",
                     *             "status": "active",
                     *             "created_at": "2026-05-20T18:12:00.000Z",
                     *             "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *             "freespins_count": 25,
                     *             "freespin_bet": 0.2,
                     *             "sg_freespin_id": "fs_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            sg_payload: {
                                items: components["schemas"]["UpstreamFreeSpinGrant"][];
                            };
                            campaigns: components["schemas"]["FreeSpinCampaign"][];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    cancelFreeSpins: {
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
                 *       "campaign_id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["FreeSpinCancellation"];
                "application/json": components["schemas"]["FreeSpinCancellation"];
            };
        };
        responses: {
            /** @description The campaign; one that had already ended is unchanged. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "campaign": {
                     *           "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *           "name": "welcome",
                     *           "player_id": "p_42",
                     *           "player_name": "Player 42",
                     *           "currency": "EUR",
                     *           "valid_until": "2099-01-31T23:59:00Z",
                     *           "status": "cancelled",
                     *           "created_at": "2026-05-20T18:12:00.000Z",
                     *           "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *           "freespins_count": 25,
                     *           "freespin_bet": 0.2,
                     *           "sg_freespin_id": "fs_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            campaign: components["schemas"]["FreeSpinCampaign"];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listFreeSpinCampaigns: {
        parameters: {
            query?: {
                status?: components["parameters"]["CampaignStatus"];
                player_id?: string;
                limit?: components["parameters"]["Limit"];
                /** @description The `created_at` of the last campaign of the page before. */
                before?: components["parameters"]["Before"];
                game_uuid?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The newest comes first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *             "name": "welcome",
                     *             "player_id": "p_42",
                     *             "player_name": "Player 42",
                     *             "currency": "EUR",
                     *             "valid_until": "2099-01-31T23:59:00Z",
                     *             "status": "active",
                     *             "created_at": "2026-05-20T18:12:00.000Z",
                     *             "game_uuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7",
                     *             "freespins_count": 25,
                     *             "freespin_bet": 0.2,
                     *             "sg_freespin_id": "fs_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *           }
                     *         ],
                     *         "count": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["FreeSpinCampaign"][];
                            /** @description The number of items on this page. */
                            count: number;
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    grantVouchers: {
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
                 *       "currency": "EUR",
                 *       "voucher_count": 1,
                 *       "voucher_amount": "5.00",
                 *       "name": "welcome"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["VoucherGrant"];
                "application/json": components["schemas"]["VoucherGrant"];
            };
        };
        responses: {
            /** @description The campaign. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "campaign": {
                     *           "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *           "name": "welcome",
                     *           "player_id": "p_42",
                     *           "player_name": "Player 42",
                     *           "currency": "EUR",
                     *           "valid_until": "2099-01-31T23:59:00Z",
                     *           "status": "active",
                     *           "created_at": "2026-05-20T18:12:00.000Z",
                     *           "voucher_count": 1,
                     *           "voucher_amount": 5,
                     *           "sg_voucher_id": "fv_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            campaign: components["schemas"]["VoucherCampaign"];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    reconcileVouchers: {
        parameters: {
            query: {
                /** @example p_42 */
                player_id: components["parameters"]["PlayerId"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The grants that can still be played, and the player's campaigns. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "sg_payload": {
                     *           "items": [
                     *             {
                     *               "voucher_id": "fv_7d1f5a5290c44c0e8a512f6f3f0f9b10",
                     *               "player_id": "p_42",
                     *               "currency": "EUR",
                     *               "title": "welcome",
                     *               "state": "Active",
                     *               "valid_from": 1779300720,
                     *               "valid_until": 4073587140,
                     *               "playable": 5,
                     *               "winnings": 0
                     *             }
                     *           ]
                     *         },
                     *         "campaigns": [
                     *           {
                     *             "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *             "name": "welcome",
                     *             "player_id": "p_42",
                     *             "player_name": "Player 42",
                     *             "currency": "EUR",
                     *             "valid_until": "2099-01-31T23:59:00Z",
                     *             "status": "active",
                     *             "created_at": "2026-05-20T18:12:00.000Z",
                     *             "voucher_count": 1,
                     *             "voucher_amount": 5,
                     *             "sg_voucher_id": "fv_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            sg_payload: {
                                items: components["schemas"]["UpstreamVoucherGrant"][];
                            };
                            campaigns: components["schemas"]["VoucherCampaign"][];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    cancelVouchers: {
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
                 *       "campaign_id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["VoucherCancellation"];
                "application/json": components["schemas"]["VoucherCancellation"];
            };
        };
        responses: {
            /** @description The campaign; one that had already ended is unchanged. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "campaign": {
                     *           "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *           "name": "welcome",
                     *           "player_id": "p_42",
                     *           "player_name": "Player 42",
                     *           "currency": "EUR",
                     *           "valid_until": "2099-01-31T23:59:00Z",
                     *           "status": "cancelled",
                     *           "created_at": "2026-05-20T18:12:00.000Z",
                     *           "voucher_count": 1,
                     *           "voucher_amount": 5,
                     *           "sg_voucher_id": "fv_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            campaign: components["schemas"]["VoucherCampaign"];
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    listVoucherCampaigns: {
        parameters: {
            query?: {
                status?: components["parameters"]["CampaignStatus"];
                player_id?: string;
                limit?: components["parameters"]["Limit"];
                /** @description The `created_at` of the last campaign of the page before. */
                before?: components["parameters"]["Before"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The newest comes first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "items": [
                     *           {
                     *             "id": "7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10",
                     *             "name": "welcome",
                     *             "player_id": "p_42",
                     *             "player_name": "Player 42",
                     *             "currency": "EUR",
                     *             "valid_until": "2099-01-31T23:59:00Z",
                     *             "status": "active",
                     *             "created_at": "2026-05-20T18:12:00.000Z",
                     *             "voucher_count": 1,
                     *             "voucher_amount": 5,
                     *             "sg_voucher_id": "fv_7d1f5a5290c44c0e8a512f6f3f0f9b10"
                     *           }
                     *         ],
                     *         "count": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            items: components["schemas"]["VoucherCampaign"][];
                            /** @description The number of items on this page. */
                            count: number;
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    readExclusion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                player_id: components["schemas"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description `excluded_until` is there only while the player is excluded. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "excluded": true,
                     *         "excluded_until": null
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            excluded: boolean;
                            /**
                             * Format: date-time
                             * @description Null is for ever.
                             */
                            excluded_until?: string | null;
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    excludePlayer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                player_id: components["schemas"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "days": 30,
                 *       "reason": "player request"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["ExclusionRequest"];
                "application/json": components["schemas"]["ExclusionRequest"];
            };
        };
        responses: {
            /** @description The exclusion that now holds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true,
                     *       "data": {
                     *         "excluded": true,
                     *         "excluded_until": "2099-01-31T23:59:00Z",
                     *         "deduped": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                        data: {
                            /** @constant */
                            excluded: true;
                            /**
                             * Format: date-time
                             * @description Null is for ever.
                             */
                            excluded_until: string | null;
                            deduped: boolean;
                        };
                    };
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
}
