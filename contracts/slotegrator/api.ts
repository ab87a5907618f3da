import { buildPhpQuery, toPhpArray } from '../../simulators/slotegrator/php-form.js';
import type { FormValue } from '../../simulators/slotegrator/php-form.js';
import { wrongCredentials } from '../common-states.js';
import { defineState, type ApiContract, type Example } from '../contract.js';
import { examples } from '../examples.js';
import { eachLike, like, someUrl } from '../matchers.js';
import { signed, signedHeaders as headers } from './signing.js';

const { playerId, gameUuid, currency, sessionId } = examples;
const LIVE_GAME = '11fe0b6e2e38d76c4a40bf6ab7235f92c5e7a0c1';
const [freespinId, voucherId] = ['welcome-42', 'chips-42'];

const get = (route: string, query?: Record<string, string>): Example => ({
  method: 'GET',
  path: `/api/index.php/v1/${route}`,
  query,
  headers,
});
const post = (route: string, fields: Record<string, FormValue>): Example => ({
  method: 'POST',
  path: `/api/index.php/v1/${route}`,
  headers,
  form: buildPhpQuery(toPhpArray(fields)),
});
const success = (json: unknown) => ({ status: 200, json });
const failure = (status: number) => ({
  status,
  json: { name: like('Error'), message: like('Why it was refused.'), code: 0, status },
});

const player = { player_id: playerId, player_name: 'Player', currency };
const launch = { game_uuid: gameUuid, ...player, session_id: sessionId };
const spins = {
  game_uuid: gameUuid,
  ...player,
  freespin_id: freespinId,
  quantity: '10',
  total_bet_id: '1',
  valid_from: '1700000000',
  valid_until: '4102444800',
};
const lobby = get('games/lobby', { game_uuid: LIVE_GAME, currency });

const hasSession = defineState(
  'the player has a game session',
  { playerId, sessionId },
  ({ playerId: player_id, sessionId: session_id }, { arrange }) =>
    arrange(post('games/init', { ...launch, player_id, session_id })),
);
const hasFreeSpins = defineState(
  'the player has free spins',
  { playerId, freespinId, gameUuid },
  ({ playerId: player_id, freespinId: freespin_id, gameUuid: game_uuid }, { arrange }) =>
    arrange(post('freespins/set', { ...spins, player_id, freespin_id, game_uuid })),
);
const hasVoucher = defineState(
  'the player has a voucher',
  { playerId, voucherId },
  async ({ playerId: player_id, voucherId: voucher_id }, { arrange }) => {
    const tables = JSON.parse((await arrange(lobby)).body) as { lobby: { tableId: string }[] };
    const terms = { initial_balance: '10.00', max_winnings: '100.00', valid_until: '4102444800' };
    const table_ids = tables.lobby.map(({ tableId }) => tableId);
    const fields = { player_id, voucher_id, currency, title: 'Chips', ...terms, table_ids };
    await arrange(post('freevouchers/set', fields));
  },
);

export const slotegratorApi: ApiContract = {
  name: 'slotegrator',
  basePath: '/api/index.php/v1',
  states: [wrongCredentials, hasSession, hasFreeSpins, hasVoucher],
  interactions: [
    {
      description: 'a page of games',
      request: get('games', { page: '1' }),
      reply: success({
        items: eachLike({ uuid: gameUuid, name: 'A slot', provider: 'A studio', has_lobby: 0 }),
        _meta: { currentPage: 1, totalCount: like(100), pageCount: like(2) },
      }),
    },
    {
      description: 'a page of games, under the name that the links use',
      request: get('games/index', { page: '2' }),
      reply: success({ items: eachLike({ uuid: gameUuid }), _meta: { currentPage: 2 } }),
    },
    {
      description: 'a launch with the wrong method',
      request: get('games/init'),
      reply: failure(405),
    },
    {
      description: "a live game's tables",
      request: lobby,
      reply: success({ lobby: eachLike({ lobbyData: 'table-1', name: 'Table', isOpen: true }) }),
    },
    {
      description: "the merchant's limits",
      request: get('limits'),
      reply: success(eachLike({ amount: '1000000.00', currency, providers: eachLike('A studio') })),
    },
    {
      description: 'a launch',
      request: post('games/init', launch),
      reply: success({ url: someUrl }),
    },
    {
      description: 'a demo launch',
      request: post('games/init-demo', { game_uuid: gameUuid }),
      reply: success({ url: someUrl }),
    },
    {
      description: 'a launch with a wrong signature',
      given: [wrongCredentials],
      request: post('games/init', launch),
      reply: failure(403),
    },
    {
      description: 'a launch with no session id',
      request: post('games/init', { ...launch, session_id: undefined }),
      reply: failure(422),
    },
    {
      description: 'a notice of a new balance',
      given: [hasSession],
      request: post('balance/notify', { balance: '120.50', session_id: sessionId }),
      reply: success({}),
    },
    {
      description: 'a notice of a tiny balance, with no session',
      request: post('balance/notify', { balance: '1.0E-5' }),
      reply: success({}),
    },
    {
      description: 'a validation with an empty JSON body, before any launch',
      request: { ...post('self-validate', {}), form: undefined, json: {} },
      reply: success({ success: false }),
    },
    {
      description: 'a grant of free spins',
      request: post('freespins/set', spins),
      reply: success({}),
    },
    {
      description: 'a grant of free spins under an id that is taken',
      given: [hasFreeSpins],
      request: post('freespins/set', spins),
      reply: failure(422),
    },
    {
      description: 'a campaign of free spins',
      given: [hasFreeSpins],
      request: get('freespins/get', { freespin_id: freespinId }),
      reply: success({ player_id: playerId, quantity_left: 10, status: 'active', is_canceled: 0 }),
    },
    {
      description: 'an unknown campaign',
      request: get('freespins/get', { freespin_id: freespinId }),
      reply: failure(404),
    },
    {
      description: 'a cancellation of free spins',
      given: [hasFreeSpins],
      request: post('freespins/cancel', { freespin_id: freespinId }),
      reply: success({}),
    },
    {
      description: 'a voucher',
      given: [hasVoucher],
      request: get('freevouchers/get', { voucher_id: voucherId }),
      reply: success({ player_id: playerId, state: 'Active', playable: like(10) }),
    },
  ],
  send: (request, setting) => setting.put(signed(request, setting)),
};
