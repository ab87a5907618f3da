import type { Fields } from '../edits/edit-fields.js';
import type { SandboxSettings } from '../sandbox/settings.js';

/** Random choices that a seed fixes. */
export interface SeededRandom {
  between(least: number, most: number): number;
  chance(share: number): boolean;
  pick<Item>(items: readonly [Item, ...Item[]]): Item;
  pick<Item>(items: readonly Item[]): Item | undefined;
  /** Gives `value` now and then. Most runs never have a given trait, and some have it often. */
  sometimes<Value>(trait: string, value: Value): Value | undefined;
}

/** A step that a move asks for. Whatever shrinking may leave of it has to be legal too. */
export interface Proposal {
  /** An action of the move's own provider, unless `by` says otherwise. */
  action: string;
  /** Whichever casino is configured, or the runner, for steps such as `inject`. */
  by?: 'casino' | 'runner';
  /** Shrinking may put another amount in its place. */
  amount?: string;
  /** Kept as they are. */
  params?: Fields | string;
  /** Shrinking may leave any of them out. */
  options?: Fields;
  /** The step goes when all of these have gone, unless it `standsAlone`. */
  of?: Planned[];
  standsAlone?: boolean;
  /** The step goes when any of these has gone. */
  needs?: Planned[];
  /** It gets no fault but one that is given here, and later moves leave it alone. */
  scripted?: boolean;
  fault?: Fields;
  /** It is never lost or late, though it may be repeated or forged. */
  answered?: boolean;
  /** From here on the auditor may not know the player's balance. */
  hidesBalance?: boolean;
}

export interface Planned extends Proposal {
  /** Stays the same while the step is shrunk. */
  key: number;
  provider: string;
  player: string;
  /** Written above the step. */
  comment?: string;
}

/** What a move sees of the run that is being drawn up, for one provider and one player. */
export interface PlanBuilder {
  random: SeededRandom;
  sandbox: { settings: SandboxSettings };
  /** Steps `by` a casino can be played. */
  hasCasino: boolean;
  currency: string;
  /** The player is a fresh one, so nothing has to be put back afterwards. */
  disposable: boolean;
  /** The player starts with bonus money. */
  hasBonus: boolean;
  blocked: boolean;
  /** Within the config's limits. It may be written relative to the balance. */
  stake(): string;
  /** Within the config's limits. */
  win(): string;
  /** Above zero, within the limits, and covered by the player's opening cash if there is any. */
  modest(): string;
  /** An id or a name of a round that the run has not used, though it may have used one much like it. */
  label(): string;
  /** Text that is hard to escape and sign. */
  text(): string;
  /** Fields that no contract lists. */
  extra(): Record<string, string>;
  /** The genuine steps with these actions that are over by now: the player's own, or the others'. */
  earlier(actions: string[], whose?: 'others'): Planned[];
  add(proposal: Proposal): Planned;
}

/** Something that a provider does. It adds nothing if the run so far gives it no occasion. */
export interface Move {
  weight: number;
  /** No run does without it. */
  staple?: boolean;
  /** It never overlaps with others. It may also have to open the run, or end it. */
  place?: 'alone' | 'first' | 'last';
  make(builder: PlanBuilder): void;
}

/** What `explore` may have a provider do. */
export interface MoveSet {
  moves: Move[];
  /** A time that is just clear of its window for timestamps. Absent if it signs none. */
  staleBy?: string;
  offers?(currency: string): boolean;
}
