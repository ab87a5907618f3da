import type { Sandbox } from '../core/sandbox/sandbox.js';
import type { Halt, Scope } from '../core/sandbox/scope.js';
import type { PlayerSource } from './players/enrolled-player.js';
import type { ScenarioResult } from './scenario-result.js';
import type { ScenarioContext } from './scenario-context.js';

/** What the scenarios of one run share. */
export interface RunContext extends Pick<ScenarioContext, 'signal' | 'inTurn' | 'restarter'> {
  sandbox: Sandbox;
  players: PlayerSource;
  seed: number;
  strict?: boolean;
  runId?: string;
  learned: Scope['learned'];
  giveWay?: Scope['giveWay'];
}

export interface Played {
  result: ScenarioResult;
  halt?: Halt;
  /** For the author, on steps that had no effect. */
  notices?: string[];
  /** What is wrong with the step that could not be played. */
  error?: string;
}
