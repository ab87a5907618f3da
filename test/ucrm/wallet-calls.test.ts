import { expect, test } from 'vitest';
import { walletSpec } from '../../simulators/ucrm/specs.js';
import { clocks } from '../../src/core/sandbox/clock.js';
import { advance } from '../../src/core/sandbox/run-timers.js';
import { signUcrm } from '../../src/wallet/ucrm/sign-ucrm.js';
import { findingsOf, rulesBroken } from '../support/play-suite.js';
import { openUcrm, webhookOf } from './client.js';
import { openMuteAdapter, openScripted } from './stub-wallet.js';
import { openAdapter, openInbox, ucrm } from './wallet-adapter.js';

const NOON_MS = Date.parse('2026-05-08T12:00:00Z');
const HOUR_MS = 3_600_000;

async function openFrozen(url) {
  const crm = await openUcrm(url);
  const { root } = crm.sandbox;
  await root.transact((tx) => tx.records.put(clocks, root.id, { frozenAtMs: NOON_MS }));
  return { ...crm, advance: (ms) => advance(root, ms) };
}

test('each call is signed, and carries the tenant and the token', async () => {
  const adapter = await openMuteAdapter();
  const crm = await openUcrm(adapter.url, { tenantId: 'tenant-7', adapterToken: 'token-7' });
  const { id } = await crm.act('grant', { id: 'g 1' });
  await crm.act('status', { of: id });
  await crm.act('cancel', { of: id });

  expect(adapter.calls).toMatchObject([
    { path: '/ucrm/v1/bonuses/grant', body: { grant_id: 'g 1', tenant_id: 'tenant-7' } },
    { path: '/ucrm/v1/bonuses/b%2Fg%201', raw: '' },
    {
      path: '/ucrm/v1/bonuses/cancel',
      body: { tenant_id: 'tenant-7', platform_bonus_id: 'b/g 1' },
    },
  ]);
  for (const { headers, raw } of adapter.calls) {
    expect(headers.authorization).toBe('Bearer token-7');
    expect(headers['x-ucrm-signature']).toBe(
      signUcrm(headers['x-ucrm-timestamp'], raw, ucrm.secret),
    );
  }
  expect(JSON.stringify(await crm.journal())).not.toContain('token-7');
});

test.each([
  [{ type: 'no_deposit', by: 'manual' }, 1000, { amount: 1000, currency: 'EUR' }],
  [
    { type: 'deposit_match', deposit: '4', by: 'journey' },
    400,
    { match_percent: 100, cap_amount: 1000, deposit_amount: 400, currency: 'EUR' },
  ],
  [
    { type: 'reload', percent: 30, by: 'campaign' },
    1000,
    { match_percent: 30, cap_amount: 1000, deposit_amount: 3334, currency: 'EUR' },
  ],
  [
    { type: 'free_spins', spins: 3, by: 'api' },
    999,
    { count: 3, value_per_spin: 333, currency: 'EUR', eligible_games: [expect.any(String)] },
  ],
  [{ type: 'cashback', percent: 5, by: 'auto' }, 1000, { percent: 5, window_days: 7, min_loss: 0 }],
])('a grant of %j has its worth and its config', async (params, worth, config) => {
  const adapter = await openMuteAdapter();
  await (await openUcrm(adapter.url)).act('grant', params);
  const { template, granted_by } = adapter.calls[0].body;
  expect([template.amount_subunit, template.config, granted_by.kind]).toEqual([
    worth,
    config,
    params.by,
  ]);
});

test.each([
  ['a 5xx', [503, 'busy']],
  ['a 429', [429, { code: 'RATE_LIMITED', message: '' }]],
  ['a broken connection', undefined],
])(
  'after %s a grant is tried again 1, 4 and 16 s later, and then given up',
  async (_what, answer) => {
    const adapter = await openScripted(() => answer);
    const crm = await openFrozen(adapter.url);
    const { id } = await crm.act('grant');
    await crm.advance(HOUR_MS);
    expect((await crm.journal()).map(({ atMs }) => atMs - NOON_MS)).toEqual([
      0, 1000, 5000, 21_000,
    ]);
    expect(await crm.act('inspect', { of: id })).toMatchObject({
      recorded: false,
      error: 'PLATFORM_UNAVAILABLE',
      drift: 'none',
    });

    expect((await crm.webhook(webhookOf({ id, bonusId: 'b1' }, 'credited'))).http).toBe(404);
    expect((await crm.act('inspect', { of: id })).drift).toBe('orphaned');
  },
);

test.each([
  [{ code: 'PLAYER_BLOCKED', message: 'no' }],
  [{ error: { code: 'PLAYER_BLOCKED', message: 'no' } }],
])('a 4xx with %j is final', async (body) => {
  const adapter = await openScripted(() => [403, body]);
  const crm = await openFrozen(adapter.url);
  const { id } = await crm.act('grant');
  await crm.advance(HOUR_MS);
  expect(adapter.calls).toHaveLength(1);
  expect(await crm.act('inspect', { of: id })).toMatchObject({
    status: 'rejected',
    error: 'PLATFORM_REJECTED',
    code: 'PLAYER_BLOCKED',
  });
  await expect(crm.act('cancel', { of: id })).rejects.toThrow('has named no bonus');
});

test('a grant whose reply is lost leaves an orphan, which reconciliation does not ask about', async () => {
  const wallet = await openAdapter(await openInbox());
  const crm = await openFrozen(wallet.url);
  const { id } = await crm.act('grant', {}, { fault: 'lose-reply' });
  await crm.advance(1000);
  expect(await crm.act('inspect', { of: id })).toMatchObject({
    status: 'orphaned',
    code: 'DUPLICATE_GRANT',
    drift: 'orphaned',
  });
  expect((await wallet.player('p_1').balances()).bonus).toBe('10.00');
  expect((await crm.act('reconcile')).checked).toBe(0);
});

test('a grant is recorded whichever of its racing copies the wallet takes', async () => {
  const adapter = await openScripted(() =>
    adapter.calls.length === 8
      ? [201, { platform_bonus_id: 'b1', status: 'credited' }]
      : [409, { code: 'DUPLICATE_GRANT', message: 'no' }],
  );
  const crm = await openFrozen(adapter.url);
  const fault = { kind: 'duplicate', copies: 7, atOnce: true };
  const { id } = await crm.act('grant', {}, { fault });
  expect(await crm.act('inspect', { of: id })).toMatchObject({ status: 'active', bonusId: 'b1' });
});

test('reconciliation runs each midnight, for as long as a grant is open', async () => {
  const adapter = await openMuteAdapter('pending');
  const crm = await openFrozen(adapter.url);
  const { id: of } = await crm.act('grant');
  const afterNight = async (state) => {
    adapter.state = state;
    await crm.advance(24 * HOUR_MS);
    return crm.act('inspect', { of });
  };
  expect(await afterNight([404, ''])).toMatchObject({ status: 'pending', drift: 'not-found' });
  expect(
    await afterNight([200, { status: 'active', wagering_progress_subunit: 60_000 }]),
  ).toMatchObject({ status: 'active', progress: '600.00', drift: 'replayed' });
  expect(await afterNight([200, { status: 'completed' }])).toMatchObject({
    status: 'completed',
    drift: 'forced',
  });
  await afterNight([200, { status: 'active' }]);

  const queries = (await crm.journal()).filter(({ operation }) => operation === 'status');
  expect(queries.map(({ atMs }) => (atMs - NOON_MS) / HOUR_MS)).toEqual([12, 36, 60]);
});

test('on demand, one grant is forced from one ending to another, and is never reopened', async () => {
  const adapter = await openMuteAdapter();
  const crm = await openUcrm(adapter.url);
  const grant = await crm.act('grant');
  await crm.webhook(webhookOf(grant, 'expired'));
  expect(await crm.act('reconcile', { of: grant.id })).toMatchObject({ checked: 1, corrected: 0 });
  adapter.state = [200, { status: 'cancelled' }];
  expect(await crm.act('reconcile', { of: grant.id })).toMatchObject({ checked: 1, corrected: 1 });
  expect(await crm.act('inspect', { of: grant.id })).toMatchObject({
    status: 'cancelled',
    drift: 'forced',
  });
});

test("the reference wallet takes the vendor's example calls, and its replies fit the spec", async () => {
  const wallet = await openAdapter(await openInbox());
  const ids = { grant_id: 'ucrm-uuid-correlation-key', tenant_id: 'ucrm-tenant-uuid' };
  const call = async (operationId, path, body?) => {
    expect(body && walletSpec.checkBody(operationId, body)).toBeUndefined();
    const { http, ...reply } = await wallet.call(path, body);
    expect(walletSpec.checkReply(operationId, http, reply)).toBeUndefined();
    return { http, ...reply };
  };
  const grant = {
    ...ids,
    player_external_id: 'p_1',
    template: {
      type: 'deposit_match',
      amount_subunit: 5000,
      currency: 'EUR',
      wagering: { multiplier: 30, basis: 'bonus_plus_deposit', max_bet_subunit: 500 },
      expires_at: '2099-06-08T00:00:00Z',
      config: { match_percent: 100, cap_amount: 5000, deposit_amount: 5000 },
    },
    granted_by: { kind: 'journey', ref: 'journey_run_uuid' },
  };
  const { http, platform_bonus_id } = await call('grantBonus', 'grant', grant);
  expect(http).toBe(201);
  expect((await call('grantBonus', 'grant', grant)).code).toBe('DUPLICATE_GRANT');
  expect(
    (await call('cancelBonus', 'cancel', { ...ids, platform_bonus_id, reason: 'fraud_review' })).ok,
  ).toBe(true);
  expect((await call('getBonus', platform_bonus_id)).status).toBe('cancelled');
});

test.each([
  ['HTML', [200, '<html>'], 'reply-valid'],
  ['a redirect', [302, ''], 'reply-valid'],
  ['a bonus with no id', [201, { status: 'credited' }], 'reply-valid'],
  ['a refusal with no reason', [400, { code: 'NO', message: '' }], 'grant-accepted'],
])('a wallet that answers a grant with %s gets a plain finding', async (_what, answer, rule) => {
  const adapter = await openScripted(({ path }) => (path.endsWith('/grant') ? answer : [404, '']));
  const crm = await openUcrm(adapter.url, {}, { hooks: false });
  expect(findingsOf(await crm.playSuite(['ucrm/cancel']))).toEqual([
    expect.stringContaining(`: ucrm/${rule}: `),
  ]);
});

test.each([
  [1, 'warned', ['ucrm/no-server-error']],
  [4, 'failed', ['ucrm/grant-accepted', 'ucrm/no-server-error']],
])('a grant that meets %i server errors has %s', async (errors, status, rules) => {
  let left = errors;
  const granted = [201, { platform_bonus_id: 'b1', status: 'credited' }];
  const adapter = await openScripted(({ path }) => {
    if (!path.endsWith('/grant')) return [404, ''];
    return left-- > 0 ? [500, ''] : granted;
  });
  const crm = await openUcrm(adapter.url, {}, { hooks: false });
  const report = await crm.playSuite(['ucrm/large-grant']);
  expect([report.scenarios[0]?.status, rulesBroken(report)]).toEqual([status, rules]);
});
