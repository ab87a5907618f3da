import { basename, relative } from 'node:path';
import { shellWord } from '../core/shell-word.js';
import type { Problem } from '../runner/problems/problem.js';
import type { ScenarioResult } from '../runner/scenario-result.js';

/** The command as JSON reports spell it, however it was started. */
export const PLAIN_COMMAND = ['wagersim'];

/** Gives the command that plays a result's scenario again. */
export type Replay = (result: ScenarioResult, command?: string[]) => string;

/** `flags` are those of the run that bear on what a scenario does. */
export function replayCommand(flags: string[], usual = commandAsStarted()): Replay {
  return ({ selector }, command = usual) => {
    const word = selector.startsWith('-') ? `./${selector}` : selector;
    return [...command, 'run', word, ...flags].map(shellWord).join(' ');
  };
}

/** The command that plays the scenario from which a problem's evidence comes. */
export function replayOfProblem(
  problem: Problem,
  { scenarios }: { scenarios: ScenarioResult[] },
  replay: Replay,
  command?: string[],
): string | undefined {
  const result = scenarios.find(({ id }) => id === problem.scenarios[0]);
  return result && replay(result, command);
}

/** The words that start this installation from a shell. */
export function commandAsStarted(script = process.argv[1] ?? ''): string[] {
  if (/[/\\]node_modules[/\\]/.test(script)) return ['npx', 'wagersim'];
  if (basename(script) === 'wagersim') return PLAIN_COMMAND;
  const nearby = relative('.', script);
  return ['node', nearby.startsWith('..') ? script : nearby];
}
