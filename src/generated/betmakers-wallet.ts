// Generated from openapi/betmakers-wallet.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/betmakers/auth/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Trade BetMakers' client credentials for a bearer token
         * @description Needed only by a wallet that does not use an API key.
         */
        post: operations["issueToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/.well-known/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Publish the keys that player JWTs are signed with
         * @description Needed only with JWT player tokens. It may be at any public URL.
         */
        get: operations["getKeySet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/reserve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Hold a stake while the bet is considered
         * @description The wallet checks the player's token here, and the funds.
         */
        post: operations["reserve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Charge the accepted part of a held stake
         * @description What was held beyond `amount` goes back to the player.
         */
        post: operations["confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/refundBet": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a stake back
         * @description Follows a reserve that succeeded, before or after the confirm.
         */
        post: operations["refundBet"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/settleBet": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a bet, and pay any winnings into cash
         * @description A lost bet has an amount of 0. A failed call is repeated unchanged after 5, 10, 20, 60 and 60 minutes.
         */
        post: operations["settleBet"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/debit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take winnings back
         * @description From the bonus balance if `bonusFlag` is set, else from cash.
         */
        post: operations["debit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/betmakers/credit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay a cash-out, a partial refund or an adjustment
         * @description Into the bonus balance if `bonusFlag` is set, else into cash.
         */
        post: operations["credit"];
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
        Cents: number;
        Transaction: {
            /** @description The same on every repeat of a call. One bet's reserve, confirm and refund may share it, so it is unique only together with the route. */
            transactionId: string;
            betId: string;
            userId: string;
            /** @description Whether the bonus balance is meant. */
            bonusFlag: boolean;
            amount: components["schemas"]["Cents"];
        };
        Reserve: components["schemas"]["Transaction"] & {
            /** @description What the player presented with the bet. */
            token: string;
            metadata: components["schemas"]["UserMetadata"];
        };
        /** @description Passed on unchanged from the operator's site. */
        UserMetadata: {
            userId?: string;
            brandName?: string;
            brandUserId?: string;
            data?: string;
        } & {
            [key: string]: unknown;
        };
        Confirm: components["schemas"]["Transaction"] & {
            betMetadata: components["schemas"]["BetMetadata"];
        };
        BetMetadata: {
            id: string;
            ticketId: string;
            tenantId: string;
            userId: string;
            betTypeId: number;
            statusId: number;
            /** Format: date-time */
            createdAt: string;
            amount: components["schemas"]["Cents"];
            fixedOdds: number;
            percentage: number;
            legs: components["schemas"]["Leg"][];
        };
        Leg: {
            betTypeId: number;
            eventId: string;
            productKeyword: string;
            processedDividend: number;
            legType: string;
            marketId: string | null;
            selection: components["schemas"]["Selection"][];
        };
        Selection: {
            statusId: number;
            fixedOdds: number;
            margin: number;
            position: number;
            selectionId: string[];
            lineTypeId: number;
            line: number;
        };
        Debit: components["schemas"]["Transaction"] & {
            /** @enum {string} */
            transactionType: "deductbetwin" | "betwincancelled";
        };
        Credit: components["schemas"]["Transaction"] & {
            /**
             * @description BetMakers lists the first three for a credit, and uses the fourth in its example of one. The simulator sends the first three.
             * @enum {string}
             */
            transactionType: "adjustreversetransaction" | "cashout" | "betpartialrefund" | "betwincancelled";
        };
        Reply: components["schemas"]["Success"] | components["schemas"]["Refusal"];
        Success: {
            /** @constant */
            success: true;
        };
        Refusal: {
            message: string;
            /** @description The wallet's own. None are published. */
            code: string | number;
            /** @description The HTTP status. */
            statusCode: number;
        };
        TokenRequest: {
            /** @constant */
            grant_type: "client_credentials";
            client_id: string;
            client_secret: string;
        };
        Token: {
            access_token: string;
            /** @description Seconds. */
            expires_in: number;
            token_type: string;
            scope?: string | null;
        };
        KeySet: {
            keys: components["schemas"]["Key"][];
        };
        Key: {
            /** @constant */
            kty: "RSA";
            /** @constant */
            use?: "sig";
            /** @constant */
            alg?: "RS256";
            kid: string;
            n: string;
            e: string;
        };
        /** @description The body of a player's JWT. */
        PlayerClaims: {
            /** @description Given to the operator by BetMakers. */
            client_id: string;
            /** @description The player's id. */
            aud: string | string[];
            /** @constant */
            token_use: "access";
            /** @description The player's id. */
            username: string;
        };
    };
    responses: {
        /** @description The call was applied. A refusal is understood here too, though it belongs under its own status. */
        Answer: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": true
                 *     }
                 */
                "application/json": components["schemas"]["Reply"];
            };
        };
        /** @description The call was not applied. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "message": "The stake is above the balance.",
                 *       "code": "INSUFFICIENT_FUNDS",
                 *       "statusCode": 402
                 *     }
                 */
                "application/json": components["schemas"]["Refusal"];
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
    issueToken: {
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
                 *       "grant_type": "client_credentials",
                 *       "client_id": "bm1",
                 *       "client_secret": "s1"
                 *     }
                 */
                "application/json": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description The token to send on the money calls. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "access_token": "6f1c0b7e9a2d",
                     *       "expires_in": 3600,
                     *       "token_type": "bearer",
                     *       "scope": null
                     *     }
                     */
                    "application/json": components["schemas"]["Token"];
                };
            };
            /** @description The credentials are wrong. The body is the wallet's choice. */
            "4XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    getKeySet: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The public keys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "keys": [
                     *         {
                     *           "kty": "RSA",
                     *           "use": "sig",
                     *           "alg": "RS256",
                     *           "kid": "key-1",
                     *           "n": "sXchDaQebHnPiGvy",
                     *           "e": "AQAB"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["KeySet"];
                };
            };
        };
    };
    reserve: {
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
                 *       "transactionId": "0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d01",
                 *       "betId": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *       "userId": "p_42",
                 *       "bonusFlag": false,
                 *       "amount": 1000,
                 *       "token": "player-token",
                 *       "metadata": {
                 *         "userId": "p_42",
                 *         "brandName": "acme",
                 *         "brandUserId": "p_42",
                 *         "data": ""
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Reserve"];
            };
        };
        responses: {
            200: components["responses"]["Answer"];
            "2XX": components["responses"]["Answer"];
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Refused"];
        };
    };
    confirm: {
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
                 *       "transactionId": "0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d02",
                 *       "betId": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *       "userId": "p_42",
                 *       "bonusFlag": false,
                 *       "amount": 1000,
                 *       "betMetadata": {
                 *         "id": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *         "ticketId": "9b7e4d20-1f5a-4c38-b6d1-0e8a3c5f7b42",
                 *         "tenantId": "5d2f8a61-0c4b-4e97-9a35-7b1e6c0d8f24",
                 *         "userId": "p_42",
                 *         "betTypeId": 2,
                 *         "statusId": 7,
                 *         "createdAt": "2026-05-01T12:00:00Z",
                 *         "amount": 1000,
                 *         "fixedOdds": 2.5,
                 *         "percentage": 1000,
                 *         "legs": [
                 *           {
                 *             "betTypeId": 2,
                 *             "eventId": "e4a0c6d8-2b1f-4a73-8c59-d3f7b9e10a65",
                 *             "productKeyword": "TBF",
                 *             "processedDividend": 0,
                 *             "legType": "Racing",
                 *             "marketId": null,
                 *             "selection": [
                 *               {
                 *                 "statusId": 1,
                 *                 "fixedOdds": 2.5,
                 *                 "margin": 0,
                 *                 "position": 0,
                 *                 "selectionId": [
                 *                   "71c3e9f5-8d04-4b2a-96e7-a0b5d1c8f347"
                 *                 ],
                 *                 "lineTypeId": 0,
                 *                 "line": 0
                 *               }
                 *             ]
                 *           }
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Confirm"];
            };
        };
        responses: {
            200: components["responses"]["Answer"];
            "2XX": components["responses"]["Answer"];
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Refused"];
        };
    };
    refundBet: {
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
                 *       "transactionId": "0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d03",
                 *       "betId": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *       "userId": "p_42",
                 *       "bonusFlag": false,
                 *       "amount": 1000
                 *     }
                 */
                "application/json": components["schemas"]["Transaction"];
            };
        };
        responses: {
            200: components["responses"]["Answer"];
            "2XX": components["responses"]["Answer"];
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Refused"];
        };
    };
    settleBet: {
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
                 *       "transactionId": "0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d04",
                 *       "betId": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *       "userId": "p_42",
                 *       "bonusFlag": false,
                 *       "amount": 2500
                 *     }
                 */
                "application/json": components["schemas"]["Transaction"];
            };
        };
        responses: {
            200: components["responses"]["Answer"];
            "2XX": components["responses"]["Answer"];
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Refused"];
        };
    };
    debit: {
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
                 *       "transactionId": "0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d05",
                 *       "betId": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *       "userId": "p_42",
                 *       "bonusFlag": false,
                 *       "transactionType": "betwincancelled",
                 *       "amount": 2500
                 *     }
                 */
                "application/json": components["schemas"]["Debit"];
            };
        };
        responses: {
            200: components["responses"]["Answer"];
            "2XX": components["responses"]["Answer"];
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Refused"];
        };
    };
    credit: {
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
                 *       "transactionId": "0a9e5b1c-74d2-4c6f-8e13-b5f2a7c90d06",
                 *       "betId": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                 *       "userId": "p_42",
                 *       "bonusFlag": false,
                 *       "transactionType": "cashout",
                 *       "amount": 1200
                 *     }
                 */
                "application/json": components["schemas"]["Credit"];
            };
        };
        responses: {
            200: components["responses"]["Answer"];
            "2XX": components["responses"]["Answer"];
            "4XX": components["responses"]["Refused"];
            "5XX": components["responses"]["Refused"];
        };
    };
}
