import { ownToken } from '../../simulators/betmakers/auth/player-token.js';
import { transmit } from '../../simulators/betmakers/auth/transmit.js';
import { whyNotInCents, type Route } from '../../simulators/betmakers/call.js';
import { settings, walletUrlOf } from '../../simulators/betmakers/settings.js';
import { SkipScenario } from '../../src/core/errors.js';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import {
  playerBlocked,
  playerOf,
  playerWithCash,
  unlessForged,
  wrongCredentials,
} from '../common-states.js';
import { defineState, type Contract } from '../contract.js';
import { CASH, examples, ids } from '../examples.js';
import { eachLike, like, matching, spelt, statusLike } from '../matchers.js';
import { asClient, tokenRequest } from './token-request.js';
import { BASE, walletCall } from './wallet-calls.js';

const [TOKEN, KEY_SET] = ['auth/token', '.well-known/jwks.json'];

const player = playerWithCash((setting) => {
  const { aliases, secrets, scope } = setting;
  const misfit = whyNotInCents(playerOf(setting).currency);
  if (misfit) throw new SkipScenario(misfit);
  const { value: token } = ownToken(playerOf(setting));
  secrets.push(token);
  aliases.set(examples.playerToken, token);
  aliases.set(examples.tenantId, settings.of(scope.sandbox).tenantId);
  aliases.set(examples.time, new Date().toISOString().replace(/\.\d+/, ''));
  return undefined;
});
const after = (name: string, route: Route) =>
  defineState(name, { betId: ids.sportsBet }, (_params, { arrange }) => arrange(walletCall(route)));
const reserved = [player, after('the stake is reserved', 'reserve')];
const confirmed = [...reserved, after('the bet is confirmed', 'confirm')];
const settled = [...confirmed, after('the bet has won', 'settleBet')];

const configured = (name: string, key: 'clientId' | 'jwksUrl') =>
  defineState(name, {}, (_params, { scope }) => {
    if (settings.of(scope.sandbox)[key] !== undefined) return undefined;
    throw new SkipScenario(`The config has no betmakers.${key}.`);
  });
const issuesTokens = configured('the wallet issues access tokens', 'clientId');

const applied = { status: statusLike(200, 'success'), json: { success: true } };
const refused = {
  // BetMakers understands a refusal under HTTP 200 too.
  status: statusLike(400, 'clientError', 'success'),
  json: {
    message: like('Why it was refused.'),
    code: spelt('REFUSED', /^.*$/),
    statusCode: matching(400, /^[1-4]\d\d$/),
  },
};
const token = {
  status: statusLike(200, 'success'),
  json: {
    access_token: matching('6f1c0b7e9a2d', /^[!-~]+$/),
    expires_in: matching(3600, /^\d+(\.0+)?$/),
    token_type: matching('bearer', /^[Bb][Ee][Aa][Rr][Ee][Rr]$/),
  },
};
const keySet = { status: 200, json: { keys: eachLike({ kty: 'RSA' }) } };
const stranger = { userId: examples.unknownPlayerId, token: ids.ticket };

// prettier-ignore
const rows = [
  ['a reserve', 'valid-call-accepted', [player], walletCall('reserve'), applied],
  ['a confirm', 'valid-call-accepted', reserved, walletCall('confirm'), applied],
  ['a refund of a reserved stake', 'valid-call-accepted', reserved, walletCall('refundBet'), applied],
  ['a refund of a confirmed bet', 'valid-call-accepted', confirmed, walletCall('refundBet'), applied],
  ['a winning settlement', 'valid-call-accepted', confirmed, walletCall('settleBet'), applied],
  ['a losing settlement', 'zero-amount-accepted', confirmed, walletCall('settleBet', { amount: 0 }), applied],
  ['a debit of winnings', 'valid-call-accepted', settled, walletCall('debit'), applied],
  ['a cash-out', 'valid-call-accepted', confirmed, walletCall('credit'), applied],
  ['a reserve above the balance', 'overdraft-refused', [player], walletCall('reserve', { amount: CASH * 100 + 1 }), refused],
  ['a reserve below zero', 'bad-amount-refused', [player], walletCall('reserve', { amount: -100 }), refused],
  ['a reserve for an unknown player', 'unknown-player-refused', [player], walletCall('reserve', { ...stranger, metadata: {} }), refused],
  ['a reserve for a blocked player', 'locked-player-refused', [player, playerBlocked], walletCall('reserve'), refused],
  ['a token request', 'token-issued', [issuesTokens], tokenRequest(BASE + TOKEN), token],
  ['a token request with a wrong secret', 'credentials-verified', [issuesTokens, wrongCredentials], tokenRequest(BASE + TOKEN), { status: statusLike(401, 'clientError') }],
  ['a request for the key set', 'key-set-published', [configured('player tokens are JWTs', 'jwksUrl')], { method: 'GET', path: BASE + KEY_SET }, keySet],
] as const;

export const betmakersWallet: Contract = {
  name: 'betmakers',
  interactions: rows.map(([description, rule, given, request, reply]) => ({
    description,
    rule: `betmakers/${rule}`,
    given: [...given],
    request,
    reply,
  })),
  send(example, setting) {
    const { scope, secrets, put } = setting;
    const { clientId = '', clientSecret = '', jwksUrl = '', metadata } = settings.of(scope.sandbox);
    const route = example.url.slice(BASE.length);
    const { 'x-api-key': _key, ...headers } = example.headers;
    const request = { ...example, headers, url: walletUrlOf(scope.sandbox, route) };
    if (route === KEY_SET) return put({ ...request, url: jwksUrl });
    if (route === TOKEN) {
      return put(asClient(request, clientId, unlessForged(setting, clientSecret)));
    }
    if (route === 'reserve') request.body = withMetadata(request, metadata);
    return transmit(request, { scope, tryNumber: 1 }, (authorised) => {
      secrets.push(authorised.headers.Authorization?.replace('Bearer ', '') ?? '');
      return put(authorised);
    });
  },
  excuse: ({ status, body }, forged) =>
    forged && status < 300 && !body.includes('access_token')
      ? 'No token was issued, but the status does not show that.'
      : undefined,
};

function withMetadata({ body }: HttpRequest, configured: object): string {
  const reserve = JSON.parse(body) as { metadata: object };
  return JSON.stringify({ ...reserve, metadata: { ...reserve.metadata, ...configured } });
}
