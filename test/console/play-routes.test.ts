import { get as httpGet } from 'node:http';
import { describe, expect, test } from 'vitest';
import { issueLaunchUrl } from '../../simulators/casino/launch-links.js';
import { p1 } from '../service/staging.js';
import { startConsoleRig } from './console-rig.js';

/** Opens a link as its page would, and gives the way to make moves. */
async function open(url) {
  const [, escaped = ''] = /data-opening="(.*?)"/.exec(await (await fetch(url)).text()) ?? [];
  const opening = JSON.parse(escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)));
  const move = async (name, more = {}, route = opening.kind) => {
    const body = JSON.stringify({ pass: opening.pass, move: name, stake: '1.00', ...more });
    const response = await fetch(new URL(route, url), { method: 'POST', body });
    return { status: response.status, ...((await response.json()) as typeof opening) };
  };
  return { ...opening, move };
}

const labels = ({ calls }) => calls.map(({ label }) => label);

describe.each(['softbet', 'slotegrator'])('the %s slot', (provider) => {
  test('forces a loss, a refund, a win and a duplicate', async () => {
    const { link, cash, get, own } = await startConsoleRig();
    const { move } = await open(await link(provider));
    expect(await move('spin', { force: 'loss' })).toMatchObject({ won: '0.00', balance: '999.00' });
    const refunded = await move('spin', { force: 'refund' });
    expect([labels(refunded), refunded.balance]).toEqual([['Bet', 'Refund'], '999.00']);
    const { won } = await move('spin', { force: 'win' });
    expect(['2.00', '5.00', '20.00']).toContain(won);
    const doubled = await move('spin', { force: 'duplicate' });
    expect(labels(doubled)).toEqual(['Bet', 'Bet again', 'Win', 'Win again', 'Balance']);
    expect(Number(doubled.balance)).toBe(997 + Number(won) + Number(doubled.won));
    expect(await cash()).toBe(doubled.balance);
    expect((await get(own('/findings'))).items).toEqual([]);
  });

  test('plays free spins until none is left', async () => {
    const { link, act, cash } = await startConsoleRig();
    const { move } = await open(await link(provider));
    await act(`${provider}.grant-free-spins`, { count: 2 });
    expect(await move('free-spin', { force: 'loss' })).toMatchObject({
      freeSpins: 1,
      balance: '1000.00',
    });
    const { won, freeSpins } = await move('free-spin', { force: 'win' });
    expect([freeSpins, Number(await cash())]).toEqual([0, 1000 + Number(won)]);
    expect(Number(won)).toBeGreaterThan(0);
    expect((await move('free-spin')).status).toBe(409);
  });

  test('keeps a demo away from the wallet', async () => {
    const { link, get, own } = await startConsoleRig();
    const { move } = await open(await link(provider, { player: undefined }));
    expect((await move('buy-bonus', { force: 'loss' })).balance).toBe('980.00');
    expect((await move('spin', { force: 'refund' })).balance).toBe('980.00');
    const { won, balance } = await move('spin', { force: 'duplicate' });
    expect(Number(balance)).toBe(979 + Number(won));
    expect((await get(own('/journal'))).items).toEqual([]);
  });
});

test('the slot plays a voucher', async () => {
  const { link, act, cash } = await startConsoleRig();
  const { move } = await open(await link('softbet'));
  await act('softbet.grant-vouchers', { amount: '3.00' });
  const { won, vouchers } = await move('voucher', { force: 'win' });
  expect(['6.00', '15.00', '60.00']).toContain(won);
  expect([vouchers, Number(await cash())]).toEqual([0, 1000 + Number(won)]);
});

test('the slip loses, refunds and cashes out', async () => {
  const { link } = await startConsoleRig();
  const { move } = await open(await link('betmakers'));
  for (const [ending, status] of [
    ['lose', 'paid'],
    ['refund', 'fully-refunded'],
    ['cash-out', 'paid'],
  ]) {
    const placed = await move('place', { selections: ['r1'] });
    const ended = await move(ending, { betId: placed.bets[0].id });
    expect([ended.bets[0].status, ended.balance]).toEqual([status, '999.00']);
  }
  expect((await move('place', { selections: ['r1', 'r2'] })).status).toBe(400);
});

describe('a launch link', () => {
  test('opens once, for five minutes, and with no admin token', async () => {
    const { url, link, post, own } = await startConsoleRig({
      adminToken: 'a-long-enough-admin-token',
    });
    const visit = async (address) => {
      const response = await fetch(address);
      return `${response.status} ${/<title>(.*)</.exec(await response.text())![1]}`;
    };
    const [first, second] = [await link('softbet'), await link('softbet')];
    expect((await Promise.all([visit(first), visit(first)])).sort()).toEqual([
      '200 Sweet Bonanza',
      '410 This link has been used',
    ]);
    await post(own('/clock/advance'), { by: '5m' });
    expect(await visit(second)).toBe('410 This link has expired');
    expect(await visit(`${url}/play/nowhere/%00`)).toBe('404 This link opens no game');
    expect(await visit(url)).toBe('401 wagersim');
  });

  test('leaves only by http or https', async () => {
    const { sandboxes } = await startConsoleRig();
    const sandbox = (await sandboxes.find('default'))!;
    const leaveBy = async (returnUrl) => {
      const game = { provider: 'softbet', gameUuid: 'any', currency: 'EUR', returnUrl };
      return (await open(await sandbox.root.transact((tx) => issueLaunchUrl(tx, game)))).returnUrl;
    };
    expect(await leaveBy('https://casino.example/?a=1&b=2')).toBe(
      'https://casino.example/?a=1&b=2',
    );
    for (const unsafe of [
      'javascript:alert(1)',
      ' java\nscript:alert(1)',
      'data:text/html,x',
      '//x',
      '',
    ]) {
      expect(await leaveBy(unsafe)).toBeUndefined();
    }
  });
});

describe("a game's pass", () => {
  test('acts as its own player, in its own game and sandbox, at the listed stakes', async () => {
    const { link, act, cash, post, settings } = await startConsoleRig();
    await post('/sandboxes', { name: 'other', walletUrl: new URL(settings.hooks!.url).origin });
    const [slot, slip] = [await open(await link('softbet')), await open(await link('betmakers'))];
    const { id } = await act('betmakers.place', { amount: '5.00' }, [], { ...p1, id: 'p_2' });
    const refused = [
      await slip.move('win', { betId: id }),
      await slot.move('spin', { player: 'p_2' }),
      await slot.move('spin', { stake: '999.00' }),
      await slot.move('spin', { pass: 'guessed' }),
      await slot.move('refresh', {}, 'slip'),
      await slot.move('spin', {}, '../other/slot'),
    ];
    expect(refused.map(({ status }) => status)).toEqual([404, 400, 400, 403, 403, 403]);
    expect([await cash(), await cash('p_2')]).toEqual(['1000.00', '995.00']);
  });

  test('is refused more than 120 moves in a minute', async () => {
    const { link } = await startConsoleRig();
    const { move } = await open(await link('softbet', { player: undefined }));
    const moves = await Promise.all(Array.from({ length: 125 }, () => move('refresh')));
    expect(moves.filter(({ status }) => status === 429)).toHaveLength(5);
  });
});

test('with no admin token, the console refuses a foreign Host or Origin', async () => {
  const { url } = await startConsoleRig();
  const statusWith = (headers) =>
    new Promise((resolve) =>
      httpGet(url, { headers }, (response) => resolve(response.resume().statusCode)),
    );
  const headers = [{}, { host: 'casino.example' }, { origin: 'https://casino.example' }];
  expect(await Promise.all(headers.map(statusWith))).toEqual([200, 403, 403]);
});
