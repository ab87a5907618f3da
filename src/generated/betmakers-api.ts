// Generated from openapi/betmakers-api.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/oauth2/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Trade the back office's client credentials for an access token */
        post: operations["issueToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/query": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Run a GraphQL query or mutation */
        post: operations["query"];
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
            /** @constant */
            token_type: "bearer";
            scope?: string | null;
        };
        TokenError: {
            /** @enum {string} */
            error: "invalid_request" | "invalid_client" | "unsupported_grant_type";
            error_description: string;
        };
        QueryRequest: {
            query: string;
            operationName?: string | null;
            variables?: {
                [key: string]: unknown;
            } | null;
        };
        QueryResult: {
            data?: {
                [key: string]: unknown;
            } | null;
            errors?: components["schemas"]["QueryErrors"];
        };
        QueryFailure: {
            errors: components["schemas"]["QueryErrors"];
        };
        QueryErrors: {
            message: string;
            locations?: {
                line: number;
                column: number;
            }[];
            path?: (string | number)[];
            extensions?: {
                code?: string;
            };
        }[];
    };
    responses: {
        /** @description The request was refused before it was read, or the server failed. */
        Error: {
            headers: {
                /** @description With 405, the methods that the path takes. */
                Allow?: string;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "errors": [
                 *         {
                 *           "message": "The body is larger than 1 MiB.",
                 *           "extensions": {
                 *             "code": "BAD_REQUEST"
                 *           }
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["QueryFailure"];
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
                 *       "client_id": "bo1",
                 *       "client_secret": "s2"
                 *     }
                 */
                "application/json": components["schemas"]["TokenRequest"];
                /**
                 * @example {
                 *       "grant_type": "client_credentials",
                 *       "client_id": "bo1",
                 *       "client_secret": "s2"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description The token to send to `/query`. */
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
            /** @description The request is malformed, or asks for another kind of grant. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "error": "unsupported_grant_type",
                     *       "error_description": "Use client_credentials."
                     *     }
                     */
                    "application/json": components["schemas"]["TokenError"] | components["schemas"]["QueryFailure"];
                };
            };
            /** @description The client id or secret is wrong. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "error": "invalid_client",
                     *       "error_description": "The client id or secret is wrong."
                     *     }
                     */
                    "application/json": components["schemas"]["TokenError"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
    query: {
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
                 *       "query": "query Recent { getBets(input: {tenant: {ids: []}}) { bets { id } pagination { last_id count } } }",
                 *       "operationName": "Recent"
                 *     }
                 */
                "application/json": components["schemas"]["QueryRequest"];
            };
        };
        responses: {
            /** @description The operation ran. A field that failed is listed in `errors`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "getBets": {
                     *           "bets": [
                     *             {
                     *               "id": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16"
                     *             }
                     *           ],
                     *           "pagination": {
                     *             "last_id": "3c1d7a52-6e0b-4f83-a1c9-52b7d04e9f16",
                     *             "count": 1
                     *           }
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["QueryResult"];
                };
            };
            /** @description The body or the query is malformed, does not fit the schema, or is too large or deep. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "errors": [
                     *         {
                     *           "message": "The query is empty.",
                     *           "extensions": {
                     *             "code": "BAD_REQUEST"
                     *           }
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["QueryFailure"];
                };
            };
            /** @description The key or the token is missing, wrong or expired. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "errors": [
                     *         {
                     *           "message": "The access token has expired.",
                     *           "extensions": {
                     *             "code": "UNAUTHENTICATED"
                     *           }
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["QueryFailure"];
                };
            };
            "4XX": components["responses"]["Error"];
            "5XX": components["responses"]["Error"];
        };
    };
}
