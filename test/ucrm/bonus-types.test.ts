import { expect, test } from 'vitest';
import { findingsOf, playSuite, rulesBroken } from '../support/play-suite.js';
import { openUcrm } from './client.js';
import { openScripted } from './stub-wallet.js';

const matchOnly = { providers: ['ucrm'], variation: 'bonus-deposit-match-only' };

test.each(['blocked-player', 'grant-reply-lost', 'reused-grant-id'])(
  '%s finds the one type that a wallet supports',
  async (name) => {
    const report = await playSuite(matchOnly, [`ucrm/${name}`]);
    expect([findingsOf(report), report.summary.passed]).toEqual([[], 1]);
    const grants = report.scenarios[0]!.journal.filter(({ operation }) => operation === 'grant');
    expect(grants.map(({ request }) => request!.body).join()).toContain('"deposit_match"');
  },
);

test('a wallet that grants its one type to a blocked player is caught', async () => {
  const report = await playSuite({ ...matchOnly, defect: 'stake-not-blocked' }, [
    'ucrm/blocked-player',
  ]);
  expect(rulesBroken(report)).toEqual(['ucrm/blocked-player-refused']);
});

test('a scenario that names a type which is not supported is skipped, also for a blocked player', async () => {
  const report = await playSuite(matchOnly, ['ucrm/each-type-blocked/cashback']);
  expect(report.summary.skipped).toBe(1);
});

test('no scenario passes against a wallet that supports no type', async () => {
  const adapter = await openScripted(({ path }) =>
    path.endsWith('/grant') ? [400, { code: 'TEMPLATE_NOT_SUPPORTED', message: 'no' }] : [404, ''],
  );
  const crm = await openUcrm(adapter.url, {}, { hooks: false });
  const names = ['bad-amounts', 'cancel', 'forged-calls', 'wrong-owner'];
  const { summary } = await crm.playSuite(names.map((name) => `ucrm/${name}`));
  expect(summary).toEqual({ passed: 0, warned: 0, failed: 0, skipped: 4 });
});
