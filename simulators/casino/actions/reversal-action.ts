import { z } from 'zod';
import { text } from '../../../src/core/input/fields.js';
import { defineAction } from '../../../src/core/provider/action.js';
import { freshId } from '../call.js';
import type { Casino } from '../dialect.js';
import { seatOf } from '../sessions.js';
import {
  amountText,
  callWallet,
  findTransaction,
  hasAmount,
  moneyCall,
  moneyParams,
} from './common.js';

/** A refund or rollback of one transaction. */
export function reversalAction<Name extends 'refund' | 'rollback'>(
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
