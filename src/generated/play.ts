// Generated from openapi/play.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/play/{sandbox}/slot": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a move in the slot */
        post: operations["playSlot"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/play/{sandbox}/slip": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a move on the bet slip */
        post: operations["playSlip"];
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
        /** @description What the page behind a launch URL is served with. */
        Opening: {
            /** @enum {string} */
            kind: "slot" | "slip";
            /** @description Lets the page play as this one player. */
            pass: string;
            title: string;
            provider: string;
            currency: string;
            stakes: string[];
            /** @description Absent for a demo. */
            player?: string;
            returnUrl?: string;
            /** @description For each stake, where the game has a bonus buy. */
            bonusPrices?: string[];
            selections?: components["schemas"]["Selection"][];
        };
        Selection: {
            id: string;
            /** @enum {string} */
            kind: "racing" | "sport";
            event: string;
            name: string;
            odds: string;
        };
        SlotMove: {
            pass: string;
            /** @enum {string} */
            move: "refresh" | "spin" | "buy-bonus" | "free-spin" | "voucher";
            stake: string;
            /** @enum {string} */
            force?: "win" | "loss" | "refund" | "duplicate";
        };
        SlipMove: {
            pass: string;
            /** @enum {string} */
            move: "refresh" | "place" | "win" | "lose" | "cash-out" | "refund" | "duplicate";
            stake?: string;
            selections?: string[];
            betId?: string;
        };
        Call: {
            label: string;
            /** @enum {string} */
            outcome: "accepted" | "refused" | "failed";
            amount?: string;
            /** @description The wallet's code, or the provider's reason. */
            code?: string;
            balance?: string;
        };
        Spin: {
            /** @description The symbol on each reel. */
            line: number[];
            /** @description How many reels pay. */
            matched: number;
            win: string;
        };
        SlotResult: {
            calls: components["schemas"]["Call"][];
            spins: components["schemas"]["Spin"][];
            won: string;
            balance?: string;
            freeSpins: number;
            vouchers: number;
        };
        Bet: {
            id: string;
            status: string;
            stake: string;
            payout?: string;
            cashedOut?: boolean;
            legs: {
                event: string;
                odds: string;
            }[];
        };
        SlipResult: {
            calls: components["schemas"]["Call"][];
            bets: components["schemas"]["Bet"][];
            /** @description Read through the test hooks. */
            balance?: string;
        };
    };
    responses: {
        /** @description 400 bad input, 403 a pass that is unknown or has expired, 409 not in this state, 429 too many moves. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "message": "This game has ended. Open it again."
                 *     }
                 */
                "application/json": {
                    message: string;
                };
            };
        };
    };
    parameters: {
        /** @example default */
        Sandbox: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    playSlot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "pass": "4be1c7d2a9f04c3e",
                 *       "move": "spin",
                 *       "stake": "1.00",
                 *       "force": "loss"
                 *     }
                 */
                "application/json": components["schemas"]["SlotMove"];
            };
        };
        responses: {
            /** @description What happened, whatever the wallet said. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "calls": [
                     *         {
                     *           "label": "Bet",
                     *           "amount": "1.00",
                     *           "outcome": "accepted",
                     *           "balance": "99.00"
                     *         }
                     *       ],
                     *       "spins": [
                     *         {
                     *           "line": [
                     *             0,
                     *             3,
                     *             1,
                     *             1,
                     *             4
                     *           ],
                     *           "matched": 0,
                     *           "win": "0.00"
                     *         }
                     *       ],
                     *       "won": "0.00",
                     *       "balance": "99.00",
                     *       "freeSpins": 0,
                     *       "vouchers": 0
                     *     }
                     */
                    "application/json": components["schemas"]["SlotResult"];
                };
            };
            "4XX": components["responses"]["Refused"];
        };
    };
    playSlip: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example default */
                sandbox: components["parameters"]["Sandbox"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "pass": "4be1c7d2a9f04c3e",
                 *       "move": "place",
                 *       "stake": "1.00",
                 *       "selections": [
                 *         "r1"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["SlipMove"];
            };
        };
        responses: {
            /** @description What happened, whatever the wallet said. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "calls": [
                     *         {
                     *           "label": "Place",
                     *           "amount": "1.00",
                     *           "outcome": "accepted"
                     *         }
                     *       ],
                     *       "bets": [],
                     *       "balance": "99.00"
                     *     }
                     */
                    "application/json": components["schemas"]["SlipResult"];
                };
            };
            "4XX": components["responses"]["Refused"];
        };
    };
}
