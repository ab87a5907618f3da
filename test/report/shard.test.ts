import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { takeShard } from '../../src/runner/shard.js';
import { runCli, scratchFolder } from '../support/cli.js';

test('shards are disjoint, complete, even, and the same in any order of selection', () => {
  const ids = fc.uniqueArray(fc.string(), { minLength: 8 });
  const property = fc.property(ids, fc.integer({ min: 1, max: 8 }), (all, count) => {
    const deal = (order) =>
      Array.from({ length: count }, (_none, place) =>
        takeShard(
          order.map((id) => ({ id })),
          { index: place + 1, count },
        )
          .map(({ id }) => id)
          .sort(),
      );
    const shards = deal(all);
    const sizes = shards.map(({ length }) => length);
    expect(shards.flat().sort()).toEqual(all.toSorted());
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
    expect(deal(all.toReversed())).toEqual(shards);
  });
  fc.assert(property, { seed: 7 });
});

test('the shards of a run together play what the whole run plays', async () => {
  const folder = scratchFolder();
  const played = async (...flags) => {
    await runCli(
      ['run', '--provider', 'softbet', '--tag', 'go-live', '--json', 'r.json', ...flags],
      folder,
    );
    return JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8')).scenarios.map(({ id }) => id);
  };
  const parts = [...(await played('--shard', '1/2')), ...(await played('--shard', '2/2'))];
  expect(parts.sort()).toEqual(await played());
});

test.each([
  ['0/2', 'Give I/N'],
  ['3/2', 'Give I/N'],
  ['2', 'Give I/N'],
  ['2/2', 'Shard 2/2 is empty'],
])('--shard %s makes no run', async (shard, message) => {
  expect(await runCli(['run', 'softbet/refund', '--shard', shard])).toMatchObject({
    status: 2,
    output: expect.stringContaining(message),
  });
});
