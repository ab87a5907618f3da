// Plays for `players.ts`, in a process of its own.
import type { Problem } from '../../src/runner/problems/problem.js';
import { playDefects } from './play-defects.js';
import { signsOf, type Signs } from './score.js';

export type Order = Parameters<typeof playDefects>;
export interface Outcome {
  problems: Problem[];
  signs: Signs;
}

process.on('message', (order: Order) => {
  void playDefects(...order).then((report) =>
    process.send?.({ problems: report.problems, signs: signsOf(report) } satisfies Outcome),
  );
});
process.on('disconnect', () => process.exit());
