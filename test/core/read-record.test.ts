import { expect, test } from 'vitest';
import { readRecord } from '../../src/core/store/records.js';
import { withRig } from '../support/play-suite.js';

test('records read inside and outside transactions, in turn, are the right ones', () =>
  withRig({ providers: ['softbet'] }, async ({ sandbox }) => {
    const things = { name: 'test.things' };
    const get = (id) => sandbox.root.transact((tx) => tx.records.get(things, id));
    await sandbox.root.transact(async (tx) => {
      await tx.records.put(things, 'a', 1);
      await tx.records.put(things, 'b', 2);
    });
    for (const [outside, expected] of [
      ['a', 1],
      ['none', undefined],
    ] as const) {
      expect(await readRecord(sandbox, things, outside)).toBe(expected);
      expect(await get('b')).toBe(2);
    }
  }));
