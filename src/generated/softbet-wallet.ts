// Generated from openapi/softbet-wallet.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/softbet": {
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
        Flag: "true" | "false";
        Callback: {
            /** @enum {string} */
            action: "balance" | "bet" | "win" | "refund" | "rollback";
            session_id: string;
            player_id: string;
            currency: string;
            /** @description On every action but `balance`. Zero is valid. */
            amount?: components["schemas"]["Decimal"];
            /** @description On every action but `balance`. The idempotency key. */
            transaction_id?: string;
            /** @description On bets and wins. */
            round_id?: string;
            /** @description On refunds and rollbacks; names what is reversed. */
            parent_transaction_id?: string;
            gameplay_final?: components["schemas"]["Flag"];
            finished?: components["schemas"]["Flag"];
        };
        Reply: components["schemas"]["Success"] | components["schemas"]["Refusal"];
        Success: {
            /** @constant */
            status: "RC_OK";
            /** @description The balance after the call. */
            balance: components["schemas"]["Decimal"];
            currency?: string;
            /** @description The wallet's own id. Needed on every action but `balance`. */
            transaction_id?: string | null;
        };
        Refusal: {
            status: components["schemas"]["RefusalCode"];
            error_description?: string | null;
        };
        /** @enum {string} */
        RefusalCode: "RC_ERROR_UNKNOWN" | "RC_INVALID_REQUEST" | "RC_INVALID_AMOUNT" | "RC_INVALID_CURRENCY" | "RC_CURRENCY_NOT_SUPPORTED" | "RC_OPERATION_NOT_ALLOWED" | "RC_SESSION_NOT_FOUND" | "RC_SESSION_EXPIRED" | "RC_PLAYER_NOT_FOUND" | "RC_PLAYER_LOCKED" | "RC_INSUFFICIENT_FUNDS" | "RC_BET_LIMIT_EXCEEDED" | "RC_GAME_NOT_FOUND" | "RC_GAME_DISABLED" | "RC_TRANSACTION_ALREADY_EXISTS" | "RC_TRANSACTION_DOES_NOT_EXIST" | "RC_ERROR_DUPLICATE_TRANSACTION";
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
                /**
                 * @description The key's prefix only.
                 * @example bc_live_0a1b2c3d
                 */
                "X-API-Key": string;
                /**
                 * @description Unix seconds.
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
                 *       "session_id": "5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11",
                 *       "player_id": "p_42",
                 *       "currency": "EUR",
                 *       "amount": "1.50",
                 *       "transaction_id": "8d1f6c0b5a9e4d7c8b3a2f1e0d9c8b7a",
                 *       "round_id": "round-1",
                 *       "gameplay_final": "false",
                 *       "finished": "false"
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
                     *       "status": "RC_OK",
                     *       "balance": "98.50",
                     *       "currency": "EUR",
                     *       "transaction_id": "w-1001"
                     *     }
                     */
                    "application/json": components["schemas"]["Reply"];
                };
            };
        };
    };
}
