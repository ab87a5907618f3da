import { inCash, minus, sameBalances, total, type Balances } from '../money/balances.js';
import { isBroken, type Check } from '../rules/rule.js';
import {
  checkReported,
  describeOverdraft,
  describeShortfall,
  describeUnexplained,
  type Observed,
} from './check-money.js';
import { brokenKey, type Book, type Claim, type TimedClaim } from './claim.js';
import { findExplanations, type Choice } from './find-explanations.js';
import { fundsAround } from './funds-around.js';

const MOST_KEPT = { quick: 4, thorough: 512 };

export interface Verdict {
  /** What the wallet most likely did, in the order in which it did so. */
  choices: Choice[];
  checks: Map<Claim, Check[]>;
  /** The wallet's money or answers left the course of a correct wallet. */
  diverged: boolean;
  /** Why there is no verdict, and so the scenario is skipped. */
  stop?: string;
}

/** Judges one call, or several that overlapped. Whatever some order of them explains is legal. */
export function judgeCalls(
  calls: TimedClaim[],
  book: Book,
  currency: string,
  balances: Pick<Observed, 'before' | 'after'> | undefined,
): Verdict {
  const claims = calls.map(({ claim }) => claim);
  if (claims.length === 0) return { choices: [], checks: new Map(), diverged: false };
  const pooled = claims.some((claim) => claim.pooled);
  const view = (held: Balances) => (pooled ? inCash(total(held)) : held);
  const observed = balances && { ...balances, currency, view };
  const fundsFor = (claim?: Claim) => observed && fundsAround(claims, observed.before, claim);
  const moved = observed && view(minus(observed.after, observed.before));
  const search = (mostKept: number) => {
    const { explanations, complete } = findExplanations(calls, book, fundsFor, mostKept);
    const fitting = moved && explanations.find((one) => sameBalances(view(one.moved), moved));
    return { complete, fitting, best: fitting ?? explanations[0] };
  };
  // A narrow search nearly always clears a correct wallet.
  const quick = search(MOST_KEPT.quick);
  const isCleared = (moved ? quick.fitting : quick.best)?.cost === 0;
  const { complete, fitting, best } = isCleared ? quick : search(MOST_KEPT.thorough);
  const choices = best?.choices ?? [];
  // With legal orders left untried, blame would be a guess.
  if (!isCleared && !complete && fitting?.cost !== 0) {
    const stop = `${calls.length} overlapping calls were too entangled for every order of them to be tried.`;
    return { choices, checks: new Map(), diverged: true, stop };
  }

  const conduct = choices.map((choice) => checkConduct(choice, choices, observed, !!fitting));
  const strayed = conduct.flat().some(isBroken);
  const range = choices.length > 1 ? fundsFor() : undefined;
  const checks = new Map(
    choices.map((choice, index) => {
      // Once overlapping calls have gone wrong, so has the range.
      const reported =
        observed && !(range && strayed) ? checkReported(choice, observed, range) : [];
      return [
        choice.claim,
        [...(conduct[index] ?? []), ...(choice.assessment.remarks ?? []), ...reported],
      ];
    }),
  );
  const failed = [...checks.values()]
    .flat()
    .some((one) => isBroken(one) && one.rule.level === 'must');
  const noted = choices.map((choice) => notingBroken(choice, checks.get(choice.claim) ?? []));
  return { choices: noted, checks, diverged: strayed || failed };
}

/** Lets later claims know which rules have been broken, so that they do not blame the consequences. */
function notingBroken(choice: Choice, checks: Check[]): Choice {
  const notes = checks.filter(isBroken).map(({ rule }) => [brokenKey(rule), true] as const);
  if (notes.length === 0) return choice;
  const writes = { ...choice.outcome.writes, ...Object.fromEntries(notes) };
  return { ...choice, outcome: { ...choice.outcome, writes } };
}

/** Checks a call's decision and money. The last of overlapping calls answers for their sum. */
function checkConduct(
  choice: Choice,
  all: Choice[],
  observed: Observed | undefined,
  fits: boolean,
): Check[] {
  const { claim, assessment, outcome } = choice;
  const checks = [...(outcome.checks ?? [])];
  if (!observed) return checks;
  if (fits) checks.push({ rule: assessment.moneyRule });
  if (choice === all.at(-1)) {
    const raced = all.some((other) => other.claim.id !== claim.id);
    const rule = raced ? claim.raceRules.addUp : assessment.moneyRule;
    checks.push({ rule, ...(!fits && describeUnexplained(all, observed)) });
    if (raced && fits) {
      checks.push({ rule: claim.raceRules.withinFunds, problem: describeOverdraft(all, observed) });
    }
  }
  return checks.map((one) =>
    isBroken(one) ? { ...one, ...describeShortfall(all, observed) } : one,
  );
}
