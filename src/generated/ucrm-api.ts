// Generated from openapi/ucrm-api.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/v1/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Report one thing that a player did */
        post: operations["ingestEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/events/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report up to 100 events
         * @description An invalid event is refused alone, and the others are taken.
         */
        post: operations["ingestBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/players/identify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say who a player is
         * @description Finds the player by `external_id`, email, phone, Telegram id or crypto wallet, in that order, and merges the traits in. With no match it promotes the anonymous visitor or creates a player. Two matches with different external ids get 409.
         */
        post: operations["identifyPlayer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/adapters/{slug}/webhooks/bonus-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report a step in the life of a bonus
         * @description A grant's status only moves forward. An `event_id` counts once for each adapter. An unknown slug or grant gets 404, and the sender should try again.
         */
        post: operations["receiveBonusEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/adapters/{slug}/webhooks/kyc-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report a step in a player's verification
         * @description An `event_id` counts once. A step that cannot follow the player's status is received but not applied. A tenant whose platform does not run KYC gets 403.
         */
        post: operations["receiveKycEvent"];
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
            error: {
                /** @enum {string} */
                code: "FORBIDDEN" | "NOT_FOUND" | "VALIDATION_ERROR" | "IDENTITY_CONFLICT" | "RATE_LIMITED" | "INTERNAL_ERROR";
                message: string;
                details?: {
                    [key: string]: unknown;
                };
            };
        };
        Text: string;
        Id: string;
        /** Format: date-time */
        Instant: string;
        DayOrInstant: components["schemas"]["Instant"] | string;
        Subunits: number;
        Currency: string;
        KycLevel: string | number;
        /** @enum {string} */
        LimitPeriod: "daily" | "weekly" | "monthly";
        /** @enum {string} */
        Outcome: "won" | "lost";
        /** @description Anything but slots, live, table, crash, dice or sports is stored as `other`. */
        GameCategory: string;
        Receipt: {
            /** Format: uuid */
            ingestion_id: string;
            received_at: components["schemas"]["Instant"];
        };
        BatchEnvelope: {
            events: unknown[];
        };
        Batch: components["schemas"]["BatchEnvelope"] & {
            events?: (components["schemas"]["Event"] | unknown)[];
        };
        BatchResult: {
            /** Format: uuid */
            ingestion_id: string;
            /** @constant */
            ok: true;
        } | {
            ingestion_id: null;
            /** @constant */
            ok: false;
            /** @constant */
            error: "EVENT_INVALID";
        };
        BonusEvent: {
            /** @enum {string} */
            event: "bonus.credited" | "bonus.wagered" | "bonus.completed" | "bonus.expired" | "bonus.cancelled" | "bonus.forfeited";
            /** @description The same on every try of one event. */
            event_id: components["schemas"]["Id"];
            ts: components["schemas"]["Instant"];
            grant_id: components["schemas"]["Id"];
            platform_bonus_id: components["schemas"]["Id"];
            data?: components["schemas"]["BonusEventData"] | null;
        };
        BonusEventData: {
            /** @description On `bonus.credited`. */
            credited_amount_subunit?: components["schemas"]["Subunits"] | null;
            /** @description On `bonus.credited`. */
            currency?: components["schemas"]["Currency"] | null;
            /** @description On `bonus.wagered`; the stake. */
            wagered_amount_subunit?: components["schemas"]["Subunits"] | null;
            /** @description On `bonus.wagered`; the stake times the game's contribution. A fraction is dropped. */
            weighted_progress_subunit?: number | null;
            /** @description On `bonus.wagered`. */
            bet_id?: string | null;
            /** @description On `bonus.completed`. */
            completed_at?: components["schemas"]["Instant"] | null;
            /** @description On `bonus.completed`. */
            total_wagered_subunit?: components["schemas"]["Subunits"] | null;
            /** @description Another name for `total_wagered_subunit`. */
            total_wagered?: components["schemas"]["Subunits"] | null;
            /** @description On `bonus.completed`. */
            total_won_from_bonus_subunit?: components["schemas"]["Subunits"] | null;
            /** @description On `bonus.cancelled` and `bonus.forfeited`. */
            reason?: string | null;
        };
        BonusEventReceipt: {
            /** @constant */
            received: true;
            applied: boolean;
            new_status: components["schemas"]["GrantStatus"];
            /** @constant */
            replay?: true;
        };
        /** @enum {string} */
        GrantStatus: "pending" | "active" | "completed" | "forfeited" | "expired" | "cancelled";
        KycWebhook: {
            /** @enum {string} */
            event: "kyc.submitted" | "kyc.approved" | "kyc.rejected" | "kyc.expired" | "kyc.level_upgraded";
            event_id: components["schemas"]["Id"];
            ts: components["schemas"]["Instant"];
            player_external_id: components["schemas"]["Id"];
            level: components["schemas"]["KycLevel"];
            data?: {
                /** @description On `kyc.submitted`. */
                documents?: unknown[] | null;
                /** @description On `kyc.approved`. */
                expires_at?: components["schemas"]["DayOrInstant"] | null;
                /** @description On `kyc.rejected`. */
                reason?: string | null;
            } | null;
        };
        /** @enum {string} */
        KycStatus: "none" | "pending" | "verified" | "rejected" | "expired";
        KycReceipt: {
            /** @constant */
            received: true;
            applied: boolean;
            new_status: components["schemas"]["KycStatus"];
            /** @constant */
            replay?: true;
        };
        /** @description It needs at least one id or trait. */
        Identification: {
            external_id?: components["schemas"]["Id"] | null;
            anonymous_id?: components["schemas"]["Id"] | null;
            traits?: components["schemas"]["Traits"] | null;
        };
        Traits: {
            email?: string | null;
            /** @description E.164. Spaces, hyphens, dots and brackets are dropped. */
            phone?: string | null;
            telegram_id?: string | number | null;
            first_name?: string | null;
            last_name?: string | null;
            country?: string | null;
            language?: string | null;
            wallet?: {
                network: components["schemas"]["Id"];
                address: components["schemas"]["Id"];
            } | null;
            custom?: {
                [key: string]: unknown;
            } | null;
        } & {
            [key: string]: unknown;
        };
        IdentityMatch: {
            /** Format: uuid */
            player_id: string;
            /** @enum {string} */
            matched_by: "external_id" | "email" | "phone" | "telegram_id" | "wallet" | "created" | "promoted_anonymous";
            is_new: boolean;
            merged_anonymous_ids: string[];
        };
        EventEnvelope: {
            event: components["schemas"]["Id"];
            /** @description The operator's id for the player. */
            external_id: components["schemas"]["Id"];
            anonymous_id?: components["schemas"]["Id"] | null;
            timestamp: components["schemas"]["Instant"];
            properties?: {
                [key: string]: unknown;
            } | null;
            context?: {
                [key: string]: unknown;
            } | null;
        } & {
            [key: string]: unknown;
        };
        Event: components["schemas"]["EventEnvelope"] & (components["schemas"]["PageViewEvent"] | components["schemas"]["ClickEvent"] | components["schemas"]["KycSubmittedEvent"] | components["schemas"]["KycApprovedEvent"] | components["schemas"]["KycRejectedEvent"] | components["schemas"]["KycExpiredEvent"] | components["schemas"]["KycUpgradedEvent"] | components["schemas"]["ExclusionSetEvent"] | components["schemas"]["ExclusionLiftedEvent"] | components["schemas"]["LimitSetEvent"] | components["schemas"]["LimitReachedEvent"] | components["schemas"]["SessionLimitEvent"] | components["schemas"]["RealityCheckEvent"] | components["schemas"]["CooldownEvent"] | components["schemas"]["DepositEvent"] | components["schemas"]["WithdrawalEvent"] | components["schemas"]["PaymentFailedEvent"] | components["schemas"]["BetPlacedEvent"] | components["schemas"]["BetSettledEvent"] | components["schemas"]["SportBetPlacedEvent"] | components["schemas"]["SportBetSettledEvent"] | components["schemas"]["PlainEvent"] | components["schemas"]["CustomEvent"]);
        PageViewEvent: {
            /** @enum {string} */
            event: "page_view";
            properties: {
                path: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        ClickEvent: {
            /** @enum {string} */
            event: "click";
            properties: {
                target: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        KycSubmittedEvent: {
            /** @enum {string} */
            event: "kyc_submitted";
            properties: {
                level: components["schemas"]["KycLevel"];
                documents?: unknown[] | null;
            };
        } & {
            [key: string]: unknown;
        };
        KycApprovedEvent: {
            /** @enum {string} */
            event: "kyc_approved";
            properties: {
                level: components["schemas"]["KycLevel"];
                expires_at?: components["schemas"]["DayOrInstant"] | null;
            };
        } & {
            [key: string]: unknown;
        };
        KycRejectedEvent: {
            /** @enum {string} */
            event: "kyc_rejected";
            properties: {
                level: components["schemas"]["KycLevel"];
                reason: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        KycExpiredEvent: {
            /** @enum {string} */
            event: "kyc_expired";
            properties: {
                level: components["schemas"]["KycLevel"];
            };
        } & {
            [key: string]: unknown;
        };
        KycUpgradedEvent: {
            /** @enum {string} */
            event: "kyc_level_upgraded";
            properties: {
                from_level: components["schemas"]["KycLevel"];
                to_level: components["schemas"]["KycLevel"];
            };
        } & {
            [key: string]: unknown;
        };
        ExclusionSetEvent: {
            /** @enum {string} */
            event: "self_exclusion_set";
            properties?: {
                until?: components["schemas"]["DayOrInstant"] | null;
                reason?: string | null;
            } | null;
        } & {
            [key: string]: unknown;
        };
        ExclusionLiftedEvent: {
            /** @enum {string} */
            event: "self_exclusion_lifted";
            properties: {
                reason: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        LimitSetEvent: {
            /** @enum {string} */
            event: "deposit_limit_set" | "loss_limit_set";
            properties: {
                kind: components["schemas"]["LimitPeriod"];
                amount: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
            };
        } & {
            [key: string]: unknown;
        };
        LimitReachedEvent: {
            /** @enum {string} */
            event: "deposit_limit_reached" | "loss_limit_reached";
            properties: {
                kind: components["schemas"]["LimitPeriod"];
                attempted_amount: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
            };
        } & {
            [key: string]: unknown;
        };
        SessionLimitEvent: {
            /** @enum {string} */
            event: "session_limit_warning" | "session_limit_exceeded";
            properties: {
                minutes_used: number;
            };
        } & {
            [key: string]: unknown;
        };
        RealityCheckEvent: {
            /** @enum {string} */
            event: "reality_check";
            properties: {
                triggered_at: components["schemas"]["Instant"];
                acknowledged?: boolean | null;
            };
        } & {
            [key: string]: unknown;
        };
        CooldownEvent: {
            /** @enum {string} */
            event: "cooldown_entered";
            properties: {
                duration_minutes: number;
            };
        } & {
            [key: string]: unknown;
        };
        DepositEvent: {
            /** @enum {string} */
            event: "deposit_initiated" | "deposit_confirmed";
            properties: {
                amount: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
                transaction_id: components["schemas"]["Text"];
                payment_method?: string | null;
            };
        } & {
            [key: string]: unknown;
        };
        WithdrawalEvent: {
            /** @enum {string} */
            event: "withdrawal_requested" | "withdrawal_confirmed";
            properties: {
                amount: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
                transaction_id: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        PaymentFailedEvent: {
            /** @enum {string} */
            event: "deposit_failed" | "withdrawal_failed";
            properties: {
                transaction_id: components["schemas"]["Text"];
                reason: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        BetPlacedEvent: {
            /** @enum {string} */
            event: "bet_placed";
            properties: {
                amount: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
                bet_id: components["schemas"]["Text"];
                game_id: components["schemas"]["Text"];
                game_category: components["schemas"]["GameCategory"];
            };
        } & {
            [key: string]: unknown;
        };
        BetSettledEvent: {
            /** @enum {string} */
            event: "bet_settled";
            properties: {
                amount: components["schemas"]["Subunits"];
                payout: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
                bet_id: components["schemas"]["Text"];
                game_id: components["schemas"]["Text"];
                game_category: components["schemas"]["GameCategory"];
                outcome: components["schemas"]["Outcome"];
            };
        } & {
            [key: string]: unknown;
        };
        SportBetPlacedEvent: {
            /** @enum {string} */
            event: "sport_bet_placed";
            properties: {
                amount: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
                bet_id: components["schemas"]["Text"];
                sport: components["schemas"]["Text"];
                /** @enum {string} */
                bet_type: "single" | "accumulator" | "system";
                odds: string;
                event_ref: components["schemas"]["Text"];
            };
        } & {
            [key: string]: unknown;
        };
        SportBetSettledEvent: {
            /** @enum {string} */
            event: "sport_bet_settled";
            properties: {
                amount: components["schemas"]["Subunits"];
                payout: components["schemas"]["Subunits"];
                currency: components["schemas"]["Currency"];
                bet_id: components["schemas"]["Text"];
                outcome: components["schemas"]["Outcome"];
            };
        } & {
            [key: string]: unknown;
        };
        /** @description The canonical events that need no properties. */
        PlainEvent: {
            /** @enum {string} */
            event: "signup" | "login" | "logout" | "session_start" | "session_end" | "bet_won" | "bet_lost" | "sport_bet_voided" | "sport_cashout" | "bonus_claimed" | "bonus_wagered" | "bonus_completed" | "bonus_expired" | "email_sent" | "email_opened" | "email_clicked" | "email_bounced" | "sms_sent" | "sms_clicked" | "push_sent" | "push_opened";
        } & {
            [key: string]: unknown;
        };
        /** @description The operator's own event, with any properties. */
        CustomEvent: {
            event: string;
        } & {
            [key: string]: unknown;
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
                 *       "error": {
                 *         "code": "FORBIDDEN",
                 *         "message": "The API key is not known."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description There were too many requests. */
        RateLimited: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "RATE_LIMITED",
                 *         "message": "Too many requests."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @example acme-staging */
        Slug: string;
        /**
         * @description A request that repeats a key gets the first reply, and is not taken again.
         * @example 5a8f3d21-7c4e-4b90-a6d3-0e1f2a3b4c5d
         */
        IdempotencyKey: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    ingestEvent: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description A request that repeats a key gets the first reply, and is not taken again.
                 * @example 5a8f3d21-7c4e-4b90-a6d3-0e1f2a3b4c5d
                 */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "event": "deposit_confirmed",
                 *       "external_id": "p_42",
                 *       "timestamp": "2026-06-01T09:30:00Z",
                 *       "properties": {
                 *         "amount": 2500,
                 *         "currency": "EUR",
                 *         "transaction_id": "d-1001"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description The event is taken, or was taken before under the same key. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "ingestion_id": "3c1f7a52-8d0e-4b6a-9f21-5e7d4c3b2a10",
                     *         "received_at": "2026-06-01T09:30:00.120Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Receipt"];
                    };
                };
            };
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    ingestBatch: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description A request that repeats a key gets the first reply, and is not taken again.
                 * @example 5a8f3d21-7c4e-4b90-a6d3-0e1f2a3b4c5d
                 */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "events": [
                 *         {
                 *           "event": "login",
                 *           "external_id": "p_42",
                 *           "timestamp": "2026-06-01T09:29:00Z"
                 *         },
                 *         {
                 *           "event": "page_view",
                 *           "external_id": "p_42",
                 *           "timestamp": "2026-06-01T09:29:05Z",
                 *           "properties": {
                 *             "path": "/cashier"
                 *           }
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["Batch"];
            };
        };
        responses: {
            /** @description One result for each event, in order. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "ingested": [
                     *           {
                     *             "ingestion_id": "3c1f7a52-8d0e-4b6a-9f21-5e7d4c3b2a10",
                     *             "ok": true
                     *           },
                     *           {
                     *             "ingestion_id": null,
                     *             "ok": false,
                     *             "error": "EVENT_INVALID"
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: {
                            ingested: components["schemas"]["BatchResult"][];
                        };
                    };
                };
            };
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    identifyPlayer: {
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
                 *       "external_id": "p_42",
                 *       "anonymous_id": "visitor-7",
                 *       "traits": {
                 *         "email": "p42@casino.test",
                 *         "phone": "+35620000042",
                 *         "country": "MT"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Identification"];
            };
        };
        responses: {
            /** @description The player, and how they were found. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "player_id": "5d2b8f14-3e6a-4c97-8b10-7a9c1e4f6d23",
                     *         "matched_by": "created",
                     *         "is_new": true,
                     *         "merged_anonymous_ids": [
                     *           "visitor-7"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["IdentityMatch"];
                    };
                };
            };
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    receiveBonusEvent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example acme-staging */
                slug: components["parameters"]["Slug"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "event": "bonus.credited",
                 *       "event_id": "7b9d2e64-1a3c-4f58-8c07-2d6e5f4a3b19",
                 *       "ts": "2026-06-01T09:30:01Z",
                 *       "grant_id": "9e4c1b7a-6d2f-4a83-b5c0-1f8e7d6c5b4a",
                 *       "platform_bonus_id": "b-1001",
                 *       "data": {
                 *         "credited_amount_subunit": 2500,
                 *         "currency": "EUR"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["BonusEvent"];
            };
        };
        responses: {
            /** @description The webhook is received, whether or not it changed the grant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "received": true,
                     *       "applied": true,
                     *       "new_status": "active"
                     *     }
                     */
                    "application/json": components["schemas"]["BonusEventReceipt"];
                };
            };
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    receiveKycEvent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example acme-staging */
                slug: components["parameters"]["Slug"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "event": "kyc.submitted",
                 *       "event_id": "2c6e9a41-5b7d-4e03-9f28-8d1a3b5c7e90",
                 *       "ts": "2026-06-01T09:31:00Z",
                 *       "player_external_id": "p_42",
                 *       "level": 1,
                 *       "data": {
                 *         "documents": [
                 *           "id_card"
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["KycWebhook"];
            };
        };
        responses: {
            /** @description The webhook is received, whether or not it changed the player. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "received": true,
                     *       "applied": true,
                     *       "new_status": "pending"
                     *     }
                     */
                    "application/json": components["schemas"]["KycReceipt"];
                };
            };
            429: components["responses"]["RateLimited"];
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
}
