// Generated from openapi/slotegrator-wallet.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/slotegrator": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read the balance, or apply a bet, win, refund or rollback
         * @description The operator chooses the path. Unknown fields are signed too, and must be tolerated.
         */
        post: operations["callback"];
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
        Decimal: string;
        /** @enum {string} */
        BetType: "bet" | "tip" | "freespin";
        /** @enum {string} */
        WinType: "win" | "jackpot" | "freespin" | "bonus" | "promo" | "prize_drop" | "tournament" | "loyalty_win" | "unaccounted_promo" | "pragmatic_prize_drop" | "pragmatic_tournament";
        TransactionType: components["schemas"]["BetType"] | components["schemas"]["WinType"] | "rollback";
        Callback: {
            /** @enum {string} */
            action: "balance" | "bet" | "win" | "refund" | "rollback";
            player_id: string;
            currency: string;
            /** @description The id that the operator chose at launch. `balance` may come without it. */
            session_id?: string;
            /** @description On every action but `balance`. It may name a game that the operator has never seen. */
            game_uuid?: string;
            /** @description On every action but `balance`. The idempotency key. */
            transaction_id?: string;
            /** @description On bets, wins and refunds. Zero is valid. */
            amount?: components["schemas"]["Decimal"];
            /** @description On bets, wins and rollbacks. A refund may carry its bet's type. */
            type?: components["schemas"]["TransactionType"];
            round_id?: string;
            /**
             * @description Whether the round is over. Not every game sends it.
             * @enum {string}
             */
            finished?: "0" | "1";
            /** @description On the bets and wins of a free-spin campaign. */
            freespin_id?: string;
            /** @description The spins left in that campaign. */
            quantity?: string;
            /** @description On refunds. The wallet may never have seen this bet. */
            bet_transaction_id?: string;
            /** @description On rollbacks, as `rollback_transactions[0][action]=bet&…`. */
            rollback_transactions?: components["schemas"]["RollbackEntry"][];
            /** @description On some rollbacks. */
            provider_round_id?: string;
            /** @description On money actions, for merchants who opt in. In UTC, with microseconds. */
            transaction_datetime?: string;
            /** @description On money actions, for merchants who opt in. It differs from try to try, and is always 0 on a bet. */
            casino_request_retry_count?: string;
        };
        RollbackEntry: {
            /** @enum {string} */
            action: "bet" | "win" | "refund";
            amount: components["schemas"]["Decimal"];
            transaction_id: string;
            type: components["schemas"]["TransactionType"];
        };
        Reply: components["schemas"]["Success"] | components["schemas"]["Refusal"];
        Success: {
            /** @description The balance after the call. */
            balance: number;
            /** @description The wallet's own id. Needed on every action but `balance`. */
            transaction_id?: string | null;
            /** @description Needed on a rollback. Every id that it listed, known to the wallet or not. */
            rollback_transactions?: string[] | null;
            error_code?: null;
        };
        Refusal: {
            error_code: components["schemas"]["RefusalCode"];
            error_description: string;
        };
        /**
         * @description `INSUFFICIENT_FUNDS` for a bet above the balance; `INTERNAL_ERROR` for all else.
         * @enum {string}
         */
        RefusalCode: "INSUFFICIENT_FUNDS" | "INTERNAL_ERROR";
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    callback: {
        parameters: {
            query?: never;
            header: {
                /** @example merchant-1 */
                "X-Merchant-Id": string;
                /**
                 * @description Unix seconds, within 30 s of the wallet's clock.
                 * @example 1780000000
                 */
                "X-Timestamp": string;
                /** @example 0123456789abcdef */
                "X-Nonce": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "action": "bet",
                 *       "player_id": "p_42",
                 *       "currency": "EUR",
                 *       "amount": "1.50",
                 *       "game_uuid": "3c1f0e5d7b9a4c2e8f6d0b1a3c5e7f9d2b4a6c8e",
                 *       "transaction_id": "8d1f6c0b5a9e4d7c8b3a2f1e0d9c8b7a",
                 *       "session_id": "session-1",
                 *       "type": "bet",
                 *       "round_id": "round-1",
                 *       "finished": "0"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["Callback"];
            };
        };
        responses: {
            /** @description The wallet's decision. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "balance": 98.5,
                     *       "transaction_id": "w-1001"
                     *     }
                     */
                    "application/json": components["schemas"]["Reply"];
                };
            };
        };
    };
}
