import { z } from 'zod';
import { text } from '../../../src/core/input/fields.js';
import { defineAction } from '../../../src/core/provider/action.js';
import {
  amountText,
  callWallet,
  findTransaction,
  hasAmount,
  moneyCall,
  moneyParams,
} from '../../casino/actions/common.js';
import { moneyFields } from '../../casino/actions/result-fields.js';
import { freshId } from '../../casino/call.js';
import { seatOf } from '../../casino/sessions.js';
import { casino } from '../channel.js';

export const reversalActions = [
  reversalAction('refund', 'Reverse a bet or a win, in full unless an amount is given.'),
  reversalAction('rollback', 'Void a bet or a win.'),
];

/** A refund or rollback of one transaction. */
function reversalAction<Name extends 'refund' | 'rollback'>(action: Name, summary: string) {
  return defineAction({
    name: action,
    summary,
    params: z
      .strictObject({
        ...moneyParams,
        of: text
          .optional()
          .describe('What it reverses. Without it, a transaction that was never sent.'),
      })
      .refine((params) => params.of !== undefined || hasAmount(params), {
        error: 'needs `of`, to name what it reverses, or an `amount`',
      }),
    result: moneyFields,
    run: (params, play) => {
      const amount = amountText(params, play);
      return callWallet(casino, play, async (tx) => {
        const { session } = await seatOf(casino, tx, play);
        const parent =
          params.of === undefined ? undefined : (await findTransaction(casino, tx, params.of)).call;
        return moneyCall(casino, action, params, play, session, {
          amount: amount ?? parent?.amount ?? '',
          roundId: parent?.roundId ?? freshId(),
          parentId: params.of ?? freshId(),
          final: true,
          onFailure: 'resend',
        });
      });
    },
  });
}
