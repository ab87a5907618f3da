import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished } from 'vitest';
import { runCli, scratchFolder } from '../support/cli.js';
import { CHROMIUM, testWith } from '../support/needs.js';

const test = testWith('Chromium');

async function openReport(args: string[], files = {}) {
  const folder = scratchFolder(files);
  await runCli(['run', '--provider', 'softbet', '--html', 'r.html', ...args], folder);
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(folder, 'r.html')).href);
  const stateOf = (section, text) =>
    page.locator(`${section} .row`, { hasText: text }).locator('.badge').textContent();
  return {
    page,
    requests,
    html: readFileSync(join(folder, 'r.html'), 'utf8'),
    item: (text) => stateOf('#checklist-softbet', text),
    rule: (id) => stateOf('#rules', id),
  };
}

describe('the HTML report', () => {
  test('shows a failure with its balances, its rule, its replay and its checklist item', async () => {
    const { page, item, rule, requests, html } = await openReport([
      '--tag',
      'go-live',
      '--defect',
      'refund-replay-applied',
    ]);
    expect(await page.textContent('h1')).toMatch(/^1 problem: 2 of \d+ scenarios failed$/);
    const failure = page.locator('[id="scenario-softbet/duplicate-refund"]');
    // The wallet's own calls come in between at moments of their own, with no balance.
    const balances = await failure.locator('summary > :last-child').allTextContents();
    expect(balances.filter((balance) => balance !== '')).toEqual([
      '90.00',
      '100.00',
      '110.00',
      '107.00',
      '108.00',
      '118.00',
    ]);
    expect(await failure.locator('.replay').textContent()).toMatch(
      /^node \S+ run softbet\/duplicate-refund .*--defect refund-replay-applied$/,
    );
    expect(await item('Refunds and rollbacks')).toBe('✗ failed');
    expect(await item('bonus buy')).toBe('✓ passed');
    expect(await item('real money')).toBe('✓ passed');
    expect(await item('vault')).toBe('manual');
    expect(await rule('softbet/refund-idempotent')).toBe('broken');
    expect(await rule('softbet/bet-debited')).toBe('held');
    expect(await rule('softbet/signature-verified')).toBe('never reached');
    expect(requests).toHaveLength(1);
    expect(html).not.toContain('A'.repeat(32));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });

  test('ticks nothing for a scenario that was not played, was excused, or only shares an id', async () => {
    const { item } = await openReport(
      [
        'bet-and-win.yaml',
        'softbet/duplicate-refund',
        'softbet/zero-amounts',
        '--defect',
        'refund-replay-applied',
        '--baseline',
        'known.yaml',
        '--update-baseline',
      ],
      { 'bet-and-win.yaml': '{ provider: softbet, steps: [balance] }' },
    );
    expect(await item('A win is paid')).toBe('not seen');
    expect(await item('bonus buy')).toBe('not seen');
    expect(await item('Refunds and rollbacks')).toBe('✗ failed');
  });

  test("keeps a scenario's text as text", async () => {
    const title = '</span><img src=x> & "quoted"';
    const scenario = {
      id: '"><img src=y>',
      title,
      provider: 'softbet',
      steps: [{ bet: { amount: 1 }, name: title }],
    };
    const { page } = await openReport(['odd.json'], { 'odd.json': JSON.stringify(scenario) });
    expect(await page.locator('#checklist-softbet').count()).toBe(0);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.textContent('#scenarios')).toContain(title);
  });
});
