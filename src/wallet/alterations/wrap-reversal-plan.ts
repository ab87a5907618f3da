import type { Refused, Reversal } from '../casino/casino-calls.js';
import type { ReversalStep } from '../casino/plan-reversal.js';
import type { Player } from '../ledger/player.js';
import type { Alteration } from '../wallet-parts.js';

/** An alteration that revises what a reversal is about to do. */
export function wrapReversalPlan(
  revise: (steps: ReversalStep[], reversal: Reversal, player: Player) => ReversalStep[] | Refused,
): Alteration {
  return {
    planReversal: (plan) => async (account, reversal) => {
      const steps = await plan(account, reversal);
      return 'refusal' in steps ? steps : revise(steps, reversal, account.player);
    },
  };
}
