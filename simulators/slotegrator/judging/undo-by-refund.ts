import { check, type Check } from '../../../src/core/index.js';
import { entryOf, situationOf, type Case } from '../../casino/judging/case.js';
import { rules } from '../rules.js';
import { familyOf, inDoubt, overstated, type Undoing } from './family.js';

/** What a refund that has not been applied before does to the bet that it names. */
export function undoByRefund(one: Case, rootId: string): Undoing {
  const { amount: cash, call } = one;
  const { root, family } = familyOf(one, rootId);
  const { [call.transactionId]: own, ...others } = family.refunds ?? {};
  const after = { ...family, refunds: { ...others, [call.transactionId]: own ?? 'standing' } };
  const idle = (...wrong: Undoing['readings']): Undoing => ({
    rootId,
    after,
    readings: [{ cash: 0n }, ...wrong],
  });

  if (family.inDoubt) return inDoubt(rootId, after, [cash, root?.amount]);
  if (!root) {
    return {
      ...idle({ cash, breaks: rules.unknownReversalMovesNothing }),
      acceptance: [rules.idleReversalAccepted, 'the refund of a bet that was not taken succeeds'],
    };
  }
  if (root.action === 'win') {
    const breaks = rules.refundSparesWins;
    return idle({ cash: -cash, breaks }, { cash, breaks });
  }
  const isUntouched = !family.voided && family.refunds === undefined;
  if (root.action === 'bet' && cash > root.amount && isUntouched) {
    return overstated(rootId, after, root, cash);
  }
  // Slotegrator refunds bets only, and only in full.
  if (root.action !== 'bet' || root.amount !== cash) {
    return inDoubt(rootId, after, [cash, root.amount]);
  }
  if (family.voided) return idle({ cash, breaks: rules.refundAndRollbackPayOnce });
  if (own === 'void') return idle({ cash, breaks: rules.lateRefundCancelled });
  if (family.paidBy !== undefined) {
    return {
      ...idle({ cash, breaks: rules.singleReversal }),
      acceptance: [rules.idleReversalAccepted, 'a second refund of a bet succeeds'],
      checks: keepsWalletId(one, family.paidBy),
    };
  }
  // After a refund that was rolled back, this is the bet's second refund, and yet the bet stands.
  if (Object.keys(others).length > 0) return { rootId, after, readings: [{ cash }, { cash: 0n }] };
  return {
    rootId,
    after: { ...after, paidBy: call.transactionId },
    readings: [{ cash }],
    acceptance: [rules.validCallAccepted, ''],
  };
}

function keepsWalletId(one: Case, firstRefundId: string): Check[] {
  const { verdict, walletId } = one.reply;
  const first = entryOf(one, firstRefundId)?.walletId;
  if (
    verdict !== 'accepted' ||
    walletId === undefined ||
    first === undefined ||
    one.amount === 0n
  ) {
    return [];
  }
  const problem = `${situationOf(one)} under the wallet id ${walletId}; the bet's first refund has ${first}.`;
  return [check(rules.secondRefundKeepsWalletId, walletId === first, problem)];
}
