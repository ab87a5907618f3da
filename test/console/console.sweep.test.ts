import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { eventually, startSimulator } from '../service/staging.js';
import { testWith } from '../support/needs.js';
import { stubWallet } from '../support/stub-wallet.js';
import { openPage, press, see, startConsoleRig } from './console-rig.js';

const test = testWith('Chromium');
const PAGES = [
  'Timeline',
  'Findings',
  'Play',
  'State',
  'Actions',
  'Faults and clock',
  'Scenarios',
  'Editor',
  'APIs',
  'Credentials',
  'Sandboxes',
];

const choose = (page, label, option) =>
  page.getByLabel(label, { exact: true }).selectOption(option);
const fill = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text);

describe('the console', () => {
  test('drops a webhook, and reconciles the grant that it left behind', async () => {
    const { url } = await startConsoleRig();
    const { page, go } = await openPage(url);
    await go('Faults and clock');
    await choose(page, 'Direction', 'To a provider');
    await fill(page, 'Operation', 'bonus.cancelled');
    await fill(page, 'Times', '1000');
    await press(page, 'Add the fault');
    await page.getByRole('cell', { name: 'bonus.cancelled' }).waitFor();

    await go('Actions');
    await see(page, 'Run the action');
    await choose(page, 'Provider', 'UCRM');
    await fill(page, 'Amount', '25.00');
    await press(page, 'Run the action');
    await see(page, 'Result: Grant');

    const fromGrant = async (status, action?) => {
      await go('State');
      await page.getByRole('link', { name: 'Grants' }).click();
      await page.getByRole('cell', { name: status }).waitFor();
      if (!action) return;
      await page.getByRole('link', { name: action }).click();
      await press(page, 'Run the action');
      await see(page, `Result: ${action}`);
    };
    await fromGrant('active', 'Cancel');
    await see(page.locator('.entry', { hasText: 'bonus.cancelled' }), 'drop-request');
    await fromGrant('active', 'Reconcile');
    await see(page.getByRole('region', { name: 'Result' }), /^Corrected1$/);
    await fromGrant('cancelled');
  });

  test('holds a retry on a frozen clock, and groups it with its first try', async () => {
    const { url, cash } = await startConsoleRig();
    const { page, go } = await openPage(`${url}/#/default/faults`);
    await press(page, 'Freeze');
    await see(page, 'Clock frozen');
    await page.goto(`${url}/#/default/actions?action=softbet.win`);
    await press(page, 'Run the action');
    await see(page.getByRole('alert'), 'amount');
    await fill(page, 'Amount', '5.00');
    await choose(page, 'Fault', 'Drop request');
    await press(page, 'Run the action');
    await see(page, 'Result: Win');
    await see(page.getByRole('region', { name: 'Result' }), 'dropped on its way');
    await page.goto(`${url}/#/default/state?view=pending-deliveries`);
    await page.getByRole('cell', { name: 'The win' }).waitFor();
    expect(await cash()).toBe('1000.00');

    await go('Faults and clock');
    await press(page, '+30s');
    await go('Timeline');
    await page.locator('.entry', { hasText: '2 tries' }).click();
    const wins = page.locator('.entry', { hasText: 'Win5.00 EUR' });
    expect(await wins.count()).toBe(1);
    await see(page, 'Try 1: no reply');
    await press(page, 'Resend');
    await wins.nth(1).waitFor();
    expect(await cash()).toBe('1005.00');

    await fill(page, 'Player', 'p_2');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Clear the filters' }).click();
    await wins.nth(1).waitFor();
    expect(await page.getByLabel('Player').inputValue()).toBe('');
  });

  test('runs a scenario, and shows what it found', async () => {
    const { url } = await startConsoleRig({ defect: 'refund-replay-applied' });
    const { page, go } = await openPage(`${url}/#/default/scenarios`);
    await fill(page, 'Search', 'duplicate-refund');
    await press(page, 'Run softbet/duplicate-refund');
    await see(page.getByRole('status'), 'failed');
    await see(page, 'softbet/refund-idempotent');
    await go('Findings');
    await press(page, 'Show the call');
    await see(page.getByRole('region', { name: 'Request' }), 'action=refund');
  });

  test('creates a sandbox, and gives its credentials and specs', async () => {
    const { url, get, settings } = await startConsoleRig();
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page } = await openPage(`${url}/#/default/sandboxes`, { permissions });
    await fill(page, 'Name', 'team-a');
    await fill(page, 'Wallet URL', new URL(settings.hooks!.url).origin);
    await press(page, 'Create the sandbox');
    await press(page, 'Copy SoftBet Secret');
    const { secret } = (await get('/sandboxes/team-a')).providers[0].settings;
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(secret);
    expect(await page.content()).not.toContain(secret);
    await page.getByLabel('Show secrets').check();
    await see(page, secret);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, '↓ softbet-api.yaml'),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(
      readFileSync('openapi/softbet-api.yaml', 'utf8'),
    );
  });

  test('follows the journal again after a reset, and after a restart', async () => {
    const { url, act, post, own, close, settings } = await startConsoleRig();
    await act('softbet.bet', { amount: '1.11' });
    const { page } = await openPage(url);
    await see(page, '1.11 EUR');
    await post(own('/reset'));
    await see(page, 'No calls yet');

    await close();
    await see(page, 'Reconnecting');
    const next = await startSimulator({ sandbox: settings }, { port: Number(new URL(url).port) });
    await see(page, 'Live');
    await next.post(own('/actions/softbet.bet'), {
      player: { id: 'p_1' },
      params: { amount: '2.22' },
    });
    await see(page, '2.22 EUR');
  });

  test('asks for the admin token once, and keeps it out of every URL', async () => {
    const adminToken = 'a-long-enough-admin-token';
    const { url, act } = await startConsoleRig({ adminToken });
    const { page, go, requests } = await openPage(url);
    await fill(page, 'Admin token', 'wrong');
    await press(page, 'Sign in');
    await see(page, 'That is not the admin token.');
    await fill(page, 'Admin token', adminToken);
    await page.keyboard.press('Enter');
    await see(page, 'Live');
    await page.reload();
    await act('softbet.bet', { amount: '3.33' });
    await see(page, '3.33 EUR');

    await go('Play');
    await press(page, 'Open the game');
    await see(page.frameLocator('iframe'), '996.67 EUR');
    expect([...requests, page.url()].join()).not.toContain(adminToken);
    await press(page, 'Sign out');
    await page.reload();
    await see(page, 'Sign in to the console');
  });

  test('cannot be framed', async () => {
    const { url } = await startConsoleRig();
    const { origin } = await stubWallet((_fields, response) => {
      response.setHeader('content-type', 'text/html').end(`<iframe src="${url}"></iframe>`);
    });
    const { problems } = await openPage(origin);
    await eventually(() => expect(problems.join()).toContain("frame-ancestors 'none'"));
    problems.length = 0;
  });

  test("keeps a wallet's and a user's text as text, and within a phone's width", async () => {
    const hostile = `"'></script><img src=x onerror=alert(1)><u>${'long'.repeat(20)}</u>`;
    const wallet = await stubWallet(() => ({ error_code: hostile, error_description: hostile }));
    const { url, link, act } = await startConsoleRig({
      walletUrl: wallet.origin,
      config: { hooks: undefined },
    });
    const player = { id: hostile, currency: 'EUR' };
    await act('slotegrator.bet', { amount: '1.00' }, [], player);
    const { page, go } = await openPage(await link('slotegrator', { player }), {
      viewport: { width: 390, height: 800 },
    });
    const expectHarmless = async () => {
      expect(await page.locator('u, img[src=x]').count()).toBe(0);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    };
    await see(page.locator('header'), hostile);
    await see(page.getByRole('status'), 'no usable reply');
    await expectHarmless();

    await page.goto(url);
    await page.locator('.entry').first().click();
    await see(page.getByRole('region', { name: 'Reply' }), '<img src=x');
    await expectHarmless();
    for (const name of PAGES) {
      await go(name);
      await page.getByRole('heading', { name, level: 1 }).waitFor();
      if (['Findings', 'State'].includes(name)) await see(page, hostile);
      await page.getByText('Loading…').first().waitFor({ state: 'detached' });
      await expectHarmless();
    }
  });
});
