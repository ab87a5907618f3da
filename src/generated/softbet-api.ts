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
            player_id: string;
            player_name: string;
            currency: string;
            return_url?: string;
            language?: string;
            /** @enum {string} */
            device?: "desktop" | "mobile";
        };
        Launch: {
            session_id: string;
            url: string;
        };
    };
    responses: {
        /** @description The request was refused. */
        Error: {
            headers: {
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
    parameters: never;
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
}
