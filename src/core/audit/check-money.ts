import { formatAmount, formatMoney } from '../money/amount.js';
import { minus, NOTHING, plus, sameBalances, total, type Balances } from '../money/balances.js';
import type { Check } from '../rules/rule.js';
import type { Funds } from './claim.js';
import { classifyGap, classifyReported } from './classify-gap.js';
import { describeGap, describeMove } from './describe-money.js';
import type { Choice } from './find-explanations.js';

/** A player's balances around a set of overlapping calls. */
export interface Observed {
  before: Balances;
  after: Balances;
  currency: string;
  /** Adds bonus to cash where the calls leave it to the operator which of them moves. */
  view: (balances: Balances) => Balances;
}

/** What the replies lead us to expect of the calls together. */
function dueFrom(choices: Choice[]): Balances {
  return choices.reduce((sum, { assessment }) => plus(sum, assessment.outcomes[0].moved), NOTHING);
}

/** For money that no outcome of the calls explains. */
export function describeUnexplained(choices: Choice[], observed: Observed): Omit<Check, 'rule'> {
  const { before, after, currency, view } = observed;
  const [only, second] = choices;
  const situation =
    only && !second ? only.assessment.situation : `${choices.length} calls overlapped`;
  const [due, done] = [view(dueFrom(choices)), view(minus(after, before))];
  const [should, did] = [describeMove(due, currency, 'base'), describeMove(done, currency, 'past')];
  return {
    problem: `${situation}, which should ${should}, but the wallet ${did}.`,
    ...classifyGap({ before: total(before), due: total(due), done: total(done), currency }),
  };
}

export function describeShortfall(
  choices: Choice[],
  { before, after, currency, view }: Observed,
): Pick<Check, 'detail' | 'money'> {
  const [expected, actual] = [view(plus(before, dueFrom(choices))), view(after)];
  if (sameBalances(expected, actual)) return {};
  const gap = total(actual) - total(expected);
  return {
    detail: describeGap(expected, actual, currency),
    money: gap === 0n ? undefined : { amount: formatAmount(gap, currency), currency },
  };
}

/** Even with every credit first, the stakes that were accepted must have been covered. */
export function describeOverdraft(
  choices: Choice[],
  { before, view, currency }: Observed,
): string | undefined {
  for (const kind of ['cash', 'bonus'] as const) {
    let staked = 0n;
    let funds = view(before)[kind];
    for (const { outcome } of choices) {
      const moved = view(outcome.moved)[kind];
      if (moved > 0n) funds += moved;
      else if (outcome.staked) staked -= moved;
    }
    if (staked > 0n && staked > funds) {
      const [stakes, available] = [formatMoney(staked, currency), formatMoney(funds, currency)];
      return `Overlapping stakes of ${stakes} in all were accepted, with only ${available} to cover them.`;
    }
  }
  return undefined;
}

/**
 * Checks the balance in a reply. Under overlap there is only a `range`, as a wallet may read the
 * balance for its reply after another call has changed it.
 */
export function checkReported(
  { assessment }: Choice,
  { before, after, currency }: Observed,
  range?: Funds,
): Check[] {
  if (!assessment.reported) return [];
  const { balance, rule } = assessment.reported;
  const agrees = range
    ? balance >= range.lowest.cash && balance <= total(range.highest)
    : balance === after.cash || balance === total(after);
  const truth = range
    ? 'no order of the overlapping calls gives that'
    : `the wallet holds ${formatMoney(after.cash, currency)}`;
  const problem = `${assessment.situation} with a balance of ${formatAmount(balance, currency)}, but ${truth}.`;
  if (agrees) return [{ rule }];
  const cause = range
    ? undefined
    : classifyReported(balance, total(before), total(after), currency);
  return [{ rule, problem, ...cause }];
}
