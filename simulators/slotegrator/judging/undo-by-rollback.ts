import { amountOf } from '../../../src/core/index.js';
import type { Listed } from '../../casino/call.js';
import type { Case } from '../../casino/judging/case.js';
import { rules } from '../rules.js';
import { familyOf, inDoubt, overstated, type Family, type Undoing } from './family.js';

const applied: Undoing['acceptance'] = [rules.validCallAccepted, ''];
const idle: Undoing['acceptance'] = [
  rules.idleReversalAccepted,
  'entries that are unknown or already undone succeed',
];

/** What a rollback does to each family that it lists. A bet and its refunds are taken together. */
export function undoByRollback(one: Case, listed: Listed[]): Undoing[] {
  const rootOf = ({ parentId, transactionId }: Listed) => parentId ?? transactionId;
  return [...new Set(listed.map(rootOf))].map((rootId) =>
    undoFamily(
      one,
      rootId,
      listed.filter((entry) => rootOf(entry) === rootId),
    ),
  );
}

function undoFamily(one: Case, rootId: string, entries: Listed[]): Undoing {
  const { root, family } = familyOf(one, rootId);
  const listedRoot = entries.find(({ action }) => action !== 'refund');
  const refundIds = entries
    .filter(({ action }) => action === 'refund')
    .map((entry) => entry.transactionId);
  const listsPayer = family.paidBy !== undefined && refundIds.includes(family.paidBy);
  const after: Family = {
    ...family,
    voided: family.voided === true || listedRoot !== undefined,
    paidBy: listsPayer ? undefined : family.paidBy,
    refunds: { ...family.refunds, ...Object.fromEntries(refundIds.map((id) => [id, 'void'])) },
  };
  const amounts = [...new Set([...entries.map(({ amount }) => amountOf(amount)), root?.amount])];
  const [amount = 0n, otherAmount] = amounts.filter((each) => each !== undefined);
  const otherAction = root && listedRoot && root.action !== listedRoot.action;
  const isUntouched = Object.keys(family).length === 0 && refundIds.length === 0;
  if (root && isUntouched && !otherAction && amount > root.amount) {
    return overstated(rootId, after, root, amount);
  }
  if (family.inDoubt || otherAmount !== undefined || otherAction) {
    return inDoubt(rootId, after, amounts);
  }

  // What undoing the listed bet or win, or else the listed refund, moves if it stands.
  const cash = listedRoot?.action === 'bet' ? amount : -amount;
  const undoing = (acceptance: Undoing['acceptance'], ...readings: Undoing['readings']) => ({
    rootId,
    after,
    readings,
    acceptance,
  });
  const nothing = { cash: 0n };

  if (!root) {
    // With its refund rolled back, a bet that has come late or is still to come may stand again.
    if (!after.voided) after.inDoubt = true;
    const breaks = after.inDoubt && family.late ? undefined : rules.unknownReversalMovesNothing;
    return undoing(idle, nothing, { cash, breaks });
  }
  if (listedRoot) {
    if (family.voided) {
      const payerUndone = listsPayer ? [{ cash: -amount }] : [];
      return undoing(idle, nothing, { cash, breaks: rules.singleReversal }, ...payerUndone);
    }
    if (family.paidBy === undefined) return undoing(applied, { cash });
    if (listsPayer) return undoing(applied, nothing);
    return undoing(undefined, nothing, { cash, breaks: rules.refundAndRollbackPayOnce });
  }
  if (!listsPayer) {
    const again = refundIds.some((id) => family.refunds?.[id] === 'void');
    const breaks = again ? rules.singleReversal : rules.unknownReversalMovesNothing;
    return undoing(idle, nothing, { cash, breaks });
  }
  // The stake may stay with the player if something else has also cancelled the bet.

  const alsoRefunded = Object.values(after.refunds ?? {}).includes('standing');
  return undoing(applied, { cash }, ...(family.voided || alsoRefunded ? [nothing] : []));
}
