import type { Fault, StandingFault } from '../../core/faults/fault.js';
import type { Origin } from '../../core/journal/journal-entry.js';
import type { Action } from '../../core/provider/action.js';
import type { Provider } from '../../core/provider/provider.js';
import type { HttpCall, Moves } from '../operator-api/http-schema.js';
import type { Lookup } from './references.js';

/** The name of the player whom a step is for, unless it says `as`. */
export const MAIN_PLAYER = 'player';

/** All that is needed to parse a scenario, here or on another machine. Plain JSON. */
export interface ScenarioText {
  /** As messages show it. */
  file: string;
  text: string;
  /** It came with the package, so its id is enough to select it. */
  shipped?: boolean;
  /** The texts of the files that it takes steps from, by path. */
  stepFiles?: Record<string, string>;
}

export interface PlayerSpec {
  /** Without one, the scenario plays in whichever two-decimal currency the wallet offers. */
  currency?: string;
  cash: string;
  bonus: string;
  /** An existing player's balance is set to `cash`, rather than played relative to. */
  exact: boolean;
}

/** The optional test hooks that a step can call. */
export type PlayerHook = 'block' | 'expire-sessions';

export interface ActionStep {
  kind: 'action';
  provider: Provider;
  action: Action;
  params: Record<string, unknown>;
  as: string;
  name?: string;
  faults: Fault[];
  expect?: Record<string, unknown>;
}

export interface HttpStep {
  kind: 'http';
  call: (lookup: Lookup) => HttpCall;
  moves?: Moves;
  as: string;
  name?: string;
  expect?: Record<string, unknown>;
}

export type Step = {
  origin: Origin;
  /** Gives the fields that hold references, once those have values. */
  late?: (lookup: Lookup) => object;
} & (
  | ActionStep
  | HttpStep
  | { kind: 'wait'; ms: number; moves?: 'any' }
  | { kind: 'sequence'; times: number; steps: Step[] }
  | { kind: 'parallel'; branches: Step[] }
  | { kind: 'advance'; byMs: number }
  | { kind: 'drain' }
  | { kind: 'restart'; during: Step[] }
  | { kind: 'expect'; as: string; cash?: string; bonus?: string }
  | { kind: 'inject'; fault: StandingFault }
  | { kind: 'hook'; as: string; hook: PlayerHook }
);

export type StepOf<Kind> = Extract<Step, { kind: Kind }>;

/** The steps, and all those inside them. */
export function flatten(steps: Step[]): Step[] {
  return steps.flatMap((step) => {
    if (step.kind === 'sequence') return [step, ...flatten(step.steps)];
    if (step.kind === 'parallel') return [step, ...flatten(step.branches)];
    return step.kind === 'restart' ? [step, ...flatten(step.during)] : [step];
  });
}

/** Scenarios with this tag play last and alone. One that restarts the wallet always has it. */
export const RESTART_TAG = 'restart';

export function restartsWallet(steps: Step[]): boolean {
  return flatten(steps).some(({ kind }) => kind === 'restart');
}

export function placeOf({ file, line }: Origin): string {
  return `${file}:${line}`;
}

/** The currencies that steps send in place of their players' own. */
export function currenciesIn(steps: Step[]): string[] {
  const sent = flatten(steps).map((step) => step.kind === 'action' && step.params.currency);
  return [...new Set(sent.filter((currency) => typeof currency === 'string'))];
}

export interface Scenario {
  id: string;
  title: string;
  provider: Provider;
  /** Every provider that it uses, its own first. */
  providers: Provider[];
  /** Those that must be selected for it to run: its own, and any that a step names. */
  requires: Provider[];
  tags: string[];
  /** The ids of the rules that it exists to test. */
  subject: string[];
  file: string;
  text: ScenarioText;
  /** What selects it on the command line. */
  selector: string;
  players: Record<string, PlayerSpec>;
  steps: Step[];
  needsHooks: boolean;
}
