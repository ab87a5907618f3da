// Generated from openapi/hooks.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/players": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create a player with the given balances */
        post: operations["createPlayer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/players/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        /** Read what the player can spend, holds excluded */
        get: operations["getBalances"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/players/{id}/launch": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open a game as the operator's site would (optional)
         * @description The wallet calls the simulator's `/games/init` before it answers.
         */
        post: operations["launchGame"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/players/{id}/deposit": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay cash in as the cashier would (optional)
         * @description The wallet reports it to its CRM like any other deposit.
         */
        post: operations["deposit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/players/{id}/block": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Lock or self-exclude the player (optional) */
        post: operations["blockPlayer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/players/{id}/expire-sessions": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Expire every game session of the player (optional) */
        post: operations["expireSessions"];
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
        Amount: string;
        NewPlayer: {
            currency: string;
            cash: components["schemas"]["Amount"];
            bonus: components["schemas"]["Amount"];
        };
        Player: {
            id: string;
            /** @description What the player presents to a sportsbook when placing a bet. */
            token?: string;
        };
        Balances: {
            cash: components["schemas"]["Amount"];
            bonus: components["schemas"]["Amount"];
        };
        Deposit: {
            amount: components["schemas"]["Amount"];
            /** @description A repeat books nothing. */
            paymentId: string;
        };
        Launch: {
            /** @enum {string} */
            provider: "softbet" | "slotegrator";
            gameUuid: string;
        };
        Session: {
            sessionId: string;
        };
    };
    responses: {
        /** @description The token is missing or wrong. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The wallet does not have this hook. */
        Absent: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
    };
    parameters: {
        /** @example p_42 */
        PlayerId: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    createPlayer: {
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
                 *       "currency": "EUR",
                 *       "cash": "100.00",
                 *       "bonus": "0.00"
                 *     }
                 */
                "application/json": components["schemas"]["NewPlayer"];
            };
        };
        responses: {
            /** @description The player exists. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "p_42",
                     *       "token": "player-token"
                     *     }
                     */
                    "application/json": components["schemas"]["Player"];
                };
            };
            401: components["responses"]["Unauthorized"];
            /** @description The wallet does not offer this currency. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    getBalances: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Both balances. */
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
            401: components["responses"]["Unauthorized"];
            /** @description There is no such player. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    launchGame: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "provider": "softbet",
                 *       "gameUuid": "0b6e2e38d76c4a40bf6ab7235f92c5e7"
                 *     }
                 */
                "application/json": components["schemas"]["Launch"];
            };
        };
        responses: {
            /** @description The game session is open. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "sessionId": "5f0c8c1e-3b0e-4a57-9d0c-6f1f0f6b2a11"
                     *     }
                     */
                    "application/json": components["schemas"]["Session"];
                };
            };
            401: components["responses"]["Unauthorized"];
            /** @description The operator does not let this player launch the game. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            404: components["responses"]["Absent"];
            501: components["responses"]["Absent"];
            /** @description The provider refused the launch, or could not be reached. */
            502: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    deposit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": "50.00",
                 *       "paymentId": "pay-1001"
                 *     }
                 */
                "application/json": components["schemas"]["Deposit"];
            };
        };
        responses: {
            /** @description The cash is there. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["Absent"];
            501: components["responses"]["Absent"];
        };
    };
    blockPlayer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The player may no longer stake. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["Absent"];
            501: components["responses"]["Absent"];
        };
    };
    expireSessions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example p_42 */
                id: components["parameters"]["PlayerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The sessions have expired. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["Absent"];
            501: components["responses"]["Absent"];
        };
    };
}
