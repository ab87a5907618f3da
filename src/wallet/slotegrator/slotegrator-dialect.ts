import { LosslessNumber } from 'lossless-json';
import type { CallbackDialect } from '../casino/callback-dialect.js';
import { isCallersFault } from '../http/answer-failure.js';
import { isFresh } from '../http/is-fresh.js';
import { isSameSecret } from '../http/is-same-secret.js';
import { total } from '../ledger/player.js';
import { logFailure } from '../log-failure.js';
import type { Amounts } from '../money/amounts.js';
import type { WalletSettings } from '../wallet-settings.js';
import { readSlotegratorCall } from './read-slotegrator-call.js';
import { signSlotegrator } from './sign-slotegrator.js';
import { refuse, type SlotegratorReply } from './slotegrator-replies.js';

export type SlotegratorSettings = NonNullable<WalletSettings['slotegrator']>;
export type SlotegratorDialect = CallbackDialect<SlotegratorReply>;

const toleranceSeconds = 30;

export function createSlotegratorDialect(
  settings: SlotegratorSettings,
  amounts: Amounts,
): SlotegratorDialect {
  // Slotegrator wants HTTP 200 whatever the decision.
  const send = (reply: SlotegratorReply) => ({ status: 200, body: reply });

  return {
    signedHeaders: ['X-Merchant-Id', 'X-Timestamp', 'X-Nonce'],

    sign: (signed) => signSlotegrator(signed, settings.merchantKey),

    isSigned: ({ headers, signature }, expected) =>
      isSameSecret(signature, expected) && headers['X-Merchant-Id'] === settings.merchantId,

    isFresh: ({ headers }) => isFresh(headers['X-Timestamp'], toleranceSeconds),

    refuseUnauthenticated: () => send(refuse('The signature is missing, wrong or out of date.')),

    read: (fields) => readSlotegratorCall(fields, amounts),

    reply(result, call) {
      if ('refusal' in result) {
        return result.refusal === 'insufficient-funds' && call.kind === 'bet'
          ? { error_code: 'INSUFFICIENT_FUNDS', error_description: 'The balance is too low.' }
          : refuse(`The call is refused: ${result.refusal}.`);
      }
      return {
        balance: new LosslessNumber(amounts.format(total(result.player), result.player.currency)),
        // A second refund of a bet is answered with the id of the first.
        transaction_id:
          'transaction' in result ? (result.firstRefundId ?? result.transaction.id) : undefined,
        // Every id comes back, also those that the wallet never saw, or the rollback is resent.
        rollback_transactions:
          call.kind === 'rollback' ? call.targets.map((target) => target.externalId) : undefined,
      };
    },

    send,

    fail(error) {
      if (isCallersFault(error)) return send(refuse(error.message));
      logFailure(error);
      return send(refuse('The wallet could not complete the call.'));
    },
  };
}
