import { REPORTED, type Check, type Rule } from '../../../src/core/index.js';

/** A bug that findings under several rules, or only some of those under one, are about. */
export type Cause = Pick<Check, 'kind' | 'title' | 'advice'>;

export function blame(rule: Rule, problem: string, cause: Cause = {}): Check {
  return { rule, problem, ...cause };
}

export const WRONG_UNIT: Cause = {
  kind: `${REPORTED}in-wrong-unit`,
  title: 'Amounts are reported to UCRM in the wrong unit',
  advice:
    "Send amounts as integers of subunits in events, webhooks and status replies, converted once at the currency's own scale: 2 decimals for EUR, none for JPY, 6 for USDT, 8 for BTC and ETH.",
};

export const WRONG_CURRENCY: Cause = {
  kind: 'currency',
  title: "Events name another currency than the player's",
  advice: 'Send the currency of the transaction. UCRM converts to the base currency itself.',
};

export const CAMEL_CASE: Cause = {
  kind: `${REPORTED}in-camel-case`,
  title: 'What is sent to UCRM has its keys in camelCase',
  advice:
    'Spell each key as UCRM does, in snake_case. Look for a naming policy in the JSON serialiser.',
};
