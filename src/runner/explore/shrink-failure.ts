import { asyncProperty, check } from 'fast-check';
import type { ScenarioResult } from '../scenario-result.js';
import { INTERRUPTED } from '../scenario-context.js';
import type { PlanArbitrary } from './plan-arbitrary.js';
import { overlaps, type Plan } from './plan.js';

const MOST_PLAYS = 400;
const LONGEST_SHRINK_MS = 30_000;
/** Of a failure's time. The rest is for the confirmations. */
const SHARE_FOR_SEARCH = 0.8;
const TRIES_IF_FLAKY = 4;
const CONFIRMATIONS = 5;
const MOST_SAVED_TRIES = 40;
const TOLERATED_MISS = 0.001;

/** A plan, and a playing of it that broke the rule. */
export interface FailingRun {
  plan: Plan;
  result: ScenarioResult;
}

export interface Shrunk extends FailingRun {
  /** It broke the rule again when it was replayed. */
  confirmed: boolean;
  /** It was replayed at least once, before the time ran out or the run was stopped. */
  replayed: boolean;
  /** Shrinking was stopped while simpler plans were left to try. */
  cutShort: boolean;
  /** How often it has to be played to be all but sure to show. */
  tries: number;
}

interface Shrinker {
  plans: PlanArbitrary;
  textOf: (plan: Plan) => string;
  play: (text: string) => Promise<ScenarioResult>;
  mustStop: () => boolean;
}

/** Finds the simplest plan that still shows a failure, and measures how surely it does. */
export async function shrinkFailure(
  { plans, textOf, play, mustStop: isEnded }: Shrinker,
  isShown: (result: ScenarioResult) => boolean,
  first: FailingRun,
  timeMs: number,
): Promise<Shrunk> {
  const startedAtMs = performance.now();
  const searchMs = Math.min(LONGEST_SHRINK_MS, timeMs * SHARE_FOR_SEARCH);
  const isPast = (limitMs: number) => isEnded() || performance.now() - startedAtMs > limitMs;
  const mustStop = () => isPast(timeMs);
  let plays = 0;
  const seen = { replayed: false, confirmed: false, cutShort: false };
  const replay = async (plan: Plan): Promise<FailingRun | undefined> => {
    if (mustStop()) return undefined;
    plays++;
    const result = await play(textOf(plan));
    const isBroken = isShown(result);
    seen.confirmed ||= isBroken;
    // An interruption may have ended the replay before it came to the failure.
    seen.replayed ||= isBroken || result.reason !== INTERRUPTED;
    return isBroken ? { plan, result } : undefined;
  };

  // A sure failure must not be traded for a smaller one that shows only by luck.
  const isSure = (await replay(first.plan)) && (await replay(first.plan));
  const shows = async (plan: Plan) => {
    if (isSure) return (await replay(plan)) && replay(plan);
    let failing;
    for (let turn = 0; turn < TRIES_IF_FLAKY && !failing; turn++) failing = await replay(plan);
    return failing;
  };

  let best = first;
  const tried = new Set<string>();
  const errors: unknown[] = [];
  const passes = async (plan: Plan) => {
    if (plan === first.plan) return false;
    seen.cutShort ||= plays >= MOST_PLAYS || isPast(searchMs);
    const isSpent = errors.length > 0 || seen.cutShort;
    const text = textOf(plan);
    if (isSpent || tried.has(text)) return true;
    tried.add(text);
    // fast-check would take an error of ours for the failure that it is to keep.
    const failing = await shows(plan).catch((error: unknown) => void errors.push(error));
    best = failing ?? best;
    return !failing;
  };
  await check(asyncProperty(plans, passes), { examples: [[first.plan]], numRuns: 1 });
  if (errors.length > 0) throw errors[0];

  let [shown, replayed] = [0, 0];
  for (; replayed < CONFIRMATIONS && !mustStop(); replayed++) if (await replay(best.plan)) shown++;
  const isSteady = shown === replayed && (replayed > 0 || isSure) && !overlaps(best.plan);
  return {
    ...best,
    ...seen,
    tries: isSteady ? 1 : triesFor(shown, replayed),
  };
}

function triesFor(shown: number, replayed: number): number {
  const chanceOfMiss = 1 - (shown + 1) / (replayed + 2);
  return Math.min(Math.ceil(Math.log(TOLERATED_MISS) / Math.log(chanceOfMiss)), MOST_SAVED_TRIES);
}
