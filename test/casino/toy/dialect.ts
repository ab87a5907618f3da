import { createHmac } from 'node:crypto';
import { z } from 'zod';
import type { Reason } from '../../../simulators/casino/call.js';
import { createCasino } from '../../../simulators/casino/channel.js';
import { formFault } from '../../../simulators/casino/form-faults.js';
import { casinoProvider } from '../../../simulators/casino/index.js';
import { casinoRules } from '../../../simulators/casino/rules.js';
import { casinoSettingsShape } from '../../../simulators/casino/settings.js';
import { casinoState } from '../../../simulators/casino/state.js';
import {
  credentialHeader,
  defineSettings,
  editFields,
  headersToSign,
  parseJsonFields,
  timestampFor,
} from '../../../src/core/index.js';

// A made-up slots provider. It posts JSON, has its own names and codes, and signs the raw body.

const settings = defineSettings('toy', {
  schema: z.strictObject({ ...casinoSettingsShape(3000), secret: z.string() }),
  example: (origin, _id, secret) => ({ walletUrl: `${origin}/toy`, secret: secret() }),
  secrets: ({ secret }) => [secret],
  credentials: () => [],
});

const reasons: Record<string, Reason | undefined> = {
  NO_FUNDS: 'funds',
  NO_PARENT: 'transaction',
  DENIED: 'unstated',
  RETRY: 'error',
};

const fieldsOf = (call) => ({
  op: call.action,
  user: call.mismatch?.id ?? call.player.id,
  currency: call.mismatch?.currency ?? call.player.currency,
  token: call.sessionId,
  ...(call.action !== 'balance' && { ref: call.transactionId, amount: call.amount }),
  ...(call.parentId && { undoes: call.parentId }),
  ...(['bet', 'win'].includes(call.action) && { spin: call.roundId, finished: call.final }),
});

const casino = createCasino({
  name: 'toy',
  settings,
  rules: casinoRules('toy', {}),
  state: casinoState('toy'),
  mostTries: 5,
  healsZeroAmounts: false,
  form: {
    fieldsOf,
    parse: parseJsonFields,
    names: {
      action: 'op',
      player_id: 'user',
      session_id: 'token',
      transaction_id: 'ref',
      parent_transaction_id: 'undoes',
      round_id: 'spin',
    },
    links: ['undoes'],
    optionalFields: { bet: ['finished'], win: ['finished'] },
    headers: { credential: 'X-Sign', timestamp: 'X-Timestamp', others: [] },
    reversesInPart: true,
  },
  encode(call, { scope, forgery }) {
    const { walletUrl: url, secret } = settings.of(scope.sandbox);
    const body = call.edits?.rawBody ?? JSON.stringify(editFields(fieldsOf(call), call));
    const stamp = headersToSign({ 'X-Timestamp': timestampFor(forgery) }, call.edits);
    const signed = `${stamp['X-Timestamp']}.${body}${forgery?.how === 'altered' ? ' ' : ''}`;
    const signature = createHmac('sha256', secret).update(signed).digest('hex');
    const headers = { ...stamp, ...credentialHeader('X-Sign', signature, forgery) };
    return {
      method: 'POST',
      url,
      headers: { 'Content-Type': 'application/json', ...headers },
      body,
    };
  },
  decode(_call, body, meaning) {
    const code = String(body.code);
    const reason = reasons[code];
    if (code === 'OK') return { reply: { ...meaning, verdict: 'accepted', code }, faults: [] };
    if (reason) return { reply: { verdict: 'refused', reason, code }, faults: [] };
    return { reply: meaning, faults: [formFault('refusal-shape', 'got an unknown code')] };
  },
});

export const toy = casinoProvider(casino, { title: 'Toy' });
