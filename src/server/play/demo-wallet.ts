import { amountOf, formatAmount, subunitOf } from '../../core/money/amount.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Act } from './game-caller.js';
import { gameEnded, passes, type Pass } from './passes.js';

const OPENING_SUBUNITS = 100_000n;

/** Stands in for the provider's actions in a demo, with play money that the pass holds. */
export function demoWallet(sandbox: Sandbox, { id, game: { currency } }: Pass): Act {
  const opening = OPENING_SUBUNITS * subunitOf(currency);
  return (action, { amount }) =>
    sandbox.root.transact(async (tx) => {
      const pass = await tx.records.get(passes, id);
      if (!pass) throw gameEnded();
      const moved = typeof amount === 'string' ? amountOf(amount) : 0n;
      const profit = amountOf(pass.demoProfit ?? '0') + (action === 'bet' ? -moved : moved);
      if (opening + profit < 0n) {
        return { outcome: 'refused', amount, code: 'Not enough play money' };
      }
      await tx.records.put(passes, id, { ...pass, demoProfit: formatAmount(profit, currency) });
      return { outcome: 'accepted', amount, balance: formatAmount(opening + profit, currency) };
    });
}
