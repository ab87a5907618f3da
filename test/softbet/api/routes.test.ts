import { expect, test } from 'vitest';
import { api } from '../../../simulators/softbet/api/index.js';
import { GAME, launch, openSoftBet, spec } from '../client.js';

const operations = Object.entries(spec.paths).flatMap(([path, item]) =>
  Object.entries(item as object).map(([method, operation]) => ({
    ...operation,
    method: method.toUpperCase(),
    route: path.replace('/api/v1/', ''),
  })),
);

test("the spec has the guide's routes, and each operation has a handler", () => {
  const reads = `system-categories providers games/catalog games game-tags games/lobby limits
    limits/freespin jackpots freespins/bets freespins/get freespins/campaigns freevouchers/get
    freevouchers/campaigns players/{player_id}/self-exclude categories categories/{slug}/games`;
  const writes = `games/init games/init-demo freespins/set freespins/cancel freevouchers/set
    freevouchers/cancel self-validate players/{player_id}/self-exclude`;
  expect(operations.map(({ method, route }) => `${method} ${route}`).sort()).toEqual(
    [
      ...reads.split(/\s+/).map((route) => `GET ${route}`),
      ...writes.split(/\s+/).map((route) => `POST ${route}`),
    ].sort(),
  );
  expect(Object.keys(api.handlers).sort()).toEqual(operations.map((one) => one.operationId).sort());
});

test.each([false, true])(
  "every operation answers the spec's own example (JSON: %s)",
  async (json) => {
    const softbet = await openSoftBet();
    let campaignId;
    for (const { method, route, parameters = [], requestBody } of operations) {
      const given = parameters
        .map((one) => (one.$ref ? spec.components.parameters[one.$ref.split('/').pop()] : one))
        .filter((one) => 'example' in one);
      const fields = {
        ...Object.fromEntries(
          given.filter((one) => one.in === 'query').map((one) => [one.name, one.example]),
        ),
        ...requestBody?.content['application/x-www-form-urlencoded'].example,
        ...(route.endsWith('cancel') && { campaign_id: campaignId }),
      };
      const path = route.replace(
        /\{(\w+)\}/,
        (_, name) => given.find((one) => one.name === name).example,
      );
      const { outcome, data } = await softbet.call(method, path, fields, { json });
      expect(`${route} ${outcome}`).toBe(`${route} ok`);
      campaignId = data.campaign?.id ?? campaignId;
    }
  },
);

test.each([
  'category=slots&sort=newest&per_page=24',
  'has_bonus_buy=true&sort=newest&per_page=24',
  'provider=PragmaticPlay&sort=name&per_page=60&page=1',
  'is_mobile=true&category=slots',
  'category=slots&sort=newest',
])("the guide's query %s fills its page", async (text) => {
  const query = Object.fromEntries(new URLSearchParams(text));
  const { data } = await (await openSoftBet()).get('games/catalog', query);
  expect(data.items).toHaveLength(Number(query.per_page ?? 60));
});

test("the guide's other requests work", async () => {
  const { post, get } = await openSoftBet();
  const grant = {
    player_id: 'p_42',
    player_name: 'Alice',
    game_uuid: GAME,
    currency: 'EUR',
    freespins_count: 50,
    valid_until: '2099-06-27T23:59:00Z',
    name: 'weekend-promo',
  };
  const byForm = await post('freespins/set', { ...grant, freespin_bet: '0.40' });
  const byJson = await post('freespins/set', { ...grant, freespin_bet: 0.4 }, { json: true });
  for (const { data } of [byForm, byJson]) {
    expect(data.campaign).toMatchObject({ ...grant, freespin_bet: 0.4, status: 'active' });
  }
  const voucher = { player_id: 'p_12345', currency: 'EUR', voucher_count: 1, name: 'welcome' };
  const exclude = 'players/PLAYER_42/self-exclude';
  const reason = { reason: 'player request' };
  const replies = [
    await post('self-validate'),
    await post('games/init', { ...launch, game_uuid: '954eb970119c67043bd42b6a8d7c9b6534a352e4' }),
    await post('games/init-demo', { game_uuid: GAME, player_name: 'Guest' }),
    await post(
      'freespins/cancel',
      { sg_freespin_id: byForm.data.campaign.sg_freespin_id },
      { json: true },
    ),
    await get('freespins/campaigns', { status: 'active', player_id: '', game_uuid: '' }),
    await post('freevouchers/set', { ...voucher, voucher_amount: '5.00' }),
    await post(exclude, reason, { body: 'reason=player request' }),
    await post(exclude, { days: 30, ...reason }, { body: 'days=30&reason=player request' }),
  ];
  expect(replies.map(({ outcome }) => outcome)).toEqual(replies.map(() => 'ok'));
});

test("a malformed or oversized request gets SoftBet's own error, and changes nothing", async () => {
  const { post, get } = await openSoftBet();
  const send = async (body, json = true) =>
    (await post('freevouchers/set', {}, { body, json })).outcome;
  expect(await send('{"player_id":')).toBe('400 invalid_body');
  expect(await send('[]')).toBe('400 invalid_body');
  expect(await send('['.repeat(50_000))).toBe('400 invalid_body');
  expect(await send('{"player_id":{"a":1}}')).toBe('422 invalid_input');
  expect(await send(Array.from({ length: 300 }, (_, at) => `f${at}=1`).join('&'), false)).toBe(
    '400 invalid_body',
  );
  expect(await send(`name=${'x'.repeat(1_100_000)}`, false)).toBe('413 payload_too_large');
  expect((await get('no-such-route')).outcome).toBe('404 not_found');
  expect((await get('freevouchers/campaigns')).data.count).toBe(0);
});
