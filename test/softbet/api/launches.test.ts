import { expect, test } from 'vitest';
import { redeemLaunchToken } from '../../../simulators/casino/launch-links.js';
import { DAY_MS, GAME, launch, MINUTE_MS, openSoftBet } from '../client.js';

const tokenOf = ({ data }) => data.url.split('/').pop();

test('a launch URL opens its game once, and its session is the one that calls the wallet', async () => {
  const { post, sandbox, act, journal } = await openSoftBet();
  const reply = await post('games/init', {
    ...launch,
    return_url: 'https://casino.test/',
    language: 'es',
  });
  const visits = await Promise.all([1, 2].map(() => redeemLaunchToken(sandbox, tokenOf(reply))));
  const player = { id: 'p_1', sessionId: reply.data.session_id };
  expect(visits).toMatchObject([
    {
      state: 'opened',
      game: { gameUuid: GAME, player, returnUrl: 'https://casino.test/', language: 'es' },
    },
    { state: 'used' },
  ]);
  expect(await redeemLaunchToken(sandbox, 'none')).toEqual({ state: 'unknown' });
  await act('balance');
  expect((await journal()).at(-1)!.request!.body).toContain(`session_id=${player.sessionId}`);
});

test('a launch URL expires after five minutes', async () => {
  const { post, sandbox, advance } = await openSoftBet();
  const [early, late] = [await post('games/init', launch), await post('games/init', launch)];
  await advance(4 * MINUTE_MS);
  expect((await redeemLaunchToken(sandbox, tokenOf(early))).state).toBe('opened');
  await advance(MINUTE_MS);
  expect((await redeemLaunchToken(sandbox, tokenOf(late))).state).toBe('expired');
});

test('a demo has no player, even if one is sent', async () => {
  const { post, sandbox } = await openSoftBet();
  const visit = await redeemLaunchToken(sandbox, tokenOf(await post('games/init-demo', launch)));
  expect(visit).toEqual({
    state: 'opened',
    game: { provider: 'softbet', gameUuid: GAME, currency: 'EUR', playerName: 'One' },
  });
});

test("only a game with a lobby opens one, in the player's last currency", async () => {
  const { get, post, sandbox } = await openSoftBet();
  const [live] = (await get('games/catalog', { category: 'live' })).data.items;
  await post('games/init', { ...launch, currency: 'JPY' });
  const lobby = await get('games/lobby', {
    game_uuid: live.uuid,
    player_id: 'p_1',
    language: 'en',
  });
  expect(await redeemLaunchToken(sandbox, tokenOf(lobby))).toMatchObject({
    game: { currency: 'JPY' },
  });
  expect((await get('games/lobby', launch)).outcome).toBe('502 sg_upstream_error');
});

test('a launch needs a name and a known game', async () => {
  const { post } = await openSoftBet({ gameUuids: ['007'] });
  const outcome = async (changes) => (await post('games/init', { ...launch, ...changes })).outcome;
  expect(await outcome({ player_name: '' })).toBe('422 invalid_input');
  expect(await outcome({ player_name: 'n'.repeat(81) })).toBe('422 invalid_input');
  expect(await outcome({ game_uuid: '7' })).toBe('422 invalid_game_uuid');
  expect(await outcome({ game_uuid: '007' })).toBe('ok');
});

test('a self-exclusion stops launches until it ends, and a repeat does not extend it', async () => {
  const { post, get, advance } = await openSoftBet();
  const player = { ...launch, player_id: 'a/b é' };
  const route = `players/${encodeURIComponent(player.player_id)}/self-exclude`;
  const { data } = await post(route, { days: 30 });
  expect(Math.round((Date.parse(data.excluded_until) - Date.now()) / DAY_MS)).toBe(30);
  await advance(10 * DAY_MS);
  expect((await post(route, { days: 30 })).data).toEqual({ ...data, deduped: true });
  expect((await post(route, { days: 1 })).data).toEqual({ ...data, deduped: false });
  expect((await get(route)).data).toEqual({ excluded: true, excluded_until: data.excluded_until });
  expect((await post('games/init', player)).outcome).toBe('403 player_self_excluded');
  expect((await post('games/init', launch)).outcome).toBe('ok');
  await advance(20 * DAY_MS);
  expect((await get(route)).data).toEqual({ excluded: false });
  expect((await post('games/init', player)).outcome).toBe('ok');
  expect((await post(route, { days: 30 })).data.deduped).toBe(false);
});

test('an exclusion without days lasts until it is lifted', async () => {
  const { post, act, advance } = await openSoftBet();
  const route = 'players/p_1/self-exclude';
  expect((await post(route, { days: 0 })).outcome).toBe('422 invalid_input');
  expect((await post(`players/${'p'.repeat(256)}/self-exclude`)).outcome).toBe('422 invalid_input');
  await act('self-exclude');
  await advance(3000 * DAY_MS);
  expect((await post(route)).data).toEqual({ excluded: true, excluded_until: null, deduped: true });
  await act('lift-exclusion');
  expect((await post('games/init', launch)).outcome).toBe('ok');
});

test('a currency has to exist, or have a rate', async () => {
  const { get, post } = await openSoftBet({ usdRates: { DOGE: '0.1' } });
  const unknown = { ...launch, currency: 'ZZZ' };
  for (const route of ['games/init', 'games/init-demo']) {
    const { outcome, error } = await post(route, unknown);
    expect([outcome, error.details]).toEqual(['422 invalid_input', { field: 'currency' }]);
  }
  expect((await get('limits', unknown)).outcome).toBe('502 sg_upstream_error');
  expect((await post('games/init', { ...launch, currency: 'DOGE' })).outcome).toBe('ok');
});

test('a null in JSON is an absent field, whether it is signed as text or left out', async () => {
  const { post } = await openSoftBet();
  const fields = { ...launch, return_url: null, device: null };
  const body = JSON.stringify(fields);
  for (const signed of [fields, launch]) {
    expect((await post('games/init', signed, { json: true, body })).outcome).toBe('ok');
  }
  const nameless = await post('games/init', { ...launch, player_name: null }, { json: true });
  expect(nameless.error.details).toEqual({ field: 'player_name' });
});
