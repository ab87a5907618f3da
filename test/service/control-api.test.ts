import { describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { NIGHTLY, planNightly } from '../../simulators/ucrm/plan-nightly.js';
import { launchCall } from './softbet-call.js';
import { engines, eventually, follow, p1, startStaging } from './staging.js';

const at = '/sandboxes/default';

test('every action has a JSON Schema, and every spec can be downloaded', async () => {
  const { get, url } = await startStaging();
  const about = await get('/about');
  expect(about.providers.map(({ name }) => name)).toEqual(providers.map(({ name }) => name));
  for (const { actions, specs } of about.providers) {
    for (const { params } of actions) expect(params.type).toBe('object');
    expect(specs.length).toBeGreaterThan(1);
    for (const file of specs) expect((await fetch(`${url}/_sim/specs/${file}`)).status).toBe(200);
  }
  expect(JSON.stringify(about.faultSchema)).toContain('lose-reply');
  expect((await get('/rules')).items).toContainEqual(
    expect.objectContaining({ id: 'general/balance-steady' }),
  );
  expect((await fetch(`${url}/_sim/specs/..%2Fpackage.json`)).status).toBe(404);
});

test('bad input is refused with its cause', async () => {
  const { call } = await startStaging();
  const bet = `${at}/actions/softbet.bet`;
  for (const [method, path, body, status, message] of [
    ['GET', '/sandboxes/nowhere/clock', undefined, 404, 'no sandbox called nowhere'],
    ['POST', `${at}/actions/softbet.bett`, { player: p1 }, 404, 'softbet.bet'],
    [
      'POST',
      bet,
      { player: p1, params: { amount: '10,50' } },
      400,
      'params.amount: "10,50" is ambiguous',
    ],
    ['POST', bet, { player: p1, params: { amount: '1.001' } }, 400, 'more decimals'],
    ['POST', bet, { player: p1, params: { amount: 1 }, faults: ['error'] }, 400, 'standing fault'],
    ['POST', bet, { player: p1, parms: {} }, 400, 'unknown key parms'],
    ['POST', bet, { params: { amount: 1 } }, 400, 'softbet.bet needs a player'],
    ['POST', bet, '{"player":', 400, 'not JSON'],
    ['POST', bet, '['.repeat(100_000), 400, 'levels deep'],
    ['POST', bet, ' '.repeat(2 ** 20 + 1), 413, '1 MiB'],
    ['POST', `${at}/faults`, { fault: 'duplicat' }, 400, 'duplicate'],
    ['POST', `${at}/faults`, { fault: 'duplicate', provider: 'softbt' }, 400, 'softbet'],
    ['POST', `${at}/faults`, { fault: 'delay', operation: 'wins' }, 400, 'mean "win"'],
    [
      'POST',
      `${at}/faults`,
      { fault: 'error', direction: 'inbound', operation: 'launch' },
      400,
      'launchGame',
    ],
    ['POST', `${at}/clock/advance`, { by: '-5m' }, 400, 'not a duration'],
    ['GET', `${at}/journal?player=1`, undefined, 400, 'playerId'],
    ['GET', `${at}/journal?provider=sofbet`, undefined, 400, 'mean "softbet"'],
    ['GET', `${at}/journal/stream?provider=sofbet`, undefined, 400, 'mean "softbet"'],
    ['GET', `${at}/findings?rule=softbet/request-signd`, undefined, 400, 'request-signed'],
    ['POST', `${at}/faults`, { fault: 'delay', times: 2 }, 400, 'times belongs inside fault'],
    ['GET', `${at}/journal?limit=0`, undefined, 400, 'limit'],
    ['GET', `${at}/journal/x`, undefined, 404, 'no entry x'],
    ['GET', `${at}/state/core.clocks`, undefined, 404, 'no collection'],
    ['POST', `${at}/runs`, { scenarios: ['scenarios'] }, 400, 'not a scenario'],
    [
      'POST',
      `${at}/runs`,
      { files: [{ file: 'a.yaml', text: 'provider: softbet' }] },
      400,
      'a.yaml:1',
    ],
  ]) {
    expect(await call(method, path, body)).toEqual({
      status,
      body: { message: expect.stringContaining(message) },
    });
  }
});

test.each([
  ['softbet.bet', { amount: 1 }],
  ['slotegrator.bet', { amount: 1 }],
  ['betmakers.place', { amount: 1 }],
  ['ucrm.grant', { amount: 1 }],
])('%s says why it did not succeed', async (action, params) => {
  const { post, get, walletUrl } = await startStaging();
  await post('/sandboxes', { name: 'a', walletUrl: `${walletUrl}/wrong` });
  const { calls } = await post(`/sandboxes/a/actions/${action}`, { player: p1, params });
  expect(calls[0]).toMatchObject({ status: 404 });
  expect((await get(`/sandboxes/a/journal/${calls[0].cursor}`)).label).toBe(calls[0].label);
});

test("a refusal has the wallet's words, and a failure its cause", async () => {
  const { act } = await startStaging();
  expect(await act('softbet.bet', { amount: 1 })).not.toHaveProperty('calls');
  expect((await act('softbet.bet', { amount: 1e9 })).calls).toMatchObject([
    { status: 200, body: expect.stringContaining('RC_INSUFFICIENT_FUNDS') },
  ]);
  expect((await act('softbet.bet', { amount: 1 }, ['drop-request'])).calls).toMatchObject([
    { failure: 'the request was dropped on its way', faults: ['drop-request'] },
    { label: expect.stringContaining('refund'), status: 200 },
  ]);
});

test('an action on the whole account needs no player, and yen have no decimals', async () => {
  const { post, cash } = await startStaging();
  expect(await post(`${at}/actions/softbet.configure`, { params: { rateLimit: 5 } })).toEqual({
    changes: { rateLimit: 5 },
  });
  expect(await cash((await post(`${at}/players`, { currency: 'JPY', cash: '500' })).id)).toBe(
    '500',
  );
});

test('the nightly job is listed and cancelled by a tidy id', async () => {
  const { post, get, remove, walletUrl, sandboxes } = await startStaging();
  await post('/sandboxes', { name: 'a', walletUrl });
  await (await sandboxes.find('a'))!.root.transact(planNightly);
  expect((await get('/sandboxes/a/deliveries')).items).toMatchObject([{ id: NIGHTLY }]);
  await remove(`/sandboxes/a/deliveries/${NIGHTLY}`);
  expect((await get('/sandboxes/a/deliveries')).items).toEqual([]);
});

test('an amount in a JSON number keeps all its digits', async () => {
  const { post } = await startStaging();
  const body = '{"player":{"id":"p_1"},"params":{"amount":90071992547409.93}}';
  expect((await post(`${at}/actions/softbet.bet`, body)).amount).toBe('90071992547409.93');
});

describe.each(engines)('on $engine', ({ it, freshDb }) => {
  it('an action moves money, and shows in the journal and the state', async () => {
    const { act, post, get, cash, settings } = await startStaging({ db: await freshDb() });
    const player = await post(`${at}/players`, { currency: 'eur', cash: '50' });
    const bet = await act('softbet.bet', { amount: '10.00' }, ['duplicate'], player);
    await act('softbet.refund', { of: bet.id }, [], player);
    await act('softbet.bet', { amount: '1.50' }, [], player);
    await act('softbet.balance', {});
    expect(bet).toMatchObject({ outcome: 'accepted', balance: '40.00' });
    expect(await cash(player.id)).toBe('48.50');

    const operations = async (query) =>
      (await get(`${at}/journal?${query}`)).items.map(({ operation }) => operation);
    expect(await operations(`after=0&playerId=${player.id}`)).toEqual([
      'bet',
      'bet',
      'refund',
      'bet',
    ]);
    expect(await operations('limit=2')).toEqual(['balance', 'bet']);
    expect(await operations(`contains=${bet.id.toUpperCase()}`)).toEqual(['refund', 'bet', 'bet']);
    expect(await operations('operation=refund&direction=outbound&provider=softbet')).toEqual([
      'refund',
    ]);
    for (const query of ['hasFindings=true', 'contains=%00', 'contains=b%25t', 'playerId=%00']) {
      expect(await operations(query)).toEqual([]);
    }
    expect(JSON.stringify(await get(`${at}/journal`))).not.toContain(
      settings.providers.softbet.secret,
    );

    expect((await get(`${at}/state`)).items).toContainEqual({
      name: 'softbet.transactions',
      provider: 'softbet',
      count: 3,
    });
    const first = await get(`${at}/state/softbet.transactions?limit=2&group=${player.id}`);
    const rest = await get(`${at}/state/softbet.transactions?before=${first.items[1].cursor}`);
    expect([first.more, rest.more, rest.items.map(({ id }) => id)]).toEqual([
      true,
      false,
      [bet.id],
    ]);
  });

  it('a retry waits on a frozen clock, and goes out when that is advanced', async () => {
    const { act, put, post, get, cash } = await startStaging({ db: await freshDb() });
    const { nowMs } = await put(`${at}/clock`, { frozen: true });
    const before = Number(await cash());
    await act('softbet.bet', { amount: 1 });
    await post(`${at}/faults`, {
      fault: { kind: 'drop-request', times: 3 },
      operation: 'softbet.win',
    });
    expect((await act('softbet.win', { amount: 5 })).outcome).toBe('failed');
    expect((await get(`${at}/deliveries`)).items).toContainEqual(
      expect.objectContaining({ type: 'call', label: 'the win' }),
    );
    expect(Number(await cash())).toBe(before - 1);

    expect(await post(`${at}/clock/advance`, { by: '1h' })).toEqual({
      nowMs: nowMs + 3_600_000,
      frozen: true,
    });
    expect(Number(await cash())).toBe(before + 4);
    expect((await get(`${at}/faults`)).items).toEqual([]);
    await put(`${at}/clock`, { frozen: false });
    await eventually(async () =>
      expect((await get(`${at}/clock`)).nowMs).toBeGreaterThan(nowMs + 3_600_000),
    );
  });

  it('faults and deliveries can be taken back', async () => {
    const { act, put, post, get, remove, call } = await startStaging({ db: await freshDb() });
    await put(`${at}/clock`, { frozen: true });
    const [one, other] = [
      await post(`${at}/faults`, { fault: 'reorder' }),
      await post(`${at}/faults`, { fault: 'delay' }),
    ];
    await remove(`${at}/faults/${one.id}`);
    expect((await get(`${at}/faults`)).items).toEqual([other]);
    await remove(`${at}/faults`);
    expect((await call('DELETE', `${at}/faults/${other.id}`)).status).toBe(404);

    await act('softbet.win', { amount: 5 }, [{ kind: 'drop-request', times: 9 }]);
    const { id } = (await get(`${at}/deliveries`)).items.find(({ type }) => type === 'call');
    await remove(`${at}/deliveries/${id}`);
    expect((await call('DELETE', `${at}/deliveries/${id}`)).status).toBe(404);
  });

  it('a wrongly signed request is a finding, with the string to sign', async () => {
    const { url, get, settings, call } = await startStaging({ db: await freshDb() });
    expect((await launchCall({ ...settings.providers.softbet, secret: 'wrong' })(url)).status).toBe(
      401,
    );
    const { items } = await get(`${at}/findings?rule=softbet/request-signed`);
    expect(items).toEqual([
      expect.objectContaining({ detail: expect.stringContaining('player_id=p_1') }),
    ]);
    expect((await get(`${at}/journal/${items[0].cursor}`)).response.status).toBe(401);
    expect((await call('POST', `${at}/journal/${items[0].cursor}/resend`)).status).toBe(409);
  });

  it('a dropped call can be resent from the journal', async () => {
    const { act, get, post, cash } = await startStaging({ db: await freshDb() });
    const before = Number(await cash());
    await act('softbet.bet', { amount: 2, onFailure: 'nothing' }, ['drop-request']);
    const [{ cursor, resendable }] = (await get(`${at}/journal`)).items;
    expect([resendable, Number(await cash())]).toEqual([true, before]);
    for (let copy = 0; copy < 2; copy++) {
      expect((await post(`${at}/journal/${cursor}/resend`)).response.status).toBe(200);
    }
    expect(Number(await cash())).toBe(before - 2);

    const extra = { amount: '3.00', transaction_id: 'another' };
    expect((await post(`${at}/journal/${cursor}/resend`, { extra })).findings).toEqual([]);
    expect(Number(await cash())).toBe(before - 5);
  });

  it('the stream follows the journal, resumes, and tells of a reset', async () => {
    const { url, act, post } = await startStaging({ db: await freshDb() });
    const stream = `${url}/_sim${at}/journal/stream`;
    await act('softbet.bet', { amount: 1 });
    const next = await follow(`${stream}?operation=bet`);
    await act('softbet.balance', {});
    await act('softbet.bet', { amount: 2 });
    const seen = await next();
    expect(seen.data.request.body).toContain('amount=2.00');

    await act('softbet.win', { amount: 3 });
    const resumed = await follow(stream, { 'last-event-id': seen.id });
    expect((await resumed()).data.operation).toBe('win');
    await post(`${at}/reset`);
    expect([(await resumed()).event, await resumed()]).toEqual(['reset', undefined]);
  });

  it('a run can be watched, and leaves its exchanges in the journal', async () => {
    const { url, get, post } = await startStaging({ db: await freshDb() });
    const scenarios = ['softbet/duplicate-refund', 'softbet/bonus-buy-zero-amount'];
    expect((await get(`${at}/scenarios`)).items.map(({ id }) => id)).toEqual(
      expect.arrayContaining(scenarios),
    );
    const { id } = await post(`${at}/runs`, { scenarios, jobs: 1 });
    const next = await follow(`${url}/_sim${at}/runs/${id}/stream`);
    const events = [];
    for (let event; (event = await next());) if (event.event !== 'run') events.push(event);
    expect(events).toMatchObject([
      ...scenarios.map((id) => ({ event: 'result', data: { id, status: 'passed' } })),
      { event: 'end', data: { state: 'finished', summary: { passed: 2 } } },
    ]);
    const { items } = await get(`${at}/journal?runId=${id}&after=0&limit=1000`);
    expect(items).toHaveLength(events[0].data.journal.length + events[1].data.journal.length);
    expect([...new Set(items.map(({ scenario }) => scenario))]).toEqual(scenarios);
    expect((await get(`${at}/runs`)).items).toEqual([events[2].data]);
  });
});

test('a stored run shows a scenario that a problem was in the way of as skipped', async () => {
  const { get, post } = await startStaging({ defect: 'fails-from-thousand' });
  const scenarios = ['softbet/large-balance', 'softbet/thousands-in-replies', 'softbet/huge-win'];
  const { id } = await post(`${at}/runs`, { scenarios });
  await eventually(async () => expect((await get(`${at}/runs/${id}`)).state).toBe('finished'));
  const { summary, problems } = await get(`${at}/runs/${id}`);
  const { items } = await get(`${at}/runs/${id}/results`);
  const blocked = items.filter(({ blockedBy }) => blockedBy === problems[0].title);
  expect(blocked[0]).toMatchObject({ status: 'skipped' });
  expect(summary).toMatchObject({ skipped: blocked.length, failed: items.length - blocked.length });
});
