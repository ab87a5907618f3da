export { startWagersim, type StartOptions, type Wagersim } from './start-wagersim.js';
export type { Fault, Player } from './player.js';
export type { Play, PlayOptions } from './play-script.js';
export type { JournalEntry } from '../core/journal/journal-entry.js';
export type { RunReport } from '../runner/run-suite.js';
export type { ScenarioFinding as Finding, ScenarioResult } from '../runner/scenario-result.js';
