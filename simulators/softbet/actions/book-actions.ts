import { z } from 'zod';
import { amountOf, decimal, defineAction, formatAmount, integer } from '../../../src/core/index.js';
import { moveUsdBalance, readUsdBalance } from '../books/usd-balance.js';
import { dailyGgr, entries } from '../state.js';

export const bookActions = [
  defineAction({
    name: 'books',
    summary: "Read the USD balance, daily GGR, and the player's transactions with their fees.",
    params: z.strictObject({
      limit: integer(1, 1000).default(100).describe('The newest so many transactions and days.'),
    }),
    result: {
      usdBalance: 'The balance that fees are taken from.',
      dailyGgr: 'Stakes less wins by day, newest first.',
      transactions: "The player's, newest first.",
      feeUsd: 'The sum of their fees.',
    },
    run: ({ limit }, { scope, player }) =>
      scope.transact(async (tx) => {
        const newest = { limit, newestFirst: true };
        const listed = await tx.records.list(entries, { ...newest, group: player.id });
        // A scenario's player may have played before it.
        const transactions = listed.filter(
          ({ scopeId }) => scope === scope.sandbox.root || scopeId === scope.id,
        );
        const feeUsd = transactions.reduce((sum, entry) => sum + amountOf(entry.feeUsd), 0n);
        return {
          usdBalance: await readUsdBalance(tx),
          dailyGgr: await tx.records.list(dailyGgr, newest),
          transactions,
          feeUsd: formatAmount(feeUsd, 'USD'),
        };
      }),
  }),
  defineAction({
    name: 'deposit',
    accountWide: true,
    summary: 'Add to the USD balance that fees are taken from.',
    params: z.strictObject({ usd: decimal }),
    result: { usdBalance: 'The balance afterwards.' },
    run: ({ usd }, { scope }) =>
      scope.transact(async (tx) => ({ usdBalance: await moveUsdBalance(tx, amountOf(usd)) })),
  }),
];
