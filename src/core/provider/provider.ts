import type { Channel } from '../delivery/channel.js';
import type { Amount } from '../money/amount.js';
import type { Rule } from '../rules/rule.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { Scope } from '../sandbox/scope.js';
import type { TimerKind } from '../sandbox/timer-kind.js';
import type { Collection } from '../store/records.js';
import type { Action } from './action.js';
import type { Api } from './api.js';
import type { Checklist } from './checklist.js';
import type { MoveSet } from './moves.js';
import type { Play, Player } from './play.js';
import type { ProviderSettings } from './provider-settings.js';
import type { Recorder } from './recorder.js';
import type { Traffic } from './traffic.js';

export interface Diagnosis {
  /**
   * `unreachable` and `misconfigured` stop a run before it starts. `refused` is most likely a mistake
   * in the set-up too, but ends only this provider's part. The rest is left to the rules.
   */
  state: 'ok' | 'doubtful' | 'faulty' | 'refused' | 'misconfigured' | 'unreachable';
  message: string;
  /** Why every call is refused, as far as the ping could find out. */
  cause?: { kind?: string; title?: string; advice: string };
}

/** Reads and arranges a player's cash through the provider's own calls, for want of hooks. */
export interface Cashier {
  /** Its replies carry the balance. Otherwise it has to probe, and is the last resort. */
  direct: boolean;
  /** Gives `undefined` if it cannot tell, having journaled why and halted the scope. */
  readBalance(play: Play, lastKnown: Amount | undefined): Promise<Amount | undefined>;
  /** Like `readBalance`, but a refusal is no fault. */
  peekBalance?(play: Play): Promise<Amount | undefined>;
  /** Bets a little and wins it back, if the balance covers that. */
  takesPlainBet?(play: Play, balance: Amount): Promise<boolean | undefined>;
  /** Does its bounded best to move the balance from `from` to `to`. */
  moveBalance(play: Play, from: Amount, to: Amount): Promise<void>;
}

/** All that the rest of wagersim knows of a provider. */
export interface Provider {
  name: string;
  title: string;
  /** Steps may say `casino.bet` for the bet of whichever casino provider is configured. */
  role: 'casino' | 'sportsbook' | 'bonuses';
  settings: ProviderSettings;
  rules: Rule[];
  actions: Action[];
  channels: Channel[];
  timers?: TimerKind[];
  /** The state that it keeps. */
  collections: Collection<unknown>[];
  api: Api;
  moveSet: MoveSet;
  recorder: Recorder;
  checklist?: Checklist;
  /** Makes one harmless call, which also warms the wallet up. If `thorough`, it may make more. */
  ping(play: Play, thorough?: boolean): Promise<Diagnosis>;
  /** Readies a scenario's player, as by opening a game session. */
  preparePlayer?(play: Play): Promise<void>;
  /**
   * Judges what the wallet has told the provider of a player, as any scenario ends. `isSubject` says
   * that the provider had a part in it.
   */
  audit?(play: Play, isSubject: boolean): Promise<void>;
  /** Clears away what a scenario has left with the player, however it ended. */
  cleanUp?(play: Play): Promise<void>;
  cashier?: Cashier;
  traffic: Traffic;
  /** The SVG picture of one of its games. */
  thumbnail?(sandbox: Sandbox, gameUuid: string): Promise<string | undefined>;
  /** The player of the newest game that the operator has launched since `sinceMs`, in real time. */
  launchedPlayer?: (scope: Scope, sinceMs: number) => Promise<Player | undefined>;
}
