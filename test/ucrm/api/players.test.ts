import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { eventOf, openUcrm } from '../client.js';

// Nothing here calls the wallet.
const open = (more = {}) => openUcrm('http://127.0.0.1:1', more);

describe('identify', () => {
  const wallet = { network: 'eth', address: `0x${'ab'.repeat(20)}` };

  test('a player is found again by each identifier, and keeps what was told before', async () => {
    const crm = await open();
    const traits = { email: 'a@casino.test', phone: '+35620000042', telegram_id: '77', wallet };
    const first = await crm.identify({
      external_id: 'p_1',
      traits: { ...traits, custom: { a: 1 } },
    });
    expect(first).toMatchObject({ http: 200, data: { matched_by: 'created', is_new: true } });
    const again = {
      external_id: { external_id: 'p_1', traits: { email: null, country: 'MT', custom: { b: 2 } } },
      email: { external_id: null, traits: { email: 'A@Casino.test' } },
      phone: { traits: { phone: '+356 2000-0042' } },
      telegram_id: { traits: { telegram_id: 77 } },
      wallet: { traits: { wallet } },
    };
    for (const [matched_by, body] of Object.entries(again)) {
      expect((await crm.identify(body)).data).toEqual({ ...first.data, matched_by, is_new: false });
    }
    expect((await crm.act('events')).identity.traits).toMatchObject({
      country: 'MT',
      custom: { a: 1, b: 2 },
    });
    await crm.identify({ external_id: 'p_1', traits: { email: 'new@casino.test' } });
    expect((await crm.identify(again.email)).data.is_new).toBe(true);
    expect(await crm.findings()).toEqual([]);
  });

  test('a visitor is promoted once, and a player whom an event made is no new one', async () => {
    const crm = await open();
    const visitor = (await crm.identify({ anonymous_id: 'v1' })).data;
    expect((await crm.identify({ anonymous_id: 'v1', external_id: 'p_2' })).data).toEqual({
      player_id: visitor.player_id,
      matched_by: 'promoted_anonymous',
      is_new: false,
      merged_anonymous_ids: ['v1'],
    });
    expect((await crm.identify({ anonymous_id: 'v1', external_id: 'p_3' })).data.is_new).toBe(true);
    await crm.event(eventOf('signup', {}, { anonymous_id: 'v2' }));
    expect((await crm.identify({ external_id: 'p_1', anonymous_id: 'v3' })).data).toMatchObject({
      matched_by: 'external_id',
      merged_anonymous_ids: ['v2', 'v3'],
    });
  });

  test('of two matches the older stays, unless they are two accounts', async () => {
    const crm = await open();
    const idOf = async (body) => (await crm.identify(body)).data.player_id;
    const traits = { email: 'a@casino.test' };
    const older = await idOf({ traits });
    const other = await idOf({ external_id: 'p_2' });
    await idOf({ external_id: 'p_1' });
    expect(await idOf({ external_id: 'p_1', traits })).toBe(older);
    expect(await idOf({ external_id: 'p_1' })).toBe(older);
    expect(await crm.identify({ external_id: 'p_2', traits })).toMatchObject({
      http: 409,
      error: { code: 'IDENTITY_CONFLICT', details: { candidate_ids: [other, older] } },
    });
  });

  test('a wrong key, no details, a bad phone and a bad address are refused', async () => {
    const crm = await open();
    const bad = [{}, { phone: '2000 0042' }, { wallet: { ...wallet, address: '0x1' } }];
    for (const traits of bad) expect((await crm.identify({ traits })).http).toBe(422);
    const stranger = { Authorization: 'Bearer wrong' };
    expect((await crm.identify({ external_id: 'p_1' }, stranger)).http).toBe(401);
    expect(await crm.findings()).toEqual([
      ...Array(3).fill('ucrm/player-details-valid'),
      'ucrm/event-authorised',
    ]);
  });
});

describe('KYC webhooks', () => {
  const step = (name, level = 1, data: unknown = null) => ({
    event: `kyc.${name}`,
    event_id: randomUUID(),
    ts: '2026-05-08T12:00:00Z',
    player_external_id: 'p_1',
    level,
    data,
  });

  test('only a step that can follow the status is applied, and each only once', async () => {
    const crm = await open();
    const life = [
      [step('approved'), false, 'none'],
      [step('submitted'), true, 'pending'],
      [step('rejected', 1, { reason: 'blurred' }), true, 'rejected'],
      [step('submitted'), true, 'pending'],
      [step('approved'), true, 'verified'],
      [step('submitted'), false, 'verified'],
      [step('submitted', 2), true, 'pending'],
      [step('approved', 2), true, 'verified'],
      [step('level_upgraded', 3), true, 'pending'],
      [step('approved', 3, { expires_at: '2027-05-08', reason: null }), true, 'verified'],
      [step('expired', 3), true, 'expired'],
    ] as const;
    for (const [webhook, applied, new_status] of life) {
      expect(await crm.kyc(webhook)).toMatchObject({ http: 200, applied, new_status });
    }
    const replay = { applied: false, replay: true, new_status: 'expired' };
    expect(await crm.kyc(life[1][0])).toMatchObject(replay);
    expect((await crm.act('events')).kyc).toMatchObject({ status: 'expired', level: 3 });
    expect(await crm.findings()).toEqual([]);
  });

  test('a wrong signature, slug or body is refused, and changes nothing', async () => {
    const crm = await open();
    const webhook = step('submitted');
    expect((await crm.kyc(webhook, { spoil: () => 'f'.repeat(64) })).http).toBe(401);
    expect((await crm.kyc(webhook, { slug: 'other' })).http).toBe(404);
    expect((await crm.kyc({ ...webhook, level: null })).error.details).toEqual({ field: 'level' });
    expect(await crm.kyc(webhook)).toMatchObject({ applied: true });
  });

  test('a tenant that runs KYC in the CRM refuses them', async () => {
    const crm = await open({ kycModel: 'crm_owns' });
    expect(await crm.kyc(step('submitted'))).toMatchObject({
      http: 403,
      error: { code: 'FORBIDDEN' },
    });
  });
});
