import type { Amount } from '../core/money/amount.js';
import type { ActionResult } from '../core/provider/action.js';
import type { Scope } from '../core/sandbox/scope.js';
import type { SeatedPlayer } from './players/seated-player.js';
import type { Scenario } from './scenario/scenario.js';

/** What all the steps of one playing of a scenario share. */
export interface Stage {
  scenario: Scenario;
  scope: Scope;
  players: Map<string, SeatedPlayer>;
  /** Makes named ids unique to this playing, so that a wallet may remember earlier ones. */
  idPrefix: string;
  draw: (bound: bigint) => bigint;
  signal?: AbortSignal;
  /** Lets one scenario's burst out at a time, so that running side by side is no load test. */
  inTurn: (burst: () => Promise<void>) => Promise<void>;
}

/** What the steps of one branch of a `parallel` have to themselves. */
export interface Branch {
  /** By step name. */
  results: Map<string, ActionResult>;
  gate?: () => Promise<void>;
  /** What has been staked since the outermost `parallel` began; absent outside one. */
  burstStakes?: Map<SeatedPlayer, Amount>;
}
