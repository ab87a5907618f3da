import { asyncProperty, check } from 'fast-check';
import type { ScenarioResult } from '../scenario-result.js';
import type { PlanArbitrary } from './plan-arbitrary.js';
import { overlaps, type Plan } from './plan.js';

const MOST_PLAYS = 400;
const LONGEST_SHRINK_MS = 30_000;
const TRIES_IF_FLAKY = 4;
const CONFIRMATIONS = 5;
const MOST_SAVED_TRIES = 40;
const TOLERATED_MISS = 0.001;

/** A plan, and a playing of it that broke the rule. */
export interface Sighting {
  plan: Plan;
  result: ScenarioResult;
}

export interface Shrunk extends Sighting {
  /** It broke the rule again when it was replayed. */
  confirmed: boolean;
  /** How often it has to be played to be all but sure to show. */
  tries: number;
}

interface Shrinker {
  plans: PlanArbitrary;
  textOf: (plan: Plan) => string;
  play: (text: string) => Promise<ScenarioResult>;
  mustStop: () => boolean;
}

/** Finds the simplest plan that still breaks `rule`, and measures how surely it does. */
export async function shrinkFailure(
  { plans, textOf, play, mustStop }: Shrinker,
  rule: string,
  first: Sighting,
): Promise<Shrunk> {
  const endsAtMs = performance.now() + LONGEST_SHRINK_MS;
  let plays = 0;
  const replay = async (plan: Plan): Promise<Sighting | undefined> => {
    if (mustStop()) return undefined;
    plays++;
    const result = await play(textOf(plan));
    return result.findings.some((finding) => finding.rule === rule) ? { plan, result } : undefined;
  };

  // A sure failure must not be traded for a smaller one that shows only by luck.
  const isSure = (await replay(first.plan)) && (await replay(first.plan));
  const shows = async (plan: Plan) => {
    if (isSure) return (await replay(plan)) && replay(plan);
    let sighting;
    for (let turn = 0; turn < TRIES_IF_FLAKY && !sighting; turn++) sighting = await replay(plan);
    return sighting;
  };

  let best = first;
  const tried = new Set<string>();
  const errors: unknown[] = [];
  const passes = async (plan: Plan) => {
    if (plan === first.plan) return false;
    const isSpent = errors.length > 0 || plays >= MOST_PLAYS || performance.now() > endsAtMs;
    const text = textOf(plan);
    if (isSpent || tried.has(text)) return true;
    tried.add(text);
    // fast-check would take an error of ours for the failure that it is to keep.
    const sighting = await shows(plan).catch((error: unknown) => void errors.push(error));
    best = sighting ?? best;
    return !sighting;
  };
  await check(asyncProperty(plans, passes), { examples: [[first.plan]], numRuns: 1 });
  if (errors.length > 0) throw errors[0];

  let [shown, replayed] = [0, 0];
  for (; replayed < CONFIRMATIONS && !mustStop(); replayed++) if (await replay(best.plan)) shown++;
  const isSteady = shown === replayed && !overlaps(best.plan);
  return {
    ...best,
    confirmed: shown > 0 || best !== first,
    tries: isSteady ? 1 : triesFor(shown, replayed),
  };
}

function triesFor(shown: number, replayed: number): number {
  const chanceOfMiss = 1 - (shown + 1) / (replayed + 2);
  return Math.min(Math.ceil(Math.log(TOLERATED_MISS) / Math.log(chanceOfMiss)), MOST_SAVED_TRIES);
}
