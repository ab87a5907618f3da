import { expect, test } from 'vitest';
import { advance } from '../../src/core/sandbox/run-timers.js';
import { withRig } from '../support/play-suite.js';

const note = (label) => ({ provider: 'softbet', label, checks: [] });

test.each([
  { runId: undefined, stored: 1 },
  { runId: 'kept', stored: 4 },
])('a scope of the run $runId journals in order, by its own clock', ({ runId, stored }) =>
  withRig({ providers: ['softbet'] }, async ({ sandbox }) => {
    const scope = await sandbox.openScope({ runId });
    await scope.note(note('first'));
    await advance(scope, 60_000);
    await scope.note(note('second'));
    await scope.transact((tx) =>
      tx.journal.write({ ...note('third'), direction: 'note', operation: 'note' }),
    );
    await scope.note(note('fourth'));
    await expect(scope.transact(() => Promise.reject(new Error('undone')))).rejects.toThrow();
    expect(await sandbox.database.read('SELECT seq FROM journal')).toHaveLength(stored);

    const journal = await scope.close();
    expect(journal.map(({ label, atMs }) => [label, atMs - journal[0]!.atMs])).toEqual([
      ['first', 0],
      ['second', 60_000],
      ['third', 60_000],
      ['fourth', 60_000],
    ]);
  }),
);
