import { expect, test } from 'vitest';
import { apiSpec, eventSchemas } from '../../../simulators/ucrm/specs.js';
import { standingFaultSchema } from '../../../src/core/faults/fault.js';
import { addFault } from '../../../src/core/faults/standing-faults.js';
import { runDue } from '../../../src/core/sandbox/run-timers.js';
import { atOnce } from '../../wallet/wallet-client.js';
import { eventOf, openUcrm } from '../client.js';
import { openMuteAdapter } from '../stub-wallet.js';

const open = async (more = {}) => openUcrm((await openMuteAdapter()).url, more);

const money = { amount: 5000, currency: 'EUR' };
const payment = { ...money, transaction_id: 'tx_abc' };
const bet = { ...money, bet_id: 'b1', game_id: 'g1', game_category: 'slots' };
const required = {
  'signup login logout session_start session_end bet_won bet_lost sport_bet_voided sport_cashout':
    {},
  'bonus_claimed bonus_wagered bonus_completed bonus_expired': {},
  'email_sent email_opened email_clicked email_bounced sms_sent sms_clicked push_sent push_opened':
    {},
  page_view: { path: '/' },
  click: { target: 'play' },
  'kyc_submitted kyc_approved kyc_expired': { level: 'basic' },
  kyc_rejected: { level: 2, reason: 'blurred' },
  kyc_level_upgraded: { from_level: 1, to_level: 2 },
  self_exclusion_set: {},
  self_exclusion_lifted: { reason: 'served' },
  'deposit_limit_set loss_limit_set': { kind: 'daily', ...money },
  'deposit_limit_reached loss_limit_reached': {
    kind: 'weekly',
    attempted_amount: 1,
    currency: 'EUR',
  },
  'session_limit_warning session_limit_exceeded': { minutes_used: 55 },
  reality_check: { triggered_at: '2026-05-08T10:00:00Z' },
  cooldown_entered: { duration_minutes: 30 },
  'deposit_initiated deposit_confirmed withdrawal_requested withdrawal_confirmed': payment,
  'deposit_failed withdrawal_failed': { transaction_id: 't', reason: 'declined' },
  bet_placed: bet,
  bet_settled: { ...bet, payout: 0, outcome: 'lost' },
  sport_bet_placed: {
    ...money,
    bet_id: 'b',
    sport: 'mma',
    bet_type: 'system',
    odds: '1.85',
    event_ref: 'm1',
  },
  sport_bet_settled: { ...money, payout: 9250, bet_id: 'b', outcome: 'won' },
};
const canonical = Object.entries(required).flatMap(([names, properties]) =>
  names.split(' ').map((name) => [name, properties] as const),
);

test('each canonical event is taken with its properties, and refused without any one of them', async () => {
  const crm = await open();
  expect(canonical.map(([name]) => name).sort()).toEqual([...eventSchemas.keys()].sort());
  for (const [name, properties] of canonical) {
    expect(apiSpec.checkBody('ingestEvent', eventOf(name, properties)), name).toBeUndefined();
    expect((await crm.event(eventOf(name, properties))).http, name).toBe(202);
    for (const field of Object.keys(properties)) {
      expect(await crm.event(eventOf(name, { ...properties, [field]: undefined }))).toMatchObject({
        http: 422,
        error: { code: 'VALIDATION_ERROR', details: { field: `properties.${field}` } },
      });
    }
  }
});

test("the vendor's example events are taken, and read back as they were sent", async () => {
  const crm = await open();
  const context = {
    ip: '1.2.3.4',
    user_agent: 'UA',
    library: { name: 'ucrm-js', version: '1.0.0' },
  };
  const ids = { external_id: 'casino_player_001', anonymous_id: 'anon_xyz' };
  const plain = eventOf('deposit_confirmed', { ...payment, payment_method: 'card' }, ids);
  expect((await crm.event(plain)).http).toBe(202);
  expect((await crm.batch([plain, plain])).data.ingested).toMatchObject([
    { ok: true },
    { ok: true },
  ]);
  const { data } = await crm.event({ ...plain, context, anonymous_id: undefined });

  expect(await crm.act('events', {}, { player: { id: ids.external_id } })).toMatchObject({
    count: 4,
    last: { ...data, properties: plain.properties, context },
    player: { anonymousId: 'anon_xyz', eventCount: 4, lastSeenAt: data.received_at },
  });
});

test.each([
  ['broken JSON', '{"event":', 'the body is not JSON'],
  ['a misspelt name', eventOf('deposit_confirmd'), 'Did you mean "deposit_confirmed"'],
  ['a name of its own with no prefix', eventOf('slot_jackpot_won'), 'custom_'],
  ['no player', eventOf('login', {}, { external_id: undefined }), 'external_id'],
  ['a timestamp that is none', eventOf('login', {}, { timestamp: 'today' }), 'timestamp'],
  [
    'an amount in major units',
    eventOf('deposit_confirmed', { ...payment, amount: 50.5 }),
    'amount',
  ],
  [
    'an amount too large to hold',
    eventOf('deposit_confirmed', { ...payment, amount: 2 ** 53 }),
    'amount',
  ],
])('an event with %s gets 422, and is a finding', async (_what, event, named) => {
  const crm = await open();
  expect(await crm.event(event)).toMatchObject({
    http: 422,
    error: { message: expect.stringContaining(named) },
  });
  const advice = expect.stringContaining(named === 'amount' ? 'as integers' : 'schema');
  expect((await crm.journal())[0]?.findings).toMatchObject([{ rule: 'ucrm/event-valid', advice }]);
  expect((await crm.act('events')).count).toBe(0);
});

test('a wrong key gets 401', async () => {
  const crm = await open();
  for (const Authorization of ['', 'Bearer ucrm_pk_test_AAAA_y', 'Basic x']) {
    expect(await crm.event(eventOf('login'), { Authorization })).toMatchObject({
      http: 401,
      error: { code: 'FORBIDDEN' },
    });
  }
});

test('a batch takes its good events, and holds from 1 to 100', async () => {
  const crm = await open();
  const { data } = await crm.batch([
    eventOf('custom_spin', { any: [1] }),
    eventOf('click'),
    null,
    eventOf('login'),
  ]);
  const invalid = { ingestion_id: null, ok: false, error: 'EVENT_INVALID' };
  expect(data.ingested).toMatchObject([{ ok: true }, invalid, invalid, { ok: true }]);
  const sizes = await Promise.all(
    [0, 100, 101].map((size) => crm.batch(Array(size).fill(eventOf('login')))),
  );
  expect(sizes.map(({ http }) => http)).toEqual([422, 202, 422]);
  expect((await crm.act('events')).count).toBe(102);
});

test('a repeated Idempotency-Key gets the first reply, and is ingested once', async () => {
  const crm = await open();
  const key = { 'Idempotency-Key': '5a8f3d21-7c4e-4b90-a6d3-0e1f2a3b4c5d' };
  expect((await crm.event(eventOf('click'), key)).http).toBe(422);
  const singles = await atOnce(5, () => crm.event(eventOf('login'), key));
  const batches = await atOnce(5, () => crm.batch([eventOf('logout')], key));
  for (const replies of [singles, batches]) expect(replies).toEqual(Array(5).fill(replies[0]));
  await atOnce(2, () => crm.event(eventOf('signup')));
  expect((await crm.act('events')).events.map(({ event }) => event)).toEqual([
    'signup',
    'signup',
    'logout',
    'login',
  ]);
});

test.each([
  [
    {},
    'EUR',
    5000,
    { amount_base: '5000', payout_base: '10000', base_currency: 'EUR', fx_rate_locked: '1' },
  ],
  [{}, 'BTC', 12_345, { amount_base: '741', payout_base: '1481', fx_rate_locked: '60000' }],
  [{ fxRates: { JPY: '0.00625' } }, 'JPY', 1004, { amount_base: '628', fx_rate_locked: '0.00625' }],
  [{ baseCurrency: 'KWD' }, 'BTC', 100_000_000, { amount_base: '20000000', base_currency: 'KWD' }],
])(
  'with %j, money in %s is converted to the base currency',
  async (more, currency, amount, enriched) => {
    const crm = await open(more);
    const properties = {
      ...bet,
      amount,
      payout: 2 * amount,
      currency,
      outcome: 'won',
      game_category: 'keno',
    };
    await crm.event(eventOf('bet_settled', properties));
    expect((await crm.act('events')).last).toMatchObject({
      ...enriched,
      properties: { amount, game_category: 'other' },
    });
  },
);

test('money in a currency with no rate is kept, and not converted', async () => {
  const crm = await open();
  await crm.event(eventOf('bet_placed', { ...bet, currency: 'XYZ' }));
  const { last } = await crm.act('events');
  expect([last.properties.amount, last.amount_base]).toEqual([5000, undefined]);
});

test('a rate limit gives 429 with Retry-After', async () => {
  const crm = await open({ requestsPerSecond: 1 });
  const replies = await atOnce(20, () => crm.event(eventOf('login')));
  expect(replies).toContainEqual(expect.objectContaining({ http: 202 }));
  expect(replies.find(({ http }) => http !== 202)).toMatchObject({
    http: 429,
    retryAfter: '1',
    error: { code: 'RATE_LIMITED' },
  });
});

test('faults meet the calls that match their event or player', async () => {
  const crm = await open();
  const inject = (fault, match) =>
    crm.sandbox.root.transact((tx) =>
      addFault(tx, standingFaultSchema.parse({ direction: 'inbound', fault, ...match })),
    );
  const other = eventOf('login', {}, { external_id: 'p_2' });

  await inject({ kind: 'error', status: 429, times: 2 }, { playerId: 'p_2' });
  expect((await crm.event(eventOf('login'))).http).toBe(202);
  expect((await crm.event(other)).http).toBe(429);
  expect((await crm.batch([eventOf('login'), other])).http).toBe(429);
  expect((await crm.event(other)).http).toBe(202);

  await inject('drop-request', { operation: 'signup' });
  await inject('lose-reply', { operation: 'logout' });
  await inject({ kind: 'delay', by: '10ms' }, {});
  await expect(crm.event(eventOf('signup'))).rejects.toThrow();
  await expect(crm.event(eventOf('logout'))).rejects.toThrow();
  await crm.event(eventOf('session_end'));
  expect((await crm.act('events')).events.map(({ event }) => event)).toEqual([
    'session_end',
    'logout',
    'login',
  ]);
});

test('a configured deposit match grants once for each deposit, up to its cap', async () => {
  const adapter = await openMuteAdapter();
  const crm = await openUcrm(adapter.url, { depositMatch: { percent: 50, cap: '20.00' } });
  for (const properties of [payment, payment, { ...payment, amount: 333, transaction_id: 't2' }]) {
    await crm.event(eventOf('deposit_confirmed', properties));
  }
  await runDue(crm.sandbox.root);
  await expect.poll(() => adapter.calls).toHaveLength(2);
  expect(
    adapter.calls
      .map(({ body }) => body)
      .sort((a, b) => a.template.amount_subunit - b.template.amount_subunit),
  ).toMatchObject([
    { template: { amount_subunit: 166 } },
    {
      template: { type: 'deposit_match', amount_subunit: 2000, config: { deposit_amount: 5000 } },
      granted_by: { kind: 'journey' },
    },
  ]);
});

test('null stands for an optional field, and an end may be a day', async () => {
  const crm = await open();
  const taken = [
    eventOf('login', null, { anonymous_id: null, context: null }),
    eventOf('deposit_confirmed', { ...payment, payment_method: null }),
    eventOf('kyc_submitted', { level: 1, documents: null }),
    eventOf('kyc_approved', { level: 1, expires_at: null }),
    eventOf('kyc_approved', { level: 1, expires_at: '2027-01-31' }),
    eventOf('reality_check', { triggered_at: '2026-05-08T10:00:00Z', acknowledged: null }),
    eventOf('self_exclusion_set', null),
    eventOf('self_exclusion_set', { until: null, reason: null }),
    eventOf('self_exclusion_set', { until: '2027-01-31' }),
  ];
  for (const event of taken) {
    expect(apiSpec.checkBody('ingestEvent', event)).toBeUndefined();
    expect((await crm.event(event)).http).toBe(202);
  }
  expect((await crm.batch(taken)).data.ingested.filter(({ ok }) => !ok)).toEqual([]);
  for (const refused of [
    eventOf('deposit_confirmed', { ...payment, amount: null }),
    eventOf('deposit_confirmed', null),
    eventOf('self_exclusion_set', { until: '2027-02-31' }),
  ]) {
    expect((await crm.event(refused)).http).toBe(422);
  }
});
