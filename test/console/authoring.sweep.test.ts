import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { runCli, scratchFolder } from '../support/cli.js';
import { testWith } from '../support/needs.js';
import { openPage, press, see, startConsoleRig } from './console-rig.js';

const test = testWith('Chromium');
const DEFECT = 'refund-replay-applied';

const fill = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text);

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await download.path(), 'utf8');
}

describe('the console', () => {
  test('saves a refund that was repeated by hand as a file that fails only where the bug is', async () => {
    const { url, get, own, cash } = await startConsoleRig({ defect: DEFECT });
    const { page, go } = await openPage(`${url}/#/default/actions?action=softbet.bet`);
    await fill(page, 'Amount', '10.00');
    await press(page, 'Run the action');
    await see(page, 'Result: Bet');
    const [bet] = (await get(own('/journal?operation=bet'))).items;
    await page.goto(`${url}/#/default/actions?action=softbet.refund`);
    await see(page, 'Reverse a bet or a win');
    await fill(page, 'Of (an earlier ID)', bet.ids[0]);
    await press(page, 'Run the action');
    await see(page, 'Result: Refund');
    await go('Timeline');
    await page.getByLabel('Select all').waitFor();
    const refunds = page.locator('.entry', { hasText: 'Refund10.00 EUR' });
    await refunds.click();
    await press(page, 'Resend');
    await refunds.nth(1).waitFor();
    expect(await cash()).toBe('1010.00');

    await page.getByLabel('Select all').check();
    await see(page, '3 calls selected');
    await press(page, 'Save as a scenario');
    await see(page, 'No errors');
    const text = await downloaded(page, 'Download');
    expect(text).not.toContain(bet.ids[0]);

    const folder = scratchFolder({ 'saved.yaml': text });
    expect(await runCli(['run', 'saved.yaml', '--defect', DEFECT], folder)).toMatchObject({
      status: 1,
      output: expect.stringContaining('softbet/refund-idempotent'),
    });
    expect((await runCli(['run', 'saved.yaml'], folder)).status).toBe(0);
  });

  test('resends a call with a field changed, shows the refusal, and links to it', async () => {
    const { url, act, cash } = await startConsoleRig();
    await act('softbet.bet', { amount: '1.00' });
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page } = await openPage(url, { permissions });
    await page.locator('.entry', { hasText: 'Bet1.00 EUR' }).click();
    await press(page, 'Edit and resend');
    await fill(page, 'transaction_id', 'another-id');
    await fill(page, 'amount', '5000.00');
    await press(page, 'Send the edited call');
    await see(page.locator('.entry', { hasText: 'Bet5000.00 EUR' }), '200 RC_INSUFFICIENT_FUNDS');
    expect(await cash()).toBe('999.00');

    await press(page, 'Copy as curl');
    await see(page, 'Copied as curl');
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(/^curl [^]*amount=1\.00/);
    await press(page, 'Copy a link');
    await see(page, 'Copied a link');
    await page.goto(await page.evaluate<string>('navigator.clipboard.readText()'));
    await see(page.getByRole('region', { name: 'Linked call' }), 'amount=1.00');
  });

  test("shows a scenario's source, an error by its line, and a run's problems and report", async () => {
    const { url } = await startConsoleRig({ defect: DEFECT });
    const { page, go } = await openPage(`${url}/#/default/scenarios`);
    await press(page, 'Source of softbet/duplicate-refund');
    await page.getByRole('link', { name: 'Edit a copy' }).click();
    const editor = page.getByLabel('Scenario', { exact: true });
    const source = readFileSync('scenarios/softbet/duplicate-refund.yaml', 'utf8');
    expect(await editor.inputValue()).toBe(source);

    await editor.fill('provider: softbet\nsteps:\n  - bett: { amount: 1 }\n');
    await see(page.getByRole('alert'), /Line 3.*bett/);
    await editor.fill(
      source.replace('steps:\n', 'steps:\n  - balance:\n    expect: { balance: 100.00 }\n'),
    );
    await see(page, 'No errors');
    await press(page, 'Run');
    const problems = page.getByRole('region', { name: 'Problems' });
    await see(problems, /EUR created/);
    await see(page.locator('.entry', { hasText: /Expected balance.*found.*100\.00/ }), 'met');
    const title = await problems.getByRole('heading', { level: 3 }).innerText();
    expect(await downloaded(page, '↓ HTML report')).toContain(title);
    expect(JSON.parse(await downloaded(page, '↓ JSON')).problems).toMatchObject([{ title }]);

    await go('Findings');
    await page.getByRole('link', { name: 'Its run' }).waitFor();
    await see(problems, title);
  });

  test("browses a provider's API behind an admin token", async () => {
    const adminToken = 'a-long-enough-admin-token';
    const { url } = await startConsoleRig({ adminToken });
    const { page } = await openPage(`${url}/#/default/apis?spec=slotegrator-wallet.yaml`);
    await fill(page, 'Admin token', adminToken);
    await press(page, 'Sign in');
    const spec = page.frameLocator('iframe');
    await spec.getByText('Read the balance, or apply a bet').click();
    await see(spec, 'X-Merchant-Id');
  });
});
