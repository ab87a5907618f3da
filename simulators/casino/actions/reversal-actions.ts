import { z } from 'zod';
import { defineAction, text } from '../../../src/core/index.js';
import {
  amountText,
  callWallet,
  findTransaction,
  hasAmount,
  moneyCall,
  moneyParams,
} from './common.js';
import { moneyFields } from './result-fields.js';
import { freshId } from '../call.js';
import { currentSessionOf } from '../sessions.js';
import type { Casino } from '../dialect.js';

/** For a dialect whose refunds and rollbacks each name one transaction. */
export function reversalActions(casino: Casino) {
  return [
    reversalAction(casino, 'refund', 'Reverse a bet or a win, in full unless an amount is given.'),
    reversalAction(casino, 'rollback', 'Void a bet or a win.'),
  ];
}

function reversalAction<Name extends 'refund' | 'rollback'>(
  casino: Casino,
  action: Name,
  summary: string,
) {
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
        const { session } = await currentSessionOf(casino, tx, play);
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
