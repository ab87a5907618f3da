import { buildPhpQuery, toPhpArray } from '../../simulators/slotegrator/php-form.js';
import { settings } from '../../simulators/slotegrator/settings.js';
import * as state from '../../simulators/slotegrator/state.js';
import { callbackInteractions, wholeAmount } from '../casino/callback-interactions.js';
import type { Movement } from '../casino/callback-interactions.js';
import type { Contract, Reply } from '../contract.js';
import { examples, ids } from '../examples.js';
import { like, matching, oneOf, someText } from '../matchers.js';
import { signed, signedHeaders } from './signing.js';

const [FUNDS, OTHER] = ['INSUFFICIENT_FUNDS', 'INTERNAL_ERROR'];

function moneyFields({ action, id, amount, parent }: Movement) {
  const common = { game_uuid: examples.gameUuid, transaction_id: id, round_id: ids.round };
  if (action === 'rollback' && parent) {
    const { action: kind, id: transaction_id } = parent;
    const entry = { action: kind, amount: String(amount), transaction_id, type: kind };
    const list = { rollback_transactions: [entry], provider_round_id: ids.round };
    return { ...common, type: 'rollback', ...list };
  }
  return {
    ...common,
    amount: String(amount),
    type: action === 'win' ? 'win' : 'bet',
    finished: action === 'bet' ? '0' : '1',
    bet_transaction_id: parent?.id,
  };
}

function accepted(balance: number, movement?: Movement): Reply {
  const json = {
    balance: matching(balance, wholeAmount(balance)),
    ...(movement && { transaction_id: someText('w-1001') }),
    ...(movement?.action === 'rollback' && { rollback_transactions: [movement.parent?.id] }),
  };
  return { status: 200, json };
}

export const slotegratorWallet: Contract = {
  name: 'slotegrator',
  interactions: callbackInteractions({
    name: 'slotegrator',
    state,
    callback(movement, changes) {
      const { playerId: player_id, currency, sessionId: session_id } = examples;
      const caller = { action: movement?.action ?? 'balance', player_id, currency, session_id };
      const fields = { ...caller, ...(movement && moneyFields(movement)), ...changes };
      const form = buildPhpQuery(toPhpArray(fields));
      return { method: 'POST', path: '/slotegrator', headers: signedHeaders, form };
    },
    accepted,
    repeated: accepted,
    nothingToRefund: accepted,
    nothingToRefundRule: 'idle-reversal-accepted',
    refused: (cause) => ({
      status: 200,
      json: {
        error_code: oneOf(cause === 'funds' ? FUNDS : OTHER, [FUNDS, OTHER]),
        error_description: like('Why it was refused.'),
      },
    }),
  }),
  send: (request, setting) =>
    setting.put({ ...signed(request, setting), url: settings.of(setting.scope.sandbox).walletUrl }),
};
