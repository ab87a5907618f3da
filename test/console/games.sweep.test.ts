import { describe, expect } from 'vitest';
import { settings as softbet } from '../../simulators/softbet/settings.js';
import { launchCall } from '../service/softbet-call.js';
import { eventually } from '../service/staging.js';
import { testWith } from '../support/needs.js';
import { stubWallet } from '../support/stub-wallet.js';
import { openPage, press, see, startConsoleRig } from './console-rig.js';

const test = testWith('Chromium');

/** An operator's site: a game in an iframe, and a lobby to go back to. */
async function startSite(launch, attributes = '') {
  let gameUrl = '';
  const { origin } = await stubWallet((_fields, response, request) => {
    const frame = `<iframe src="${gameUrl}" width="360" height="600" ${attributes}></iframe>`;
    response.setHeader('content-type', 'text/html').end(request.url === '/' ? frame : 'The lobby');
  });
  gameUrl = await launch(`${origin}/lobby`);
  const { page } = await openPage(origin);
  return { page, origin, game: page.frameLocator('iframe') };
}

describe('the slot', () => {
  for (const provider of ['softbet', 'slotegrator']) {
    test(`plays a ${provider} bonus buy in an iframe, which the timeline shows live`, async () => {
      const { url, link, cash, get, own } = await startConsoleRig();
      const { page: timeline } = await openPage(url);
      await see(timeline, 'Live');
      const { page, game, origin } = await startSite((returnUrl) => link(provider, { returnUrl }));
      await see(game, '1000.00 EUR');

      await game.getByLabel('Win', { exact: true }).check();
      await press(game, 'Buy bonus · 20.00');
      const won = /[\d.]+/.exec((await game.getByText('The bonus won').textContent())!)![0];
      expect(Number(await cash())).toBe(980 + Number(won));
      expect(await game.locator('.balance b').textContent()).toBe(`${await cash()} EUR`);

      const { items } = await get(own(`/state/${provider}.transactions?after=0`));
      const calls = items.map(({ value }) => value.call);
      expect(calls.filter(({ action }) => action === 'bet').map(({ amount }) => amount)).toEqual([
        '20.00',
        ...Array(5).fill('0.00'),
      ]);
      expect(calls.map(({ final }) => final)).toEqual([...Array(10).fill(false), true]);
      expect(new Set(calls.map(({ roundId }) => roundId)).size).toBe(1);

      await eventually(async () =>
        expect(await timeline.locator('.entry', { hasText: /(Bet|Win)\d/ }).count()).toBe(11),
      );
      await timeline.locator('.entry', { hasText: 'Bet20.00 EUR' }).click();
      expect(await timeline.getByRole('region', { name: 'Request' }).textContent()).toContain(
        calls[0].transactionId,
      );
      expect(await timeline.getByRole('region', { name: 'Reply' }).textContent()).toContain('980');

      await press(timeline, 'Format');
      await see(timeline, 'amount = 20.00');

      await game.getByRole('link', { name: 'Leave' }).click();
      await page.waitForURL(`${origin}/lobby`);
    });
  }

  test('opens from /games/init in a sandboxed iframe, and says so when its link is used again', async () => {
    const { url, settings } = await startConsoleRig();
    const launch = launchCall(softbet.schema.parse(settings.providers.softbet));
    const { page, game } = await startSite(
      async () => (await launch(url)).data.url,
      'sandbox="allow-scripts"',
    );
    await see(game, 'SoftBet · Pat');
    await see(game, '1000.00 EUR');
    await game.getByLabel('Loss').check();
    await press(game, 'Spin');
    await see(game, '999.00 EUR');
    await page.reload();
    await see(game, 'This link has been used');
  });

  test('fits a phone, upright or on its side, and a desktop, and plays by keyboard', async () => {
    const { link } = await startConsoleRig();
    const { page } = await openPage(await link('softbet'), { reducedMotion: 'no-preference' });
    await see(page, '1000.00 EUR');
    await page.getByLabel('Chance').press('ArrowRight');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await see(page, 'You won');
    for (const viewport of [
      { width: 360, height: 560 },
      { width: 740, height: 360 },
      { width: 1280, height: 720 },
    ]) {
      await page.setViewportSize(viewport);
      const size =
        '({ width: document.documentElement.scrollWidth, height: document.documentElement.scrollHeight })';
      expect(await page.evaluate(size)).toEqual(viewport);
    }
  });

  test("opens from the console, uses free spins, and shows the wallet's refusal", async () => {
    const { url, act } = await startConsoleRig();
    await act('softbet.bet', { amount: '999.50' });
    const { page, go } = await openPage(url);
    await go('Play');
    await press(page, 'Open the game');
    const game = page.frameLocator('iframe');
    await see(game, '0.50 EUR');
    await press(game, 'Spin');
    await see(game, 'Bet: refused (RC_INSUFFICIENT_FUNDS)');

    await press(page, 'Grant 10 free spins');
    await press(game, 'Free spin · 10 left');
    await see(game, 'Free spin · 9 left');
  });
});

describe('the bet slip', () => {
  test('opens from the console for a new player, and places, settles and repeats a multi', async () => {
    const { url } = await startConsoleRig();
    const { page } = await openPage(`${url}/#/default/play`);
    await page.getByLabel('Game', { exact: true }).selectOption('BetMakers bet slip');
    await press(page, 'New test player');
    await eventually(async () =>
      expect(await page.getByLabel("Player's token").inputValue()).not.toBe(''),
    );
    await press(page, 'Open the game');
    const slip = page.frameLocator('iframe');
    await see(slip, '1000.00 EUR');
    await press(slip, 'Draw 3.40');
    await press(slip, 'Place multi');
    await see(slip, '999.00 EUR');
    await press(slip, 'Win');
    await see(slip, '1007.50 EUR');
    await press(slip, 'Duplicate');
    await see(slip, 'Last call again: accepted');
    expect(await slip.locator('.balance b').textContent()).toBe('1007.50 EUR');
  });
});
