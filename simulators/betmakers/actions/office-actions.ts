import { z } from 'zod';
import { defineAction, editParams, type Delivering } from '../../../src/core/index.js';
import { refunding } from '../build-calls.js';
import { calls } from '../state.js';
import { betParams, bookUnlessOdd, callWallet, findBet, insistOn, RUNNING } from './common.js';
import { callFields } from './result-fields.js';

const cancel = defineAction({
  name: 'cancel',
  summary: "Cancel a pending or running bet, as the back office's cancelBet does.",
  params: z.strictObject({ of: betParams.of, ...editParams }),
  result: callFields,
  run: ({ of }, play) => cancelBet(play, of),
});

export const officeActions = [cancel];

/** What the back office does. Asked again, it repeats a refund that the wallet has not accepted. */
export function cancelBet(play: Delivering, of: string) {
  return callWallet(play, async (tx) => {
    const bet = await findBet(tx, of);
    const unanswered =
      bet.status === 'cancelled' && (await tx.records.get(calls, bet.awaiting ?? ''));
    if (unanswered) return { ...unanswered.call, resent: true };
    insistOn(bet, ['pending', ...RUNNING]);
    const move = refunding(tx, { ...bet, reason: 'The operator cancelled the bet.' }, 'cancelled');
    return bookUnlessOdd(tx, play, move);
  });
}
