import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { casinoRules } from '../../src/wallet/casino/casino-rules.js';
import { createCasino, type PlayWatcher } from '../../src/wallet/casino/casino.js';
import { createReversalPlanner } from '../../src/wallet/casino/plan-reversal.js';
import { openDatabase } from '../../src/wallet/database/open-database.js';
import { createLedger } from '../../src/wallet/ledger/ledger.js';
import { auditLedger } from './audit-ledger.js';

async function setUp(...watchers: PlayWatcher[]) {
  const database = await openDatabase();
  onTestFinished(() => database.sql.destroy());
  const ledger = createLedger(database);
  const planReversal = createReversalPlanner(ledger);
  const casino = createCasino({ ledger, rules: casinoRules, planReversal, watchers });

  /** Each player has a provider of their own, so that short ids can be used again. */
  async function newPlayer(cash = 1000n, bonus = 0n) {
    const id = randomUUID();
    await ledger.openAccount(id, 'EUR', { cash, bonus });
    const play = (call) => casino.play({ provider: id, playerId: id, currency: 'EUR', ...call });
    return { id, play, read: async () => (await ledger.findPlayer(id))! };
  }
  return { sql: database.sql, ledger, newPlayer };
}

const wager = (kind, externalId, amount) => ({ kind, externalId, amount });
const refund = (externalId, parentId, amount) => ({
  ...wager('refund', externalId, amount),
  targets: [{ externalId: parentId, amount }],
});
const rollback = (externalId, ...ids: string[]) => ({
  ...wager('rollback', externalId, 0n),
  targets: ids.map((id) => ({ externalId: id })),
});

test('the balance is the same for any order and repetition of calls, and the books balance', async () => {
  const { sql, newPlayer } = await setUp();
  const fate = fc.record({
    kind: fc.constantFrom('bet', 'win'),
    amount: fc.bigInt({ min: 0n, max: 100n }),
    reversals: fc.subarray(['refund', 'second refund', 'rollback']),
  });
  const story = fc.array(fate, { minLength: 1, maxLength: 6 }).chain((fates) => {
    const calls = fates.flatMap(({ kind, amount, reversals }, index) => [
      wager(kind, `t${index}`, amount),
      ...reversals.map((name) =>
        name === 'rollback'
          ? rollback(`${name} ${index}`, `t${index}`)
          : refund(`${name} ${index}`, `t${index}`, amount),
      ),
    ]);
    const twice = [...calls, ...calls];
    return fc.tuple(fc.constant(fates), fc.shuffledSubarray(twice, { minLength: twice.length }));
  });
  const property = fc.asyncProperty(story, async ([fates, calls]) => {
    const player = await newPlayer(50n, 600n);
    for (const call of calls) await player.play(call);
    const net = fates
      .filter(({ reversals }) => reversals.length === 0)
      .reduce((sum, { kind, amount }) => sum + (kind === 'win' ? amount : -amount), 0n);
    const { cash, bonus } = await player.read();
    expect(cash + bonus).toBe(650n + net);
    expect(bonus >= 0n && bonus <= 600n).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  await auditLedger(sql);
});

test.for([
  [[['r']], 990n],
  [[['r'], ['r']], 990n],
  [[['b']], 1000n],
  [[['b', 'r']], 1000n],
  [[['r', 'b', 'b', 'unknown']], 1000n],
  [[['b'], ['r']], 1000n],
  [[['r'], ['b']], 1000n],
] as const)('after a bet and its refund, rollbacks of %j undo each once', async ([lists, cash]) => {
  const player = await (await setUp()).newPlayer();
  await player.play(wager('bet', 'b', 10n));
  await player.play(refund('r', 'b', 10n));
  for (const ids of lists) await player.play(rollback(randomUUID(), ...ids));
  expect((await player.read()).cash).toBe(cash);
});

test('held money cannot be staked, and stays in the books', async () => {
  const { sql, ledger, newPlayer } = await setUp();
  const player = await newPlayer(100n);
  const change = { cash: -60n, bonus: 0n, held: 60n };
  await ledger.withPlayer(player.id, (account) =>
    ledger.post(account, { provider: 'book', ...wager('reserve', 'h', 60n), change }),
  );
  expect(await player.play(wager('bet', 'b', 41n))).toEqual({ refusal: 'insufficient-funds' });
  expect(await player.read()).toMatchObject({ cash: 40n, held: 60n });
  await auditLedger(sql);
});

test('a watcher sees each applied play once, and no repeat or refusal', async () => {
  const seen: string[] = [];
  const { newPlayer } = await setUp((_account, { play }) => {
    seen.push(play.externalId);
    return Promise.resolve();
  });
  const player = await newPlayer();
  for (const call of [wager('bet', 'b', 1n), wager('bet', 'large', 9999n), refund('r', 'b', 1n)]) {
    await player.play(call);
    await player.play(call);
  }
  expect(seen).toEqual(['b', 'r']);
});

test('a failure after the posting leaves neither the money nor the record', async () => {
  let isBroken = true;
  const { newPlayer } = await setUp(() =>
    isBroken ? Promise.reject(new Error('broken')) : Promise.resolve(),
  );
  const player = await newPlayer();
  await expect(player.play(wager('win', 'w', 5n))).rejects.toThrow('broken');
  expect((await player.read()).cash).toBe(1000n);
  isBroken = false;
  expect(await player.play(wager('win', 'w', 5n))).toMatchObject({
    outcome: 'applied',
    player: { cash: 1005n },
  });
});
