/** `must` fails a scenario. `should` warns, and fails it under `--strict`. */
export type Level = 'must' | 'should';

export interface Rule {
  /** Stable: config, baselines and reports name it. */
  id: string;
  level: Level;
  /** What a correct wallet does. */
  summary: string;
  /** The vendor's document and section, "money safety" or "inferred". */
  source: string;
  advice: string;
}

/** What the player got beyond their due, in major units. It is negative if they got too little. */
export interface Money {
  amount: string;
  currency: string;
}

/** One rule applied to one exchange. It was broken if there is a `problem`. */
export interface Check {
  rule: Rule;
  problem?: string;
  detail?: string;
  /** Tells apart the bugs that break one rule. A short slug, as stable as the rule's id. */
  kind?: string;
  /** What the wallet does wrong, where the rule's own title is too wide for this kind. */
  title?: string;
  /** In place of the rule's, where that does not fit the problem. */
  advice?: string;
  money?: Money;
}

/** The `kind` of a finding on a reply that says nothing of the call, such as a server error. */
export const UNCLEAR_REPLY = 'unclear-reply';

/** The `kind` of a finding that overlapping calls gave, and the same calls in turn did not. */
export const RACE = 'race';

/** How the `kind` of a finding begins if an experiment has shown a wrong recipe for signatures. */
export const WRONG_RECIPE = 'signing-';

/** How a `kind` begins if one fault spoils all that a wallet reports, under whichever rule. */
export const REPORTED = 'reported-';

/** The `kind` of a finding on an account whose balance was given earlier, and no longer is. */
export const ACCOUNT_BROKEN = 'account-broken';

export function check(rule: Rule, holds: boolean, problem: string): Check {
  return holds ? { rule } : { rule, problem };
}

export function isBroken({ problem }: Check): boolean {
  return problem !== undefined;
}

/**
 * Makes rules from a table. The key `zeroAmountAccepted` under the prefix `softbet` becomes the id
 * `softbet/zero-amount-accepted`, so keys are as stable as ids.
 */
export function defineRules<Key extends string>(
  prefix: string,
  table: Record<Key, Omit<Rule, 'id'>>,
): Record<Key, Rule> {
  const entries = Object.entries<Omit<Rule, 'id'>>(table).map(([key, rule]) => {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return [key, { id: `${prefix}/${name}`, ...rule }];
  });
  return Object.fromEntries(entries) as Record<Key, Rule>;
}
