import fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimOf } from '../../simulators/casino/judging/claim-of.js';
import { casino } from '../../simulators/softbet/channel.js';
import { Account } from '../../src/core/audit/account.js';
import { amountOf } from '../../src/core/money/amount.js';
import { inCash } from '../../src/core/money/balances.js';

const OPENING = amountOf('10');
const player = { id: 'p', currency: 'EUR' };

/** Few ids, so that copies, and refunds of bets in the same batch, are common. */
const anyCall = fc
  .tuple(fc.constantFrom('bet', 'win', 'refund'), fc.integer({ min: 1, max: 4 }))
  .map(([action, n]) => ({
    action,
    label: action,
    player,
    sessionId: 's',
    gameUuid: 'g',
    final: false,
    onFailure: 'nothing',
    transactionId: `${action}${n}`,
    roundId: `${action}${n}`,
    amount: String(3 * n),
    parentId: action === 'refund' ? `bet${n}` : undefined,
  }));
const anyBatch = fc.array(fc.tuple(anyCall, fc.nat()), { minLength: 2, maxLength: 8 });

/** A correct wallet that takes the calls in the order of their ranks. */
function applyInOrder(batch) {
  let balance = OPENING;
  const replies = new Map();
  const applied = new Map();
  for (const [call] of batch.toSorted((one, other) => one[1] - other[1])) {
    const amount = amountOf(call.amount);
    const cancelled =
      call.action === 'bet' && applied.has(call.transactionId.replace('bet', 'refund'));
    if (applied.has(call.transactionId)) replies.set(call, applied.get(call.transactionId));
    else if (call.action === 'bet' && (amount > balance || cancelled)) {
      replies.set(call, { verdict: 'refused', reason: 'funds' });
    } else {
      if (call.action === 'bet') balance -= amount;
      else if (call.action === 'win' || applied.has(call.parentId)) balance += amount;
      applied.set(call.transactionId, {
        verdict: 'accepted',
        balance,
        walletId: call.transactionId,
      });
      replies.set(call, applied.get(call.transactionId));
    }
  }
  return { balance, replies };
}

async function problemsIn(batch, replies, closing: bigint) {
  const readings = [OPENING, closing];
  const account = new Account('EUR', () => Promise.resolve(inCash(readings.shift()!)));
  await account.resume();
  const problems: string[] = [];
  const record = ({ checks }) =>
    Promise.resolve(void problems.push(...checks.flatMap(({ problem }) => problem ?? [])));
  await Promise.all(
    batch.map(([call]) =>
      account.audit(() =>
        Promise.resolve({
          // There is no wallet here to ask about a stake limit.
          claim: { ...claimOf(casino, call, replies.get(call), account, {}), inquire: undefined },
          record,
        }),
      ),
    ),
  );
  return problems;
}

test('whatever some order of overlapping calls explains is legal', async () => {
  const isLegal = fc.asyncProperty(anyBatch, async (batch) => {
    const { balance, replies } = applyInOrder(batch);
    expect(await problemsIn(batch, replies, balance)).toEqual([]);
  });
  await fc.assert(isLegal, { seed: 1, numRuns: 500 });
});

test('a cent that no order explains is found', async () => {
  const isFound = fc.asyncProperty(
    anyBatch,
    fc.constantFrom('0.01', '-0.01'),
    async (batch, stray) => {
      const { balance, replies } = applyInOrder(batch);
      expect(await problemsIn(batch, replies, balance + amountOf(stray))).not.toEqual([]);
    },
  );
  await fc.assert(isFound, { seed: 1, numRuns: 500 });
});
