import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Catalogue } from '../../../simulators/casino/catalogue/catalogue.js';
import { redeemLaunchToken } from '../../../simulators/casino/launch-links.js';
import { api } from '../../../simulators/slotegrator/api/index.js';
import { apiSpec } from '../../../simulators/slotegrator/specs.js';
import * as state from '../../../simulators/slotegrator/state.js';
import { advance } from '../../../src/core/sandbox/run-timers.js';
import { game_uuid, openSlotegrator, sentIn, succeeded } from '../client.js';

const HOUR_MS = 3_600_000;
const inHours = (hours) => String(Math.floor((Date.now() + hours * HOUR_MS) / 1000));
const statusOf = async (reply) => (await reply).status;

async function findLiveGame(call) {
  for (let page = 1; ; page++) {
    const { items } = (await call('listGames', { page: String(page) })).body;
    expect(items).not.toEqual([]);
    const live = items.find((game) => game.has_lobby === 1);
    if (live) return live.uuid;
  }
}

describe('authentication', () => {
  test.for([
    [{ 'X-Merchant-Id': 'somebody' }, /X-Merchant-Id is not known/],
    [{ 'X-Nonce': '' }, /X-Nonce is missing/],
    [{ 'X-Timestamp': inHours(-0.05) }, /s behind.*within 30/],
    [{ 'X-Timestamp': inHours(1) }, /s ahead/],
    [{ 'X-Timestamp': 'now' }, /Unix seconds/],
    [{ 'X-Timestamp': `${Date.now()}` }, /in milliseconds/],
    [{ 'X-Sign': '' }, /X-Sign is missing/],
  ] as const)('a call with %j is forbidden, and is a finding', async ([headers, message]) => {
    const { call, journal } = await openSlotegrator();
    const { body } = await call('listJackpots', {}, headers);
    expect(body).toEqual({
      name: 'Forbidden',
      message: expect.stringMatching(message),
      code: 0,
      status: 403,
    });
    expect((await journal())[0]!.findings).toMatchObject([{ rule: 'slotegrator/request-signed' }]);
  });

  test('a wrong signature is a finding that shows the string to sign, and changes nothing', async () => {
    const { call, journal, sandbox } = await openSlotegrator();
    const fields = {
      game_uuid,
      player_id: 'a b~',
      player_name: 'A',
      currency: 'EUR',
      session_id: 's',
    };
    const { body } = await call('launchGame', fields, { 'X-Sign': '0'.repeat(40) });
    expect(body.message).toContain('&player_id=a+b%7E&');
    expect((await journal())[0]!.findings).toMatchObject([{ rule: 'slotegrator/request-signed' }]);
    expect(await sandbox.root.transact((tx) => tx.records.list(state.sessions))).toEqual([]);
  });
});

test.for([
  ['/games/init', { 'Content-Type': 'application/json' }, '{"a":1}', 415],
  ['/games/init', {}, new URLSearchParams({ a: 'x'.repeat(2 ** 20) }), 413],
  ['/games/init', {}, new URLSearchParams({ [`a${'[0]'.repeat(10_000)}`]: '1' }), 403],
  ['/nothing', {}, '', 404],
] as const)(
  'malformed request %# is refused in the shape of its errors',
  async ([path, headers, body, status]) => {
    const { url } = await openSlotegrator();
    const response = await fetch(`${url}/api/index.php/v1${path}`, {
      method: 'POST',
      headers,
      body,
    });
    const error = await response.json();
    expect(error).toMatchObject({ status });
    expect(apiSpec.checkSchema('Error', error)).toBeUndefined();
  },
);

describe('the catalogue', () => {
  test('pages hold at most 50 games, and say so in the body and the headers', async () => {
    const { call } = await openSlotegrator();
    const { body, headers } = await call('listGames', { page: '2', 'per-page': '500' });
    expect(body.items).toHaveLength(50);
    expect(body._meta).toEqual({ totalCount: 5000, pageCount: 100, currentPage: 2, perPage: 50 });
    expect(headers.get('X-Pagination-Total-Count')).toBe('5000');
    expect(headers.get('X-Pagination-Current-Page')).toBe('2');
    expect(headers.get('Link')).toContain(`<${body._links.next.href}>; rel=next`);
    expect((await call('listGames', { page: '100' })).body._links.next).toBeUndefined();
    expect(await statusOf(call('listGames', { page: '0' }))).toBe(422);
  });

  test('expand adds what it names, and pictures are served', async () => {
    const { call } = await openSlotegrator();
    const [plain] = (await call('listGames')).body.items;
    const [full] = (await call('listGames', { expand: 'tags,parameters,images,related_games' }))
      .body.items;
    expect(Object.keys(full)).toEqual([
      ...Object.keys(plain),
      'tags',
      'parameters',
      'images',
      'related_games',
    ]);
    expect((await fetch(full.image)).headers.get('content-type')).toBe('image/svg+xml');
    const tags = (await call('listGameTags', { expand: 'category' })).body.items;
    expect(tags).toContainEqual({ ...full.tags[0], category: expect.any(Object) });
  });

  test('/games/index is the same route, and the links use it', async () => {
    const { call } = await openSlotegrator();
    const { body } = await call('listGames');
    expect(body._links.next.href).toContain('/games/index?page=2');
    expect((await call('listGamesIndex')).body).toEqual(body);
  });

  test('with gamesPerSecond, a client that does not pause gets 429 under either name', async () => {
    const { call } = await openSlotegrator({ config: { slotegrator: { gamesPerSecond: 1 } } });
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    expect(await statusOf(call('listGames'))).toBe(200);
    const { body, headers } = await call('listGamesIndex');
    expect([body.name, headers.get('Retry-After')]).toEqual(['Too Many Requests', '1']);
    expect(await statusOf(call('listGameTags'))).toBe(200);
    vi.advanceTimersByTime(1000);
    expect(await statusOf(call('listGames'))).toBe(200);
  });

  test('each rare documented shape occurs', async () => {
    const { call } = await openSlotegrator();
    const { games } = await new Catalogue(1).index();
    const about = (form) => ({
      game_uuid: games.find(({ rareForm }) => rareForm === form)!.uuid,
      currency: 'EUR',
    });
    const { items } = (await call('listGames')).body;
    const fullDay = items.filter((game) => game.freespin_valid_until_full_day === 1);
    expect(new Set(fullDay.map((game) => game.has_freespins))).toEqual(new Set([1]));
    const { bets } = (await call('listFreespinBets', about('named-line-bets'))).body;
    expect(bets.map((bet) => bet.bet_per_line)).toEqual(['min', 'mid', 'max']);
    const { lobby } = (await call('getLobby', about('single-table-limit'))).body;
    expect(lobby[0].limits).toEqual({ currency: 'EUR', min: 0.5, max: 500 });
    expect((await call('listJackpots')).body.map(({ name }) => name)).toContain(null);
  });

  test('jackpots grow on the clock', async () => {
    const { call, sandbox } = await openSlotegrator();
    const before = (await call('listJackpots')).body;
    await advance(sandbox.root, 60_000);
    expect((await call('listJackpots')).body[0].amount).not.toBe(before[0].amount);
  });
});

describe('launching', () => {
  test("callbacks go out under the operator's session, and the URL opens once", async () => {
    const { launch, act, journal, sandbox } = await openSlotegrator();
    const token = (await launch({ return_url: 'https://casino.example/?a=1&b' })).body.url
      .split('/')
      .at(-1);
    await act('bet', { amount: '1' });
    expect(sentIn(await journal())).toMatchObject([{ session_id: 'session-1', game_uuid }]);
    expect(await redeemLaunchToken(sandbox, token)).toMatchObject({
      game: { returnUrl: 'https://casino.example/?a=1&b', player: { sessionId: 'session-1' } },
    });
    expect(await redeemLaunchToken(sandbox, token)).toEqual({ state: 'used' });
  });

  test('a demo has no player', async () => {
    const { call, sandbox } = await openSlotegrator();
    const { url } = (await call('launchDemo', { game_uuid, device: 'mobile' })).body;
    expect(await redeemLaunchToken(sandbox, url.split('/').at(-1))).toEqual({
      state: 'opened',
      game: { provider: 'slotegrator', gameUuid: game_uuid, currency: 'EUR', device: 'mobile' },
    });
  });

  test("an unknown game or table, a bad field and another player's session are refused", async () => {
    const { launch } = await openSlotegrator();
    expect(await statusOf(launch())).toBe(200);
    expect(await statusOf(launch({ game_uuid: 'nothing' }))).toBe(404);
    expect(await statusOf(launch({ lobby_data: 'nothing' }))).toBe(422);
    expect((await launch({ currency: 'euro' })).body.message).toMatch(/^currency/);
    expect(await statusOf(launch({ player_id: 'p_2' }))).toBe(422);
  });

  test('a balance notice is kept for its session, and an unknown session is an HTTP 500', async () => {
    const { launch, call, sandbox } = await openSlotegrator();
    const notice = { session_id: 'session-1', balance: '12.50' };
    expect(await statusOf(call('notifyBalance', notice))).toBe(500);
    await launch();
    await call('notifyBalance', notice);
    expect(await sandbox.root.transact((tx) => tx.records.list(state.notices))).toEqual([
      { sessionId: 'session-1', balance: '12.50' },
    ]);
  });

  test('a balance notice takes any double, and needs no session', async () => {
    const { call } = await openSlotegrator();
    for (const balance of ['0.30000000000000004', '1.0E-5', '1e+21', '-3']) {
      expect(await statusOf(call('notifyBalance', { balance })), balance).toBe(200);
    }
    expect(await statusOf(call('notifyBalance', { balance: '1', session_id: '' }))).toBe(200);
    expect(await statusOf(call('notifyBalance', { balance: '1,5' }))).toBe(422);
  });

  test('a currency has to exist, or be in the config', async () => {
    const config = { slotegrator: { allowances: { DOGE: '1' } } };
    const { launch, call } = await openSlotegrator({ config });
    expect(await statusOf(launch({ currency: 'ZZZ' }))).toBe(422);
    expect(await statusOf(call('listFreespinBets', { game_uuid, currency: 'ZZZ' }))).toBe(422);
    for (const currency of ['KWD', 'BTC', 'DOGE']) {
      expect(await statusOf(launch({ currency })), currency).toBe(200);
    }
  });

  test('the allowance falls by each stake that is accepted, once', async () => {
    const { call, act } = await openSlotegrator({
      config: { slotegrator: { allowances: { EUR: '50' } } },
    });
    await act('resend', { of: (await act('bet', { amount: '7.50' })).id });
    await act('bet', { amount: '5000' });
    expect((await call('listLimits')).body).toMatchObject([{ amount: '42.50', currency: 'EUR' }]);
  });
});

describe('free spins', () => {
  const grant = (fields = {}) => ({
    player_id: 'p_1',
    player_name: 'P',
    currency: 'EUR',
    game_uuid,
    quantity: '2',
    freespin_id: 'f1',
    valid_from: inHours(-1),
    valid_until: inHours(2),
    ...fields,
  });
  const named = { freespin_id: 'f1' };
  const total = { total_bet_id: '1' };

  test('a campaign is granted, played to its end and read back', async () => {
    const { call, act, journal } = await openSlotegrator();
    const { bets, denominations } = (await call('listFreespinBets', { game_uuid, currency: 'EUR' }))
      .body;
    await call(
      'setFreespins',
      grant({ bet_id: bets[0].bet_id, denomination: `${denominations[0]}0000000000000004` }),
    );
    await act('free-spin', { win: '1.10' });
    expect(await act('free-spin', { of: 'f1', win: '2.20' })).toMatchObject({
      balance: '1003.30',
      left: 0,
    });
    expect(await act('free-spin')).toMatchObject({ code: 'finished', sent: false, left: 0 });

    expect(sentIn(await journal())).toMatchObject([
      { action: 'bet', amount: '0.00', type: 'freespin', ...named, quantity: '1', game_uuid },
      { action: 'win', amount: '1.10', type: 'freespin', ...named, quantity: '1' },
      { action: 'bet', quantity: '0' },
      { action: 'win', quantity: '0' },
    ]);
    expect((await call('getFreespins', named)).body).toMatchObject({
      status: 'finished',
      quantity: 2,
      quantity_left: 0,
      total_win: 3.3,
      denomination: 0.02,
      bet_id: 1,
    });
    expect((await call('listFreespinLimits')).body[0].quantity).toBe(999_998);
    expect(await statusOf(call('cancelFreespins', named))).toBe(422);
  });

  test('a spin that the wallet turns down is not spent', async () => {
    const { call, act } = await openSlotegrator({ defect: 'zero-refused' });
    await call('setFreespins', grant(total));
    expect(await act('free-spin')).toMatchObject({ outcome: 'refused' });
    expect((await call('getFreespins', named)).body.quantity_left).toBe(2);
  });

  test('a campaign starts and expires on the clock', async () => {
    const { call, sandbox } = await openSlotegrator();
    await call('setFreespins', grant({ ...total, valid_from: inHours(0.5) }));
    for (const status of ['pending', 'active', 'expired']) {
      expect((await call('getFreespins', named)).body.status).toBe(status);
      await advance(sandbox.root, 1.1 * HOUR_MS);
    }
  });

  test('a cancelled campaign cannot be played', async () => {
    const { call, act } = await openSlotegrator();
    await call('setFreespins', grant(total));
    await call('cancelFreespins', named);
    expect((await call('getFreespins', named)).body).toMatchObject({ is_canceled: 1 });
    expect(await act('free-spin')).toMatchObject({ code: 'canceled', sent: false, left: 2 });
  });

  test('a grant that is wrong is refused, and uses no allowance', async () => {
    const { call } = await openSlotegrator({ config: { slotegrator: { freeSpinAllowance: '5' } } });
    await call('setFreespins', grant(total));
    for (const wrong of [
      {},
      { bet_id: '1' },
      { bet_id: '1', denomination: '0.03' },
      { total_bet_id: '99' },
      { ...total, quantity: '4' },
      { ...total, quantity: '0' },
      { ...total, valid_until: inHours(-0.5) },
      { ...total, ...named },
    ]) {
      expect(await statusOf(call('setFreespins', grant({ freespin_id: 'f2', ...wrong })))).toBe(
        422,
      );
    }
    expect(await statusOf(call('getFreespins', { freespin_id: 'f2' }))).toBe(404);
    expect((await call('listFreespinLimits')).body[0].quantity).toBe(3);
  });
});

test('vouchers are granted on the tables of a lobby, then played, cancelled or left to expire', async () => {
  const { call, act, launch, sandbox } = await openSlotegrator();
  const live = await findLiveGame(call);
  const { lobby } = (await call('getLobby', { game_uuid: live, currency: 'EUR' })).body;
  expect(await statusOf(launch({ game_uuid: live, lobby_data: lobby[0].lobbyData }))).toBe(200);
  // Twelve, so that a flat sort would sign them wrongly.
  const tables = Array.from({ length: 12 }, (_, at) => [`table_ids[${at}]`, lobby[at % 3].tableId]);
  const grant = (voucher_id, fields = {}) =>
    call('setVoucher', {
      player_id: 'p_1',
      title: 'Chips',
      currency: 'EUR',
      voucher_id,
      valid_until: inHours(1),
      initial_balance: '10',
      max_winnings: '50',
      ...Object.fromEntries(tables),
      ...fields,
    });
  const read = async (voucher_id) => (await call('getVoucher', { voucher_id })).body;
  for (const id of ['played', 'cancelled', 'left']) expect(await statusOf(grant(id))).toBe(200);
  for (const wrong of [
    { 'table_ids[0]': 'x' },
    { title: 'x'.repeat(41) },
    { voucher_id: 'left' },
  ]) {
    expect(await statusOf(grant('wrong', wrong))).toBe(422);
  }

  expect(await act('use-voucher', { of: 'played', win: '80' })).toMatchObject({
    balance: '1050.00',
  });
  await call('cancelVoucher', { voucher_id: 'cancelled', reason: 'Forfeited' });
  expect(await read('left')).toMatchObject({ state: 'Active', playable: 10 });
  await advance(sandbox.root, 2 * HOUR_MS);
  expect(await read('played')).toMatchObject({ state: 'Finished', playable: 0, winnings: 50 });
  expect(await read('cancelled')).toMatchObject({ state: 'Forfeited' });
  expect(await read('left')).toMatchObject({ state: 'Expired' });
  expect(await statusOf(call('cancelVoucher', { voucher_id: 'left', reason: 'Canceled' }))).toBe(
    422,
  );
  expect(await read('wrong')).toMatchObject({ status: 404 });
});

test('/self-validate needs a launch in the last 15 minutes', async () => {
  const { call, launch, sandbox } = await openSlotegrator();
  const unlaunched = { success: false, log: [expect.stringContaining('/games/init')] };
  expect((await call('selfValidate')).body).toEqual(unlaunched);
  await launch();
  await advance(sandbox.root, 16 * 60_000);
  expect((await call('selfValidate')).body).toEqual(unlaunched);
});

test.for(['{}', '[]', 'null'])('self-validation takes the JSON body %s', async (json) => {
  const { call } = await openSlotegrator();
  expect(await call('selfValidate', {}, {}, json)).toMatchObject({
    status: 200,
    body: { success: false },
  });
});

test('every operation has a handler, every handler an operation, and each was exercised above', () => {
  const operations = [...apiSpec.operations.keys()].sort();
  expect(Object.keys(api.handlers).sort()).toEqual(operations);
  expect([...succeeded].sort()).toEqual(operations);
});
