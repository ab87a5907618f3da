import { newBet } from '../../simulators/betmakers/new-bet.js';
import { settings } from '../../simulators/betmakers/settings.js';
import type { ApiSchemas } from '../../simulators/betmakers/specs.js';
import { bets, type BetStatus } from '../../simulators/betmakers/state.js';
import { amountOf } from '../../src/core/money/amount.js';
import { freePlay } from '../../src/core/provider/play.js';
import { unlessForged, wrongCredentials } from '../common-states.js';
import { defineState, type ApiContract, type Example } from '../contract.js';
import { examples, ids } from '../examples.js';
import { like, someText, spelt } from '../matchers.js';
import { toRequest } from '../pact-text.js';
import { withHeaders } from '../request-parts.js';
import { asClient, tokenRequest } from './token-request.js';

const { playerId, currency, tenantId } = examples;
const betId = ids.sportsBet;
const issueToken = tokenRequest('/oauth2/token');

const graphql = (query: string, variables?: object): Example => ({
  method: 'POST',
  path: '/query',
  json: { query, variables },
  headers: {
    'X-API-Key': spelt('client-1', /^.+$/),
    Authorization: spelt('Bearer 6f1c0b7e9a2d', /^.+$/),
  },
});
const getBets = graphql(
  'query Bets($input: GetBetsInput!) { getBets(input: $input) { bets { id metadata { user_id amount status } } pagination { last_id count } } }',
  { input: { tenant: { ids: [] } } },
);
const cancelBet = graphql('mutation Cancel($bet: CancelBetInput!) { cancelBet(bet: $bet) }', {
  bet: { id: betId, tenant_id: tenantId },
});
const failure = (status: number, code: string) => ({
  status,
  json: { errors: [{ message: like('Why it failed.'), extensions: { code } }] },
});

const hasBet = (name: string, status: BetStatus) =>
  defineState(name, { playerId, betId, tenantId }, (params, { scope, aliases }) => {
    aliases.setBothWays(params.tenantId, settings.of(scope.sandbox).tenantId);
    const play = freePlay(scope, { id: params.playerId, currency });
    const bet = newBet(play, amountOf('10'), { odds: '2', bonus: false, betId: params.betId });
    const payout = status === 'paid' ? '20.00' : undefined;
    return scope.transact((tx) =>
      tx.records.put(bets, bet.id, { ...bet, status, payout, createdAtMs: tx.nowMs }),
    );
  });
const openBet = hasBet('the player has an open bet', 'unresulted');
const paidBet = hasBet('the player has a paid bet', 'paid');

export const betmakersApi: ApiContract = {
  name: 'betmakers',
  basePath: '',
  states: [wrongCredentials, openBet, paidBet],
  interactions: [
    {
      description: 'a token request',
      request: issueToken,
      reply: {
        status: 200,
        json: { access_token: someText('6f1c0b7e'), expires_in: like(3600), token_type: 'bearer' },
      },
    },
    {
      description: 'a token request with a wrong secret',
      given: [wrongCredentials],
      request: issueToken,
      reply: { status: 401, json: { error: 'invalid_client' } },
    },
    {
      description: 'a page of bets',
      given: [openBet],
      request: getBets,
      reply: {
        status: 200,
        json: {
          data: {
            getBets: {
              bets: [
                { id: betId, metadata: { user_id: playerId, amount: 1000, status: 'unresulted' } },
              ],
              pagination: { last_id: betId, count: 1 },
            },
          },
        },
      },
    },
    {
      description: 'a query with a wrong token',
      given: [wrongCredentials],
      request: getBets,
      reply: failure(401, 'UNAUTHENTICATED'),
    },
    {
      description: 'a cancellation',
      given: [openBet],
      request: cancelBet,
      reply: { status: 200, json: { data: { cancelBet: true } } },
    },
    {
      description: 'a cancellation of a paid bet',
      given: [paidBet],
      request: cancelBet,
      reply: failure(200, 'BET_NOT_CANCELLABLE'),
    },
  ],
  async send(request, setting) {
    const { clientId = '', clientSecret = '' } =
      settings.of(setting.scope.sandbox).backOffice ?? {};
    if (request.url.startsWith(issueToken.path)) {
      return setting.put(asClient(request, clientId, unlessForged(setting, clientSecret)));
    }
    const issued = await setting.put(asClient(toRequest(issueToken), clientId, clientSecret));
    if (issued.response?.status !== 200) return issued;
    const { access_token: token } = JSON.parse(issued.response.body) as ApiSchemas['Token'];
    const Authorization = `Bearer ${unlessForged(setting, token)}`;
    return setting.put(withHeaders(request, { 'X-API-Key': clientId, Authorization }));
  },
};
