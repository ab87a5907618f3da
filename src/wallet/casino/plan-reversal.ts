import type { Ledger } from '../ledger/ledger.js';
import { negate, noFunds, sumFunds, total, type Account, type Funds } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';
import { clamp } from '../money/amounts.js';
import type { Refused, Reversal, ReversalTarget } from './casino-calls.js';
import { findMarks, isMarkOn, type ReversalMark } from './reversal-marks.js';

export interface ReversalStep extends ReversalMark {
  /** Absent when the player has no such transaction. */
  target?: Transaction;
}

/** Works out what a reversal does to each of its targets, and writes nothing. */
export type PlanReversal = (
  account: Account,
  reversal: Reversal,
) => Promise<ReversalStep[] | Refused>;

export function createReversalPlanner(ledger: Ledger): PlanReversal {
  return async (account, reversal) => {
    const voids = reversal.kind === 'rollback';
    const reversibleKinds = voids ? ['bet', 'win', 'refund'] : ['bet', 'win'];
    const steps: ReversalStep[] = [];

    async function find({ externalId, kind }: ReversalTarget, kinds: string[]) {
      const found = await ledger.findOwn(account, reversal.provider, externalId);
      return found.find((each) => kinds.includes(each.kind) && (kind ?? each.kind) === each.kind);
    }

    /** Counts the steps planned so far, since a list may name a bet as well as its refund. */
    async function marksOn(target: Transaction) {
      const saved = await findMarks(account, target);
      return [...saved, ...steps.filter((step) => isMarkOn(step, target))];
    }

    async function isVoid(target: Transaction) {
      return (await marksOn(target)).some((mark) => mark.voids);
    }

    /** What a refund gave back stands again, unless its parent has been rolled back meanwhile. */
    async function undoRefund(refund: Transaction) {
      if (refund.parentId === undefined || (await isVoid(refund))) return;
      const parent = await find({ externalId: refund.parentId }, ['bet', 'win']);
      if (parent && !(await isVoid(parent))) {
        steps.push(stepOn(parent, negate(refund.change), false));
      }
    }

    for (const wanted of reversal.targets) {
      const target = await find(wanted, reversibleKinds);
      if (!target) {
        steps.push({
          targetId: wanted.externalId,
          targetKind: wanted.kind,
          change: noFunds,
          voids,
        });
      } else if (target.kind === 'refund') {
        await undoRefund(target);
        steps.push(stepOn(target, noFunds, voids));
      } else {
        const marks = await marksOn(target);
        const standing = sumFunds([target.change, ...marks.map((mark) => mark.change)]);
        const change =
          target.kind === 'bet'
            ? portion(negate(standing), wanted.amount)
            : negate(portion(standing, wanted.amount));
        steps.push(stepOn(target, change, voids));
      }
    }
    return steps;
  };
}

function stepOn(target: Transaction, change: Funds, voids: boolean): ReversalStep {
  return { target, targetId: target.externalId, targetKind: target.kind, change, voids };
}

/** At most `limit` of the funds. Bonus money comes first, as it was the last to be staked. */
function portion(funds: Funds, limit = total(funds)): Funds {
  const amount = clamp(limit, 0n, total(funds));
  const bonus = clamp(funds.bonus, 0n, amount);
  return { cash: amount - bonus, bonus };
}
