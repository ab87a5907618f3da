import { fitsCurrency, type Assessment } from '../../../src/core/index.js';
import { assessNew as assessPlay } from '../../casino/judging/assess-call.js';
import { entryOf, type Case } from '../../casino/judging/case.js';
import { rules } from '../rules.js';
import { assessUndoings } from './assess-undoings.js';
import { familyKey, familyOf } from './family.js';
import { undoByRefund } from './undo-by-refund.js';
import { undoByRollback } from './undo-by-rollback.js';

/** Judges a genuine money call whose id has not been applied. */
export function assessNew(one: Case): Assessment {
  const assessment = assessByAction(one);
  if (fitsCurrency(one.amount, one.call.player.currency)) return assessment;
  // A wallet that keeps to the currency's decimals rounds the amount, or the balance.
  const rule = rules.extraDecimalsBooked;
  const { reported } = assessment;
  return { ...assessment, moneyRule: rule, reported: reported && { ...reported, rule } };
}

function assessByAction(one: Case): Assessment {
  const { listed, parentId, transactionId } = one.call;
  if (listed) return assessUndoings(one, undoByRollback(one, listed));
  if (parentId !== undefined) return assessUndoings(one, [undoByRefund(one, parentId)]);
  return entryOf(one, transactionId)?.state === 'cancelled'
    ? assessOvertaken(one)
    : assessPlay(one);
}

/** For a bet or win that a reversal has named before it arrived. */
function assessOvertaken(one: Case): Assessment {
  const { action, transactionId } = one.call;
  const { family } = familyOf(one, transactionId);
  // A refund does not cancel a win, though a wallet may take it so.
  const isOpen = family.inDoubt === true || (action === 'win' && !family.voided);
  const assessment = assessPlay(one);
  const outcomes = assessment.outcomes.map((outcome) => ({
    ...outcome,
    checks: isOpen ? [] : outcome.checks,
    writes: {
      ...outcome.writes,
      [familyKey(transactionId)]: {
        ...family,
        late: true,
        inDoubt: isOpen || outcome.moved.cash !== 0n,
      },
    },
  })) as Assessment['outcomes'];
  return { ...assessment, outcomes };
}
