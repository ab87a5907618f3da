import { findForgery } from '../../../src/core/faults/fault.js';
import { book, refunding } from '../bet-calls.js';
import { calls } from '../state.js';
import { callWallet, findBet, insistOn, type Delivering } from './common.js';
import { RUNNING } from './result-actions.js';

/** What the back office does. Asked again, it repeats a refund that the wallet has not accepted. */
export function cancelBet(play: Delivering, of: string) {
  return callWallet(play, async (tx) => {
    const bet = await findBet(tx, of);
    const unanswered =
      bet.status === 'cancelled' && (await tx.records.get(calls, bet.awaiting ?? ''));
    if (unanswered) return { ...unanswered.call, resent: true };
    insistOn(bet, ['pending', ...RUNNING]);
    const move = refunding(tx, { ...bet, reason: 'The operator cancelled the bet.' }, 'cancelled');
    return findForgery(play.faults) ? move.call : book(tx, move);
  });
}
