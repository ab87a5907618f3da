import { expect, test } from 'vitest';
import { GAME, launch, openSoftBet, spins, vouchers } from '../client.js';

const requests = { 'games/init': launch, 'freespins/set': spins, 'freevouchers/set': vouchers };
const playerCountries = { p_1: 'nl' };

test.each([
  ['401 api_key_revoked', 'games/init', { keyRevoked: true }],
  ['502 sg_upstream_error', 'games/init', { upstream: 'down' }],
  ['504 sg_timeout', 'games/init', { upstream: 'slow' }],
  ['403 game_blocked_for_merchant', 'games/init', { blockedGames: [GAME] }],
  ['403 provider_blocked_for_merchant', 'games/init', { blockedProviders: 'PragmaticPlay' }],
  ['403 player_blocked', 'games/init', { blockedPlayers: ['p_1'] }],
  ['403 jurisdiction_blocked', 'games/init', { playerCountries, blockedCountries: ['NL'] }],
  ['403 jurisdiction_blocked', 'games/init', { playerCountries, bonusBuyBlockedCountries: 'NL' }],
  ['403 game_blocked_for_merchant', 'freespins/set', { blockedGames: [GAME] }],
  ['422 bet_above_merchant_cap', 'freespins/set', { maxBetUsd: '0.21' }],
  ['403 freespins_disabled_for_merchant', 'freespins/set', { freeSpins: 'disabled' }],
  ['403 freespins_disabled', 'freespins/set', { freeSpins: 'not-in-tier' }],
  ['403 freevouchers_disabled', 'freevouchers/set', { vouchers: 'not-in-tier' }],
])('%s on %s comes from the config, or from an action', async (outcome, route, account) => {
  const [configured, changed] = [await openSoftBet(account), await openSoftBet()];
  const send = async ({ post }) => (await post(route, requests[route])).outcome;
  await changed.act('configure', account);
  expect(await Promise.all([send(configured), send(changed)])).toEqual([outcome, outcome]);
  await changed.act('configure', { reset: true });
  expect(await send(changed)).toBe('ok');
});

test('a block spares what it does not name', async () => {
  const { post, get } = await openSoftBet({
    playerCountries,
    bonusBuyBlockedCountries: 'NL',
    maxBetUsd: '0.22',
  });
  const [plain] = (await get('games/catalog', { has_bonus_buy: false })).data.items;
  expect((await post('games/init', { ...launch, game_uuid: plain.uuid })).outcome).toBe('ok');
  expect((await post('games/init', { ...launch, player_id: 'p_2' })).outcome).toBe('ok');
  expect((await post('freespins/set', spins)).outcome).toBe('ok');
});

test('an outage upstream spares what SoftBet answers by itself', async () => {
  const { get } = await openSoftBet({ upstream: 'down' });
  const query = { game_uuid: GAME, currency: 'EUR', player_id: 'p_1' };
  for (const route of [
    'games',
    'game-tags',
    'limits',
    'limits/freespin',
    'jackpots',
    'freespins/bets',
    'freespins/get',
  ]) {
    expect((await get(route, query)).error.details.upstream.status).toBe(503);
  }
  for (const route of ['games/catalog', 'categories', 'freespins/campaigns']) {
    expect((await get(route)).outcome).toBe('ok');
  }
});

test("a scenario's changes to the account stay in the scenario", async () => {
  const softbet = await openSoftBet();
  const result = await softbet.play(`
    provider: softbet
    steps:
      - configure: { vouchers: not-in-tier }
      - grant-vouchers: {}
        expect: { outcome: refused, code: freevouchers_disabled, status: failed }
  `);
  expect(result.status).toBe('passed');
  expect((await softbet.post('freevouchers/set', vouchers)).outcome).toBe('ok');
});
