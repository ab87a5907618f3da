import { describe, expect, test } from 'vitest';
import { findingsOf, skippedIn } from '../../support/play-suite.js';
import { DAY_MS, GAME, MINUTE_MS, openSoftBet, spins, vouchers } from '../client.js';

const inDays = (days) => new Date(Date.now() + days * DAY_MS).toISOString();

describe.each([
  {
    path: 'freespins',
    fields: spins,
    play: 'free-spin',
    upstreamId: 'sg_freespin_id',
    sent: ['bet', 'win'],
    half: { quantity_left: 1, total_win: 1.5 },
  },
  {
    path: 'freevouchers',
    fields: vouchers,
    play: 'use-voucher',
    upstreamId: 'sg_voucher_id',
    sent: ['win'],
    half: { playable: 5, winnings: 1.5 },
  },
])('$path', ({ path, fields, play, upstreamId, sent, half }) => {
  async function start() {
    const softbet = await openSoftBet();
    const list = async (query = {}) => (await softbet.get(`${path}/campaigns`, query)).data.items;
    return {
      ...softbet,
      list,
      grant: async (changes = {}) =>
        (await softbet.post(`${path}/set`, { ...fields, ...changes })).data?.campaign,
      reconcile: async () => (await softbet.get(`${path}/get`, { player_id: 'p_1' })).data,
      cancel: (naming) => softbet.post(`${path}/cancel`, naming),
      statuses: async () => (await list()).map(({ status }) => status),
    };
  }

  test('play uses a campaign up, pays the wallet, and reconciling shows it', async () => {
    const { grant, act, reconcile, journal } = await start();
    await grant();
    const before = Number((await act('balance')).balance);
    expect(await act(play, { win: '1.50' })).toMatchObject({
      outcome: 'accepted',
      balance: (before + 1.5).toFixed(2),
    });
    expect((await journal()).slice(2).map(({ operation }) => operation)).toEqual(sent);
    expect((await reconcile()).sg_payload.items).toMatchObject([half]);
    const last = await Promise.all([act(play), act(play)]);
    expect(last).toMatchObject([{ outcome: 'accepted' }, { outcome: 'refused', code: 'consumed' }]);
    expect(await reconcile()).toMatchObject({
      sg_payload: { items: [] },
      campaigns: [{ status: 'consumed' }],
    });
  });

  test('the worker finds what was used up or has expired within a quarter of an hour', async () => {
    const { grant, act, advance, statuses } = await start();
    const expiring = await grant({ valid_until: inDays(1) });
    await grant();
    await act(play);
    await act(play);
    await advance(15 * MINUTE_MS);
    await expect.poll(statuses).toEqual(['consumed', 'active']);
    await advance(DAY_MS);
    await expect.poll(statuses).toEqual(['consumed', 'expired']);
    expect(await act(play, { of: expiring.id })).toMatchObject({
      outcome: 'refused',
      code: 'expired',
    });
  });

  test('a campaign is cancelled by either id, and one that has ended is left alone', async () => {
    const { grant, cancel, act, statuses } = await start();
    const [first, second, used] = [await grant(), await grant(), await grant()];
    await act(play);
    await act(play);
    const cancelled = { campaign: { ...first, status: 'cancelled' } };
    expect((await cancel({ campaign_id: first.id })).data).toEqual(cancelled);
    expect((await cancel({ campaign_id: first.id })).data).toEqual(cancelled);
    await cancel({ [upstreamId]: second[upstreamId] });
    await cancel({ campaign_id: used.id });
    expect(await statuses()).toEqual(['consumed', 'cancelled', 'cancelled']);
    expect((await cancel({})).outcome).toBe('422 invalid_input');
    expect((await cancel({ [upstreamId]: first.id })).outcome).toBe('404 not_found');
  });

  test('the cursor visits each campaign once, though they were granted together', async () => {
    const { grant, list } = await start();
    const granted = await Promise.all(
      Array.from({ length: 12 }, (_, at) => grant({ player_id: `p_${at % 2}` })),
    );
    const seen: string[] = [];
    for (let page = await list({ limit: 5 }); page.length > 0;) {
      seen.push(...page.map(({ id }) => id));
      page = await list({ limit: 5, before: page.at(-1).created_at });
    }
    expect(seen.sort()).toEqual(granted.map(({ id }) => id).sort());
    expect(await list({ player_id: 'p_0' })).toHaveLength(6);
    expect(await list({ status: 'expired' })).toEqual([]);
  });

  test('a grant that is refused upstream leaves a failed campaign', async () => {
    const { grant, list, act } = await start();
    await grant({ currency: 'ZZZ' });
    await grant({ valid_until: inDays(-1) });
    await act('configure', { upstream: 'down' });
    await grant();
    const failed = { [upstreamId]: null, sg_raw: { error: { code: 'sg_upstream_error' } } };
    expect(await list({ status: 'failed' })).toMatchObject([failed, failed, failed]);
  });

  test('playing with no campaign says to grant one', async () => {
    await expect((await start()).act(play)).rejects.toThrow('Grant some first');
  });
});

test('free spins take only the strict form of valid_until, and bad input leaves nothing', async () => {
  const { post, get } = await openSoftBet();
  for (const valid_until of [
    '2099-06-30 23:59:00Z',
    '2099-06-30T23:59:00',
    '2099-06-30T23:59:00+00:00',
    '2099-06-30',
    '4086547140',
    '2099-02-30T00:00:00Z',
    '2099-13-01T00:00:00Z',
  ]) {
    const { outcome, error } = await post('freespins/set', { ...spins, valid_until });
    expect([outcome, error.message]).toEqual(['422 invalid_input', 'Invalid datetime']);
  }
  for (const bad of [
    { freespins_count: 0 },
    { freespins_count: 10_001 },
    { freespin_bet: '0' },
    { freespin_bet: '-1' },
    { freespin_bet: '0,20' },
    { freespin_bet: '0.201' },
    { freespin_bet: '1e-30' },
  ]) {
    expect((await post('freespins/set', { ...spins, ...bad })).outcome).toBe('422 invalid_input');
  }
  expect((await post('freespins/set', { ...spins, game_uuid: 'none' })).outcome).toBe(
    '422 invalid_game_uuid',
  );
  expect((await get('freespins/campaigns')).data.count).toBe(0);
  const valid_until = '2099-06-30T23:59:00.250Z';
  expect((await post('freespins/set', { ...spins, valid_until })).data.campaign).toMatchObject({
    valid_until,
  });
});

test('vouchers take any ISO 8601 time, need no amount, and are not free spins', async () => {
  const { post, get } = await openSoftBet();
  for (const valid_until of ['2099-06-30', '2099-06-30T00:00', '2099-06-30T02:00:00+02:00']) {
    const { campaign } = (
      await post('freevouchers/set', { player_id: 'p_1', currency: 'EUR', valid_until })
    ).data;
    expect(campaign).toMatchObject({
      valid_until: '2099-06-30T00:00:00Z',
      voucher_count: 1,
      voucher_amount: 5,
    });
    expect((await post('freespins/cancel', { campaign_id: campaign.id })).outcome).toBe(
      '404 not_found',
    );
  }
  expect((await get('freespins/campaigns')).data.count).toBe(0);
});

test('free spins are granted at each listed stake, and at no other', async () => {
  const { post, get } = await openSoftBet();
  for (const currency of ['EUR', 'JPY', 'BTC']) {
    for (const { amount } of (await get('freespins/bets', { game_uuid: GAME, currency })).data
      .total_bets) {
      const { data } = await post(
        'freespins/set',
        { ...spins, currency, freespin_bet: amount },
        { json: true },
      );
      expect(data.campaign.freespin_bet).toBe(amount);
    }
  }
  const [{ uuid }] = (await get('games/catalog', { is_freespins: false })).data.items;
  for (const bad of [{ freespin_bet: '0.21' }, { game_uuid: uuid }]) {
    expect((await post('freespins/set', { ...spins, ...bad })).outcome).toBe(
      '502 sg_upstream_error',
    );
  }
  expect((await get('freespins/campaigns', { game_uuid: uuid })).data.items).toMatchObject([
    { status: 'failed' },
  ]);
});

test('a spin whose bet is lost is not spent, and one that the gateway heals is', async () => {
  const lost = await (
    await openSoftBet()
  ).play(`
    provider: softbet
    steps:
      - grant-free-spins: {}
      - inject: { fault: drop-request, operation: bet }
      - free-spin: { win: 9.00 }
        expect: { outcome: failed, left: 1 }
      - free-spin: { win: 2.00 }
      - expect: { cash: 102.00 }
  `);
  expect(lost.status).toBe('passed');
  const { act } = await openSoftBet({}, { defect: 'zero-refused' });
  await act('grant-free-spins');
  expect(await act('free-spin', { win: '2.00' })).toMatchObject({ outcome: 'accepted', left: 0 });
});

const scenarios = ['free-spins', 'free-spins-ended', 'vouchers'].map((name) => `softbet/${name}`);

test.each([true, false])(
  'the campaign scenarios pass a correct wallet (hooks: %s)',
  async (hooks) => {
    const report = await (await openSoftBet({}, { hooks })).playSuite(scenarios);
    expect([findingsOf(report), skippedIn(report)]).toEqual([[], []]);
  },
);

test('the campaign scenarios are skipped on an account without the features', async () => {
  const softbet = await openSoftBet({ freeSpins: 'disabled', vouchers: 'not-in-tier' });
  const report = await softbet.playSuite(scenarios);
  expect([findingsOf(report), skippedIn(report).sort()]).toEqual([[], scenarios]);
});
