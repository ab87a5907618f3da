import { formatAmount, formatMoney } from '../money/amount.js';
import { inCash, minus, NOTHING, plus, sameBalances, total } from '../money/balances.js';
import type { Balances } from '../money/balances.js';
import { check, isBroken, type Check } from '../rules/rule.js';
import type { Book, Claim, Funds, TimedClaim } from './claim.js';
import { describeGap, describeMove } from './describe-money.js';
import { findExplanations, type Choice } from './find-explanations.js';

/** The balances around a set of overlapping calls. */
export interface Observed {
  before: Balances;
  after: Balances;
}

export interface Verdict {
  /** What the wallet most likely did, in the order in which it did so. */
  choices: Choice[];
  checks: Map<Claim, Check[]>;
  /** The wallet's money or decisions left the course of a correct wallet. */
  diverged: boolean;
}

/** Judges one call, or several that overlapped. Whatever some order of them explains is legal. */
export function judgeCalls(
  calls: TimedClaim[],
  book: Book,
  currency: string,
  observed: Observed | undefined,
): Verdict {
  const claims = calls.map(({ claim }) => claim);
  const view = claims.some(({ pooled }) => pooled)
    ? (balances: Balances) => inCash(total(balances))
    : (balances: Balances) => balances;
  const fundsFor = (claim?: Claim) => observed && fundsAround(claims, observed.before, claim);
  const { explanations, complete } = findExplanations(calls, book, fundsFor);
  const moved = observed && view(minus(observed.after, observed.before));
  const fitting = moved && explanations.find((one) => sameBalances(view(one.moved), moved));
  const choices = (fitting ?? explanations[0])?.choices ?? [];

  const checks = new Map<Claim, Check[]>();
  const last = choices.at(-1);
  // With legal orders left untried, blame would be a guess.
  if (!last || (!complete && fitting?.cost !== 0)) return { choices, checks, diverged: true };

  const add = (claim: Claim, ...more: Check[]) =>
    checks.set(claim, [...(checks.get(claim) ?? []), ...more]);
  for (const { claim, outcome } of choices) add(claim, ...(outcome.checks ?? []));

  if (observed && moved) {
    const alone = claims.every(({ id }) => id === last.claim.id);
    const due = choices.reduce(
      (sum, { assessment }) => plus(sum, assessment.outcomes[0].moved),
      NOTHING,
    );
    if (fitting)
      for (const { claim, assessment } of choices) add(claim, { rule: assessment.moneyRule });
    const situation =
      choices.length === 1 ? last.assessment.situation : `${choices.length} calls overlapped`;
    const problem =
      `${situation}, which should ${describeMove(view(due), currency, 'base')}, ` +
      `but the wallet ${describeMove(moved, currency, 'past')}.`;
    add(
      last.claim,
      check(alone ? last.assessment.moneyRule : last.claim.raceRules.addUp, !!fitting, problem),
    );
    if (!alone && fitting)
      add(last.claim, checkFunds(choices, last.claim, observed.before, view, currency));

    const expected = view(plus(observed.before, due));
    const actual = view(observed.after);
    if (!sameBalances(expected, actual)) {
      const detail = describeGap(expected, actual, currency);
      for (const [claim, made] of checks)
        checks.set(
          claim,
          made.map((one) => ({ ...one, detail })),
        );
    }
  }

  const diverged = [...checks.values()].flat().some(isBroken);
  // A wallet may read the balance for its reply after an overlapping call has changed it.
  const range = choices.length > 1 ? fundsFor() : undefined;
  for (const { claim, assessment } of choices) {
    add(claim, ...(assessment.remarks ?? []));
    const { reported, situation } = assessment;
    if (!reported || !observed || (range && diverged)) continue;
    const { balance, rule } = reported;
    const agrees = range
      ? balance >= range.lowest.cash && balance <= total(range.highest)
      : balance === observed.after.cash || balance === total(observed.after);
    const truth = range
      ? 'no order of the overlapping calls gives that'
      : `the wallet holds ${formatMoney(observed.after.cash, currency)}`;
    add(
      claim,
      check(
        rule,
        agrees,
        `${situation} with a balance of ${formatAmount(balance, currency)}, but ${truth}.`,
      ),
    );
  }
  return { choices, checks, diverged };
}

/** The range of the balance while all the calls, or all but `own`, come in any order. */
function fundsAround(claims: Claim[], before: Balances, own?: Claim): Funds {
  const others = new Map<string, Claim>();
  for (const claim of claims) {
    const moves = !sameBalances(plus(claim.mayTake, claim.mayGive), NOTHING);
    const size = String(total(claim.mayTake) - total(claim.mayGive));
    if (moves && claim.id !== own?.id) others.set(`${claim.id} ${size}`, claim);
  }
  return [...others.values()].reduce(
    ({ lowest, highest }, { mayTake, mayGive }) => ({
      lowest: minus(lowest, mayTake),
      highest: plus(highest, mayGive),
    }),
    { lowest: before, highest: before },
  );
}

/** Even with every credit first, the stakes that were accepted must have been covered. */
function checkFunds(
  choices: Choice[],
  { raceRules }: Claim,
  before: Balances,
  view: (balances: Balances) => Balances,
  currency: string,
): Check {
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
      const problem = `Overlapping stakes of ${stakes} in all were accepted, with only ${available} to cover them.`;
      return { rule: raceRules.withinFunds, problem };
    }
  }
  return { rule: raceRules.withinFunds };
}
