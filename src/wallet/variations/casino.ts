import { casinoProviders } from '../alterations/casino-providers.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapReversalPlan } from '../alterations/wrap-reversal-plan.js';
import type { Accepted, Play } from '../casino/casino-calls.js';
import { sumFunds, total } from '../ledger/player.js';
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

const refuseExcess = wrapReversalPlan((steps, { targets }) => {
  const asked = targets[0]?.amount ?? 0n;
  return steps.some(({ target }) => target && asked > target.amount)
    ? { refusal: 'invalid-amount' }
    : steps;
});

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
    summary: 'Accepts a bet on an expired session',
    alter: ignoreExpiry,
  },
]);
