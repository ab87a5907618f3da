import { changeAccount } from '../../simulators/softbet/account.js';
import { exclude } from '../../simulators/softbet/exclusions.js';
import { settings } from '../../simulators/softbet/settings.js';
import { encodeForm } from '../../simulators/softbet/signing.js';
import { unlessForged, wrongCredentials } from '../common-states.js';
import { defineState, type ApiContract, type Example, type Setting } from '../contract.js';
import { examples } from '../examples.js';
import { eachLike, like, someText, someUrl } from '../matchers.js';
import { signed, signedHeaders } from './signing.js';

const { playerId, gameUuid, currency } = examples;
const CAMPAIGN_ID = '7d1f5a52-90c4-4c0e-8a51-2f6f3f0f9b10';
const headers = signedHeaders(`bc_live_0a1b2c3d_${'A'.repeat(32)}`);

type Fields = Record<string, string>;
const get = (route: string, query?: Fields): Example => ({
  method: 'GET',
  path: `/api/v1/${route}`,
  query,
  headers,
});
const post = (route: string, fields: Fields): Example => ({
  method: 'POST',
  path: `/api/v1/${route}`,
  headers,
  form: encodeForm(Object.entries(fields)),
});
const success = (data: unknown) => ({ status: 200, json: { ok: true, data } });
const failure = (status: number, code: string) => ({
  status,
  json: { ok: false, error: { code, message: like('Why it was refused.') } },
});

const player = { player_id: playerId, player_name: 'Player', currency };
const launch = { game_uuid: gameUuid, ...player };
const spins = { ...launch, freespins_count: '10', freespin_bet: '0.20' };
const vouchers = { ...player, voucher_count: '1', voucher_amount: '5.00' };
const session = { session_id: someText(examples.sessionId), url: someUrl };

/** SoftBet chooses a campaign's id, so the pact's stands for it. */
async function grant(request: Example, campaignId: string, { arrange, aliases }: Setting) {
  const { body } = await arrange(request);
  const { data } = JSON.parse(body) as { data: { campaign: { id: string } } };
  aliases.setBothWays(campaignId, data.campaign.id);
}

const hasFreeSpins = defineState(
  'the player has free spins',
  { playerId, campaignId: CAMPAIGN_ID, gameUuid },
  ({ playerId: player_id, campaignId, gameUuid: game_uuid }, setting) =>
    grant(post('freespins/set', { ...spins, player_id, game_uuid }), campaignId, setting),
);
const hasVoucher = defineState(
  'the player has a voucher',
  { playerId, campaignId: CAMPAIGN_ID },
  ({ playerId: player_id, campaignId }, setting) =>
    grant(post('freevouchers/set', { ...vouchers, player_id }), campaignId, setting),
);
const excluded = defineState('the player is self-excluded', { playerId }, (params, { scope }) =>
  scope.transact((tx) => exclude(tx, params.playerId, {})),
);
const gameBlocked = defineState('the game is blocked', { gameUuid }, (params, { scope }) =>
  scope.transact((tx) => changeAccount(tx, { blockedGames: [params.gameUuid] })),
);

const campaign = (status: string, id: unknown = CAMPAIGN_ID) => ({
  id,
  player_id: playerId,
  currency,
  status,
});

export const softbetApi: ApiContract = {
  name: 'softbet',
  basePath: '/api/v1',
  states: [wrongCredentials, excluded, gameBlocked, hasFreeSpins, hasVoucher],
  interactions: [
    {
      description: 'a signature check',
      request: post('self-validate', { probe: '1' }),
      reply: success({}),
    },
    {
      description: 'a page of the catalogue',
      request: get('games/catalog', { category: 'slots', per_page: '2' }),
      reply: success({
        items: eachLike({ uuid: gameUuid, name: 'A slot', provider: 'A studio', is_mobile: true }),
      }),
    },
    {
      description: "a game's stake limits",
      request: get('limits', { game_uuid: gameUuid, currency }),
      reply: success([{ game_uuid: gameUuid, currency, min: like(0.1), max: like(100) }]),
    },
    {
      description: "a game's limits on free spins",
      request: get('limits/freespin', { game_uuid: gameUuid, currency }),
      reply: success([{ game_uuid: gameUuid, currency, min: like(0.1), max: like(5) }]),
    },
    {
      description: 'a launch in a currency that does not exist',
      request: post('games/init', { ...launch, currency: 'ZZZ' }),
      reply: failure(422, 'invalid_input'),
    },
    {
      description: 'a launch with the wrong method',
      request: get('games/init'),
      reply: failure(405, 'method_not_allowed'),
    },
    { description: 'a launch', request: post('games/init', launch), reply: success(session) },
    {
      description: 'a demo launch',
      request: post('games/init-demo', { game_uuid: gameUuid, player_name: 'Guest' }),
      reply: success(session),
    },
    {
      description: 'a launch with a wrong signature',
      given: [wrongCredentials],
      request: post('games/init', launch),
      reply: failure(401, 'hmac_bad_sign'),
    },
    {
      description: 'a launch of an unknown game',
      request: post('games/init', { ...launch, game_uuid: 'f'.repeat(32) }),
      reply: failure(422, 'invalid_game_uuid'),
    },
    {
      description: 'a launch of a blocked game',
      given: [gameBlocked],
      request: post('games/init', launch),
      reply: failure(403, 'game_blocked_for_merchant'),
    },
    {
      description: 'a launch for a self-excluded player',
      given: [excluded],
      request: post('games/init', launch),
      reply: failure(403, 'player_self_excluded'),
    },
    {
      description: 'a self-exclusion',
      request: post(`players/${playerId}/self-exclude`, { days: '30' }),
      reply: success({ excluded: true, excluded_until: someText(examples.expiry) }),
    },
    {
      description: 'a grant of free spins',
      request: post('freespins/set', spins),
      reply: success({ campaign: campaign('active', someText(CAMPAIGN_ID)) }),
    },
    {
      description: "a player's free spins",
      given: [hasFreeSpins],
      request: get('freespins/get', { player_id: playerId }),
      reply: success({ campaigns: [campaign('active')] }),
    },
    {
      description: 'a cancellation of free spins',
      given: [hasFreeSpins],
      request: post('freespins/cancel', { campaign_id: CAMPAIGN_ID }),
      reply: success({ campaign: campaign('cancelled') }),
    },
    {
      description: 'a cancellation of an unknown campaign',
      request: post('freespins/cancel', { campaign_id: CAMPAIGN_ID }),
      reply: failure(404, 'not_found'),
    },
    {
      description: 'a grant of a voucher',
      request: post('freevouchers/set', vouchers),
      reply: success({ campaign: campaign('active', someText(CAMPAIGN_ID)) }),
    },
    {
      description: 'a cancellation of a voucher',
      given: [hasVoucher],
      request: post('freevouchers/cancel', { campaign_id: CAMPAIGN_ID }),
      reply: success({ campaign: campaign('cancelled') }),
    },
  ],
  send(request, setting) {
    const { apiKey, secret, recipe } = settings.of(setting.scope.sandbox);
    return setting.put(signed(request, apiKey, unlessForged(setting, secret), recipe));
  },
};
