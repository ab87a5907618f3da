import { expect, test } from 'vitest';
import { stubWallet } from '../../support/stub-wallet.js';
import { nowSeconds, openUcrm, webhookOf } from '../client.js';
import { openMuteAdapter, openScripted } from '../stub-wallet.js';

async function open(status?) {
  const crm = await openUcrm((await openMuteAdapter(status)).url);
  return { crm, grant: await crm.act('grant', { amount: '50' }) };
}

const completedAt = '2026-05-08T12:00:00Z';

test.each([
  [
    'completed',
    {
      completed_at: completedAt,
      total_wagered_subunit: 150_000,
      total_won_from_bonus_subunit: 12_000,
    },
    { wagered: '1500.00', won: '120.00' },
  ],
  ['completed', { completed_at: completedAt, total_wagered: 30_000 }, { wagered: '300.00' }],
  ['expired', {}, { wagered: '10.00', progress: '10.00' }],
  ['cancelled', { reason: 'fraud_review' }, { reason: 'fraud_review' }],
  [
    'forfeited',
    { reason: 'max_bet_violation:8500_max_500' },
    { reason: 'max_bet_violation:8500_max_500' },
  ],
])(
  "the vendor's example webhooks take a pending grant to %s, where it stays",
  async (ending, data, held) => {
    const { crm, grant } = await open('pending');
    const credited = webhookOf(grant, 'credited', {
      credited_amount_subunit: 5000,
      currency: 'EUR',
    });
    const bet = {
      wagered_amount_subunit: 1000,
      weighted_progress_subunit: 1000,
      bet_id: 'bet-uuid',
    };
    const wagered = webhookOf(grant, 'wagered', bet);
    const receipt = { http: 200, retryAfter: null, received: true, applied: true };

    expect((await crm.act('inspect', { of: grant.id })).status).toBe('pending');
    expect(await crm.webhook(credited)).toEqual({ ...receipt, new_status: 'active' });
    expect(await crm.webhook(wagered)).toEqual({ ...receipt, new_status: 'active' });
    expect(await crm.webhook(wagered)).toEqual({
      ...receipt,
      applied: false,
      replay: true,
      new_status: 'active',
    });
    expect(await crm.webhook(webhookOf(grant, ending, data))).toEqual({
      ...receipt,
      new_status: ending,
    });
    const late = webhookOf(grant, 'wagered', { ...bet, bet_id: 'late' });
    expect(await crm.webhook(late)).toEqual({ ...receipt, applied: false, new_status: ending });

    expect(await crm.act('inspect', { of: grant.id })).toMatchObject({ status: ending, ...held });
    expect(await crm.findings()).toEqual([]);
  },
);

test('the signature covers the raw bytes, and may start with v1=', async () => {
  const { crm, grant } = await open();
  const spaced = JSON.stringify(webhookOf(grant, 'cancelled', { reason: 'été 🎰' }), null, 5);
  expect(await crm.webhook(spaced, { spoil: (signature) => `v1=${signature}` })).toMatchObject({
    applied: true,
  });
});

test.each([
  [
    'a wrong signature',
    { spoil: (signature) => signature.slice(1) },
    401,
    'webhook-signed',
    'Sign the',
  ],
  ['no signature', { spoil: () => '' }, 401, 'webhook-signed', 'Sign the'],
  ['an old timestamp', { at: String(nowSeconds() - 310) }, 401, 'webhook-signed', 'the clock'],
  [
    'a timestamp far ahead',
    { at: String(nowSeconds() + 3600) },
    401,
    'webhook-signed',
    'the clock',
  ],
  ['a timestamp that is no number', { at: 'now' }, 401, 'webhook-signed', 'the clock'],
  ['an unknown slug', { slug: 'other' }, 404, 'webhook-valid', 'adapterSlug'],
])('a webhook with %s changes nothing', async (_what, options, http, rule, advice) => {
  const { crm, grant } = await open();
  const code = http === 401 ? 'FORBIDDEN' : 'NOT_FOUND';
  expect(await crm.webhook(webhookOf(grant, 'expired'), options)).toMatchObject({
    http,
    error: { code },
  });
  expect((await crm.act('inspect', { of: grant.id })).status).toBe('active');
  expect(await crm.findings()).toEqual([`ucrm/${rule}`]);
  expect((await crm.journal()).flatMap(({ findings }) => findings)[0]!.advice).toContain(advice);
});

test('an unknown grant gets 404 with no blame, and a malformed webhook gets 422', async () => {
  const { crm, grant } = await open();
  expect((await crm.webhook(webhookOf({ id: 'g', bonusId: 'b' }, 'expired'))).http).toBe(404);
  expect(await crm.findings()).toEqual([]);
  for (const body of [
    '[',
    webhookOf(grant, 'paused'),
    { ...webhookOf(grant, 'expired'), event_id: 7 },
  ]) {
    expect(await crm.webhook(body)).toMatchObject({
      http: 422,
      error: { code: 'VALIDATION_ERROR' },
    });
  }
});

test('a bonus that ends in two ways is a finding, and keeps the first', async () => {
  const { crm, grant } = await open();
  await crm.webhook(webhookOf(grant, 'expired'));
  expect(await crm.webhook(webhookOf(grant, 'cancelled'))).toMatchObject({
    applied: false,
    new_status: 'expired',
  });
  expect(await crm.findings()).toEqual(['ucrm/status-moves-forward']);
});

test('held webhooks are applied only on release', async () => {
  const { crm, grant } = await open('pending');
  await crm.act('hold', { webhook: 'credited' });
  expect(await crm.webhook(webhookOf(grant, 'credited'))).toMatchObject({
    applied: false,
    new_status: 'pending',
  });
  expect(await crm.act('await', { of: grant.id, webhook: 'credited' })).toMatchObject({
    seen: true,
  });
  expect(await crm.act('release')).toEqual({ released: 1, applied: 1 });
  expect((await crm.act('inspect', { of: grant.id })).status).toBe('active');
});

const granted = { platform_bonus_id: 'b1', status: 'pending' };
const credited = webhookOf({ id: 'g1', bonusId: 'b1' }, 'credited');

test("a webhook that overtakes its grant's reply gets 404 with no blame, and its retry is applied", async () => {
  let early;
  const { origin } = await stubWallet((_fields, response) => {
    void crm.webhook(credited).then((reply) => {
      early = reply;
      response.writeHead(201).end(JSON.stringify(granted));
    });
  });
  const crm = await openUcrm(origin);
  await crm.act('grant', { id: 'g1' });
  expect(early).toMatchObject({ http: 404 });
  expect(await crm.webhook(credited)).toMatchObject({ applied: true, new_status: 'active' });
  expect(await crm.findings()).toEqual([]);
});

test("a webhook that follows its grant's reply is applied, though the simulator is still busy with that", async () => {
  let receipt;
  const adapter = await openScripted(() => {
    if (adapter.calls.length === 2) receipt = crm.webhook(credited);
    return adapter.calls.length === 1
      ? [201, granted]
      : [409, { code: 'DUPLICATE_GRANT', message: '' }];
  });
  const crm = await openUcrm(adapter.url);
  await crm.act('grant', { id: 'g1' }, { fault: { kind: 'duplicate', copies: 10 } });
  expect(await receipt).toMatchObject({ applied: true });
});

test("null stands for a webhook's optional fields", async () => {
  const { crm, grant } = await open();
  const wagered = webhookOf(grant, 'wagered', { wagered_amount_subunit: 100, reason: null });
  expect(await crm.webhook(wagered)).toMatchObject({ http: 200, applied: true });
  const expired = { ...webhookOf(grant, 'expired'), data: null };
  expect(await crm.webhook(expired)).toMatchObject({ http: 200, new_status: 'expired' });
});
