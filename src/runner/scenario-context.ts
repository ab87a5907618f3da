import type { Account } from '../core/audit/account.js';
import type { Origin } from '../core/journal/journal-entry.js';
import type { Amount } from '../core/money/amount.js';
import type { ActionResult } from '../core/provider/action.js';
import type { Halt, Scope } from '../core/sandbox/scope.js';
import type { Restarter } from './crashes/restarter.js';
import type { EnrolledPlayer } from './players/enrolled-player.js';
import type { Scenario } from './scenario/scenario.js';

export const INTERRUPTED = 'The run was interrupted.';

/** What all the steps of one playing of a scenario share. */
export interface ScenarioContext {
  scenario: Scenario;
  scope: Scope;
  players: Map<string, EnrolledPlayer>;
  /** Makes named ids unique to this playing, so that a wallet may remember earlier ones. */
  idPrefix: string;
  draw: (bound: bigint) => bigint;
  signal?: AbortSignal;
  restarter?: Restarter;
  /** Lets one scenario's burst out at a time, so that running side by side is no load test. */
  inTurn: (burst: () => Promise<void>) => Promise<void>;
  /** What the author should know of steps that had no effect. */
  notices: Set<string>;
  /** The `inject` steps, by the id of the fault that each has set, with the turns that it had. */
  injected: Map<string, { origin: Origin; times: number }>;
  /** The accounts that a step with `moves: any` has suspended. */
  resting: Set<Account>;
  /** An `http` step has been played, so the player may be locked or limited without our knowing. */
  hasCalledOperator?: boolean;
  /** The latest step that sent nothing, and was not expected to. */
  unsent?: Origin;
  /** The first expectation that a halt has left unchecked. */
  unreached?: Origin;
  /** A `must` finding has been seen in the journal, which need not be read again. */
  failed?: boolean;
}

export interface PlayableScenario extends Scenario {
  /** Code in place of steps, from the TypeScript API. */
  script?: (context: ScenarioContext) => Promise<void>;
}

/** What the steps of one branch of a `parallel` have to themselves. */
export interface Branch {
  /** By step name. */
  results: Map<string, ActionResult>;
  gate?: () => Promise<void>;
  /** What has been staked since the outermost `parallel` began; absent outside one. */
  burstStakes?: Map<EnrolledPlayer, Amount>;
}

export function playerOf({ players }: ScenarioContext, name: string): EnrolledPlayer {
  const player = players.get(name);
  if (!player) throw new RangeError(`No player called ${name} is enrolled`);
  return player;
}

/** Why nothing more is to be played, if that is so. An interruption takes effect here. */
export function haltOf({ scope, signal }: ScenarioContext): Halt | undefined {
  if (signal?.aborted) scope.halt('skip', INTERRUPTED);
  return scope.halted;
}
