import type { ScenarioResult } from '../runner/scenario-result.js';

/** Gives the command that plays a result's scenario again. */
export type Replay = (result: ScenarioResult) => string;

/** `flags` are those of the run that bear on what a scenario does. */
export function replayCommand(flags: string[]): Replay {
  return ({ selector }) => {
    const word = selector.startsWith('-') ? `./${selector}` : selector;
    return ['wagersim', 'run', word, ...flags].map(shellWord).join(' ');
  };
}

export function shellWord(word: string): string {
  return /^[\w./:=@%+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
