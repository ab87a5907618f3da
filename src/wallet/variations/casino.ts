import { casinoProviders } from '../alterations/casino-providers.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapReversalPlan } from '../alterations/wrap-reversal-plan.js';
import type { Accepted, Play, Reversal } from '../casino/casino-calls.js';
import type { ReversalStep } from '../casino/plan-reversal.js';
import { sumFunds, total } from '../ledger/player.js';
import { absolute } from '../money/amounts.js';
import type { Alteration } from '../wallet-parts.js';

const replayFirstResult: Alteration = {
  casino(casino) {
    const firsts = recentMemory<Accepted>();
    async function play(call: Play) {
      const result = await casino.play(call);
      if ('refusal' in result) return result;
      const first = firsts.get(result.transaction.id) ?? result;
      firsts.set(result.transaction.id, first);
      return first;
    }
    return { ...casino, play };
  },
};

const acknowledgeOvertakenBets = replacing('casinoRules', () => ({
  checkOvertaken: () => undefined,
}));

const ignoreExpiry = replacing('casinoRules', (rules) => ({
  checkStake: (player, bet) => rules.checkStake(player, bet),
}));

const refuseNegativeBalance = wrapReversalPlan((steps, _reversal, player) => {
  const change = total(sumFunds(steps.map((step) => step.change)));
  return change < 0n && total(player) + change < 0n ? { refusal: 'insufficient-funds' } : steps;
});

/** By how much a reversal asks for more than its parent was. */
function excessOf({ target }: ReversalStep, { targets }: Reversal): bigint {
  const asked = targets[0]?.amount;
  return target && asked !== undefined && asked > target.amount ? asked - target.amount : 0n;
}

const refuseExcess = wrapReversalPlan((steps, reversal) =>
  steps.some((step) => excessOf(step, reversal) > 0n) ? { refusal: 'invalid-amount' } : steps,
);

const payExcess = wrapReversalPlan((steps, reversal) =>
  steps.map((step) => {
    const moved = total(step.change);
    if (moved === 0n || absolute(moved) !== step.target?.amount) return step;
    const excess = excessOf(step, reversal);
    return {
      ...step,
      change: { ...step.change, cash: step.change.cash + (moved > 0n ? excess : -excess) },
    };
  }),
);

export const casinoVariations = sharesFor(casinoProviders, [
  {
    name: 'first-balance',
    summary: 'Answers a repeat with the first balance, and acknowledges a bet after its refund',
    alter: [replayFirstResult, acknowledgeOvertakenBets],
  },
  {
    name: 'cautious',
    summary: 'Refuses a reversal that is above its parent, or would leave a negative balance',
    alter: [refuseNegativeBalance, refuseExcess],
  },
  {
    name: 'lenient',
    summary: 'Accepts a bet on an expired session, and pays a reversal above its parent',
    alter: [ignoreExpiry, payExcess],
  },
]);
