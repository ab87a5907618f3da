import type { SportsCall, SportsKind, SportsResult } from '../sports/sports-calls.js';
import type { SportsSteps } from '../sports/sports-steps.js';
import type { Sportsbook } from '../sports/sportsbook.js';
import type { Alteration, Foundation } from '../wallet-parts.js';
import { replacing } from './replacing.js';

type Step = SportsSteps[SportsKind];

/** An alteration that stands between BetMakers' dialect and the sportsbook. */
export function wrapSportsbook(
  wrapper: (call: SportsCall, next: Sportsbook, foundation: Foundation) => Promise<SportsResult>,
): Alteration {
  return { sportsbook: (next, foundation) => (call) => wrapper(call, next, foundation) };
}

/** An alteration of what one kind of call does to a bet and its money. */
export function wrapStep(kind: SportsKind, wrapper: (next: Step) => Step): Alteration {
  return replacing('sportsSteps', (steps) => ({ [kind]: wrapper(steps[kind]) }));
}
