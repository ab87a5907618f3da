// Generated from openapi/ucrm-wallet.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/ucrm/v1/bonuses/grant": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give a player a bonus */
        post: operations["grantBonus"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ucrm/v1/bonuses/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a bonus away
         * @description The adapter sends `bonus.cancelled` once it is done. A bonus that has ended stays as it is.
         */
        post: operations["cancelBonus"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ucrm/v1/bonuses/{platform_bonus_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a bonus's status and wagering
         * @description The signature covers an empty body.
         */
        get: operations["getBonus"];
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
        Id: string;
        Subunits: number;
        Problem: {
            /** @description UCRM knows `PLAYER_BLOCKED`, `DUPLICATE_GRANT` and `TEMPLATE_NOT_SUPPORTED`. */
            code: string;
            message: string;
            details?: {
                [key: string]: unknown;
            };
        };
        Error: components["schemas"]["Problem"] | {
            error: components["schemas"]["Problem"];
        };
        Grant: {
            /** @description The idempotency key. Every webhook about the bonus carries it. */
            grant_id: components["schemas"]["Id"];
            tenant_id: components["schemas"]["Id"];
            player_external_id: components["schemas"]["Id"];
            template: components["schemas"]["Template"];
            granted_by: {
                /** @enum {string} */
                kind: "manual" | "api" | "journey" | "campaign" | "auto";
                ref?: string;
            };
        };
        Template: {
            /** @enum {string} */
            type: "free_spins" | "deposit_match" | "reload" | "no_deposit" | "cashback";
            /** @description What the bonus is worth. */
            amount_subunit: components["schemas"]["Subunits"];
            currency: string;
            wagering: components["schemas"]["Wagering"];
            /** Format: date-time */
            expires_at: string;
            config: components["schemas"]["TemplateConfig"];
        };
        Wagering: {
            /** @description How many times the basis must be staked. */
            multiplier: number;
            /** @enum {string} */
            basis: "bonus" | "bonus_plus_deposit";
            /** @description A larger stake forfeits the bonus. */
            max_bet_subunit?: components["schemas"]["Subunits"];
        };
        /** @description `free_spins` has count, value_per_spin, currency and eligible_games. `deposit_match` and `reload` have match_percent, cap_amount, deposit_amount and currency. `no_deposit` has amount and currency. `cashback` has percent, window_days and min_loss. */
        TemplateConfig: {
            count?: number;
            value_per_spin?: components["schemas"]["Subunits"];
            eligible_games?: string[];
            match_percent?: number;
            cap_amount?: components["schemas"]["Subunits"];
            deposit_amount?: components["schemas"]["Subunits"];
            amount?: components["schemas"]["Subunits"];
            currency?: string;
            percent?: number;
            window_days?: number;
            min_loss?: components["schemas"]["Subunits"];
        };
        Granted: {
            platform_bonus_id: components["schemas"]["Id"];
            /** @enum {string} */
            status: "credited" | "pending";
        };
        Cancellation: {
            grant_id: components["schemas"]["Id"];
            tenant_id: components["schemas"]["Id"];
            platform_bonus_id: components["schemas"]["Id"];
            reason: string;
        };
        BonusState: {
            /**
             * @description `pending` only until the bonus is credited.
             * @enum {string}
             */
            status: "pending" | "active" | "completed" | "forfeited" | "expired" | "cancelled";
            /** @description The stakes so far, each weighted by its game's contribution. */
            wagering_progress_subunit?: number;
            total_wagered_subunit?: components["schemas"]["Subunits"];
            /** @description Another name for `total_wagered_subunit`. */
            total_wagered?: components["schemas"]["Subunits"];
            total_won_from_bonus_subunit?: components["schemas"]["Subunits"];
        };
    };
    responses: {
        /** @description The call is refused for good, unless the status is 429. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": "PLAYER_BLOCKED",
                 *       "message": "The player may not take bonuses."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The call failed, and UCRM will try again. */
        Failed: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": "INTERNAL_ERROR",
                 *       "message": "The database is unavailable."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    grantBonus: {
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
                 *       "grant_id": "9e4c1b7a-6d2f-4a83-b5c0-1f8e7d6c5b4a",
                 *       "tenant_id": "2b7e5c90-4f1d-4e36-8a52-7c9d0e1f2a3b",
                 *       "player_external_id": "p_42",
                 *       "template": {
                 *         "type": "no_deposit",
                 *         "amount_subunit": 2500,
                 *         "currency": "EUR",
                 *         "wagering": {
                 *           "multiplier": 20,
                 *           "basis": "bonus",
                 *           "max_bet_subunit": 500
                 *         },
                 *         "expires_at": "2036-07-01T00:00:00Z",
                 *         "config": {
                 *           "amount": 2500,
                 *           "currency": "EUR"
                 *         }
                 *       },
                 *       "granted_by": {
                 *         "kind": "manual",
                 *         "ref": "support-desk"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Grant"];
            };
        };
        responses: {
            /** @description The bonus is credited, or will be when `bonus.credited` is sent. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "platform_bonus_id": "b-1001",
                     *       "status": "credited"
                     *     }
                     */
                    "application/json": components["schemas"]["Granted"];
                };
            };
            /** @description A bonus exists for this `grant_id`. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "code": "DUPLICATE_GRANT",
                     *       "message": "This grant has a bonus already."
                     *     }
                     */
                    "application/json": components["schemas"]["Error"];
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    cancelBonus: {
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
                 *       "grant_id": "9e4c1b7a-6d2f-4a83-b5c0-1f8e7d6c5b4a",
                 *       "tenant_id": "2b7e5c90-4f1d-4e36-8a52-7c9d0e1f2a3b",
                 *       "platform_bonus_id": "b-1001",
                 *       "reason": "fraud_review"
                 *     }
                 */
                "application/json": components["schemas"]["Cancellation"];
            };
        };
        responses: {
            /** @description The bonus is cancelled, or will be. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ok": true
                     *     }
                     */
                    "application/json": {
                        /** @constant */
                        ok: true;
                    };
                };
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
    getBonus: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example b-1001 */
                platform_bonus_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bonus as the operator has it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "active",
                     *       "wagering_progress_subunit": 1200,
                     *       "total_wagered_subunit": 1500,
                     *       "total_won_from_bonus_subunit": 300
                     *     }
                     */
                    "application/json": components["schemas"]["BonusState"];
                };
            };
            /** @description There is no such bonus. UCRM does not read the body. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Failed"];
        };
    };
}
