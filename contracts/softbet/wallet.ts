import { prefixOf, settings } from '../../simulators/softbet/settings.js';
import { encodeForm } from '../../simulators/softbet/signing.js';
import type { WalletSchemas } from '../../simulators/softbet/specs.js';
import * as state from '../../simulators/softbet/state.js';
import document from '../../src/generated/softbet-wallet.json' with { type: 'json' };
import { callbackInteractions, wholeAmount } from '../casino/callback-interactions.js';
import type { Movement, RefusalCause } from '../casino/callback-interactions.js';
import type { Contract } from '../contract.js';
import { examples, ids } from '../examples.js';
import { matching, oneOf, spelt } from '../matchers.js';
import { signed, signedHeaders } from './signing.js';

const CODES = document.components.schemas.RefusalCode.enum;
const DUPLICATES = ['RC_TRANSACTION_ALREADY_EXISTS', 'RC_ERROR_DUPLICATE_TRANSACTION'];
const REFUSALS = CODES.filter((code) => !DUPLICATES.includes(code));

const fittingCodes: Record<RefusalCause, WalletSchemas['RefusalCode']> = {
  funds: 'RC_INSUFFICIENT_FUNDS',
  player: 'RC_PLAYER_NOT_FOUND',
  locked: 'RC_PLAYER_LOCKED',
  amount: 'RC_INVALID_AMOUNT',
};

function fieldsOf(movement?: Movement): WalletSchemas['Callback'] {
  const { sessionId: session_id, playerId: player_id, currency } = examples;
  const caller = { session_id, player_id, currency };
  if (!movement) return { action: 'balance', ...caller };
  const { action, id, amount, parent } = movement;
  const final = action === 'win' ? 'true' : 'false';
  return {
    action,
    ...caller,
    amount: String(amount),
    transaction_id: id,
    ...(parent
      ? { parent_transaction_id: parent.id }
      : { round_id: ids.round, gameplay_final: final, finished: final }),
  };
}

const withStatus = (example: string, codes: string[]) => ({
  status: 200,
  json: { status: oneOf(example, codes) },
});

export const softbetWallet: Contract = {
  name: 'softbet',
  interactions: callbackInteractions({
    name: 'softbet',
    state,
    callback: (movement, changes) => ({
      method: 'POST',
      path: '/softbet',
      headers: signedHeaders('bc_live_0a1b2c3d'),
      form: encodeForm(Object.entries({ ...fieldsOf(movement), ...changes })),
    }),
    accepted: (balance, movement) => ({
      status: 200,
      json: {
        status: 'RC_OK',
        balance: matching(`${balance}.00`, wholeAmount(balance)),
        // A number passes too.
        ...(movement && { transaction_id: spelt('w-1001', /^.{1,160}$/) }),
      },
    }),
    repeated: () => withStatus('RC_OK', ['RC_OK', ...DUPLICATES]),
    refused: (cause) => withStatus(fittingCodes[cause], REFUSALS),
    nothingToRefund: () => withStatus('RC_OK', ['RC_OK', ...CODES]),
    nothingToRefundRule: 'reply-valid',
  }),
  send(request, { scope, put }) {
    const { walletUrl: url, apiKey, secret } = settings.of(scope.sandbox);
    return put({ ...signed(request, prefixOf(apiKey), secret), url });
  },
  excuse: ({ body }) =>
    body.includes('RC_BET_LIMIT_EXCEEDED') ? 'The wallet has a lower stake limit.' : undefined,
};
