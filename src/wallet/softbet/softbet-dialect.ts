import type { CallbackDialect } from '../casino/callback-dialect.js';
import { isCallersFault } from '../http/answer-failure.js';
import { isFresh } from '../http/is-fresh.js';
import { isSameSecret } from '../http/is-same-secret.js';
import { total } from '../ledger/player.js';
import { logFailure } from '../log-failure.js';
import type { Amounts } from '../money/amounts.js';
import type { WalletSettings } from '../wallet-settings.js';
import { readSoftbetCall } from './read-softbet-call.js';
import { signSoftbet } from './sign-softbet.js';
import { refuse, softbetRefusals, type SoftbetReply } from './softbet-replies.js';

export type SoftbetSettings = NonNullable<WalletSettings['softbet']>;
export type SoftbetDialect = CallbackDialect<SoftbetReply>;

const toleranceSeconds = 300;

export function createSoftbetDialect(settings: SoftbetSettings, amounts: Amounts): SoftbetDialect {
  // Callbacks name the key by its prefix, `bc_live_` and eight digits.
  const keyPrefix = settings.apiKey.split('_', 3).join('_');
  // SoftBet wants HTTP 200 whatever the decision.
  const send = (reply: SoftbetReply) => ({ status: 200, body: reply });

  return {
    signedHeaders: ['X-API-Key', 'X-Timestamp', 'X-Nonce'],

    sign: (signed) => signSoftbet(signed, settings.secret),

    isSigned: ({ headers, signature }, expected) =>
      isSameSecret(signature, expected) && headers['X-API-Key'] === keyPrefix,

    // No nonces are kept: a replayed callback is a repeat, and a repeat moves nothing.
    isFresh: ({ headers }) => isFresh(headers['X-Timestamp'], toleranceSeconds),

    refuseUnauthenticated: () =>
      send(refuse('RC_INVALID_REQUEST', 'The signature is missing, wrong or out of date.')),

    read: (fields) => readSoftbetCall(fields, amounts),

    reply(result) {
      if ('refusal' in result) return softbetRefusals[result.refusal];
      const { currency } = result.player;
      return {
        status: 'RC_OK',
        balance: amounts.format(total(result.player), currency),
        currency,
        transaction_id: 'transaction' in result ? result.transaction.id : undefined,
      };
    },

    send,

    fail(error) {
      if (isCallersFault(error)) return send(refuse('RC_INVALID_REQUEST', error.message));
      logFailure(error);
      return send(refuse('RC_ERROR_UNKNOWN', 'The wallet could not complete the call.'));
    },
  };
}
