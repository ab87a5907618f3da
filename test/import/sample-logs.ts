import { Readable } from 'node:stream';
import { providers } from '../../simulators/index.js';
import { importLog } from '../../src/runner/import/import-log.js';

export const PLAYER = 'real-player-7';
const START_MS = Date.parse('2026-03-01T12:00:00Z');

const session = { player_id: PLAYER, currency: 'EUR', session_id: 'real-session' };
const softbet = (action, amount, id, more) => ({
  path: '/softbet',
  form: { action, ...session, amount, transaction_id: `real-${id}`, ...more },
});
const slotegrator = (action, id, more) => ({
  path: '/callback',
  form: { action, ...session, game_uuid: 'real-game', transaction_id: `real-${id}`, ...more },
});
const betmakers = (route, bet, amount, more = {}) => ({
  path: `/betmakers/${route}`,
  json: {
    transactionId: `real-${route}-${bet}`,
    betId: `real-${bet}`,
    userId: PLAYER,
    bonusFlag: false,
    amount,
    ...more,
  },
});
const entry = (index, action, amount, id) => ({
  [`rollback_transactions[${index}][action]`]: action,
  [`rollback_transactions[${index}][amount]`]: amount,
  [`rollback_transactions[${index}][transaction_id]`]: `real-${id}`,
});
const grant = {
  path: '/ucrm/v1/bonuses/grant',
  json: {
    grant_id: 'real-grant',
    tenant_id: 'real-tenant',
    player_external_id: PLAYER,
    template: {
      type: 'no_deposit',
      amount_subunit: 2500,
      currency: 'EUR',
      wagering: { multiplier: 20, basis: 'bonus' },
      config: { amount: 2500, currency: 'EUR' },
    },
    granted_by: { kind: 'manual', ref: 'real-agent' },
  },
};
const refund = softbet('refund', '10.00', 'c', { parent_transaction_id: 'real-a' });
const settlement = betmakers('settleBet', 'x', 2550);

/** One incident for each provider. Every id in them starts with `real-`. */
export const incidents = {
  softbet: [
    softbet('bet', '10.00', 'a', { round_id: 'real-1', gameplay_final: 'false' }),
    softbet('bet', '2.50', 'b', { round_id: 'real-2', gameplay_final: 'false' }),
    refund,
    softbet('win', '7.10', 'd', { round_id: 'real-2', gameplay_final: 'true' }),
    refund,
  ],
  slotegrator: [
    slotegrator('refund', 'b', { amount: '3.00', bet_transaction_id: 'real-a' }),
    slotegrator('bet', 'a', { amount: '3.00', round_id: 'real-1', finished: '0' }),
    slotegrator('bet', 'c', { amount: '4.00', round_id: 'real-2', finished: '0' }),
    slotegrator('win', 'd', { amount: '9.90', round_id: 'real-2', finished: '1', type: 'jackpot' }),
    slotegrator('rollback', 'e', {
      ...entry(0, 'bet', '4.00', 'c'),
      ...entry(1, 'win', '9.90', 'd'),
    }),
  ],
  betmakers: [
    betmakers('reserve', 'x', 1000, { token: 'real-token', metadata: { userId: PLAYER } }),
    betmakers('confirm', 'x', 800, { betMetadata: { id: 'real-x' } }),
    betmakers('reserve', 'y', 500, { token: 'real-token', metadata: { userId: PLAYER } }),
    settlement,
    settlement,
    betmakers('refundBet', 'y', 500),
  ],
  ucrm: [
    grant,
    grant,
    {
      path: '/ucrm/v1/bonuses/cancel',
      json: { grant_id: 'real-grant', platform_bonus_id: 'real-bonus', reason: 'player_request' },
    },
  ],
};

const bodyOf = ({ form, json }) =>
  form ? new URLSearchParams(form).toString() : JSON.stringify(json);
const timeOf = (call, index) => START_MS + (call.atMs ?? index * 1500);
const iso = (call, index) => new Date(timeOf(call, index)).toISOString();
const lines = (write) => (calls) => calls.map((call, index) => `${write(call, index)}\n`).join('');

const pino = (call, index) =>
  JSON.stringify({
    level: 30,
    time: timeOf(call, index) + (call.tookMs ?? 20),
    req: {
      id: index,
      url: call.path,
      headers: { 'x-sign': 'real-sign' },
      body: call.form ?? call.json,
    },
    res: { statusCode: 200, body: call.reply },
    responseTime: call.tookMs ?? 20,
  });

const nginx = (quote) => (call, index) =>
  `10.0.0.1 - - [01/Mar/2026:${iso(call, index).slice(11, 19)} +0000] "POST ${call.path} HTTP/1.1" 200 57 "-" "Go-http-client/1.1" "${bodyOf(call).replaceAll('"', quote)}" 0.020`;

const har = (calls) => ({
  log: {
    version: '1.2',
    entries: calls.map((call, index) => ({
      startedDateTime: iso(call, index),
      time: call.tookMs ?? 20,
      request: {
        method: 'POST',
        url: `https://wallet.test${call.path}`,
        postData: { text: bodyOf(call) },
      },
      response: { status: 200, content: { text: JSON.stringify(call.reply) } },
    })),
  },
});

/** Each writes calls as one kind of log. */
export const forms = {
  har: (calls) => JSON.stringify(har(calls), null, 2),
  'har on one line': (calls) => JSON.stringify(har(calls)),
  pino: lines(pino),
  'pino under Docker': lines((call, index) => JSON.stringify({ log: `${pino(call, index)}\n` })),
  'JSON lines with the body as text': lines((call, index) =>
    JSON.stringify({ timestamp: iso(call, index), path: call.path, body: bodyOf(call) }),
  ),
  'a JSON array, newest first': (calls) => `[${calls.map(pino).reverse().join(',\n')}]`,
  laravel: lines(
    (call, index) =>
      `[${iso(call, index).slice(0, 19).replace('T', ' ')}] production.INFO: POST ${call.path} ${JSON.stringify(call.form ?? call.json).replaceAll('/', '\\/')} []`,
  ),
  nginx: lines(nginx('\\x22')),
  'nginx with escape=json': lines(nginx('\\"')),
  'nginx with escape=none': lines(nginx('"')),
  'plain text': lines((call) => `INFO wallet ${call.path} body=${bodyOf(call)}`),
};

/** Imports a log that arrives in small pieces, so that lines and characters are split. */
export function importBytes(log: string | Buffer, provider: string, player?: string) {
  const bytes = Buffer.from(log);
  const pieces = Array.from({ length: Math.ceil(bytes.length / 333) }, (_piece, index) =>
    bytes.subarray(index * 333, (index + 1) * 333),
  );
  const wanted = providers.filter(({ name }) => name === provider);
  return importLog(Readable.from(pieces), { providers: wanted, known: providers, player });
}
