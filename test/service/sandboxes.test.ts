import { describe, expect, test } from 'vitest';
import { launchCall } from './softbet-call.js';
import { engines, eventually, p1, startStaging } from './staging.js';

describe.each(engines)('on $engine', ({ it, freshDb }) => {
  it('a reset keeps the credentials and drops all else; a deletion drops those too', async () => {
    const { url, walletUrl, get, post, put, remove, call, sandboxes } = await startStaging({
      db: await freshDb(),
    });
    const created = await post('/sandboxes', { name: 'a', config: { softbet: { walletUrl } } });
    const [{ settings }] = created.providers;
    const use = async () => {
      expect((await launchCall(settings)(url)).status).toBe(200);
      await put('/sandboxes/a/clock', { frozen: true });
      await post('/sandboxes/a/actions/softbet.win', {
        player: p1,
        params: { amount: 1 },
        faults: ['drop-request'],
      });
      await post('/sandboxes/a/faults', { fault: 'duplicate' });
    };
    await use();
    expect(await post('/sandboxes/a/reset')).toMatchObject({
      providers: created.providers,
      clock: { frozen: false },
    });
    for (const part of ['journal', 'faults', 'deliveries', 'state/softbet.sessions']) {
      expect((await get(`/sandboxes/a/${part}`)).items).toEqual([]);
    }

    await use();
    await remove('/sandboxes/a');
    expect((await get('/sandboxes')).items.map(({ name }) => name)).toEqual(['default']);
    expect((await launchCall(settings)(url)).status).toBe(401);
    expect((await call('DELETE', '/sandboxes/default')).status).toBe(409);
    const { id, database } = (await sandboxes.find('default'))!;
    for (const table of ['records', 'timers', 'journal']) {
      const left = () => database.read(`SELECT seq FROM ${table} WHERE sandbox <> ?`, [id]);
      await eventually(async () => expect(await left()).toEqual([]));
    }
  });
});

test('no secret of a new sandbox gives another away', async () => {
  const { walletUrl, post } = await startStaging();
  const secrets = JSON.stringify(await post('/sandboxes', { name: 'a', walletUrl })).match(
    /_[0-9a-f]{32}/g,
  )!;
  expect([secrets.length, new Set(secrets).size]).toEqual([8, 8]);
});

test('a new sandbox takes the credentials that it is given, and makes the rest', async () => {
  const { walletUrl, post, call } = await startStaging({ retention: { sandboxes: 3 } });
  const config = {
    softbet: { secret: 'mine' },
    betmakers: { apiKey: 'k' },
    ucrm: null,
    hooks: null,
  };
  const { providers, hooks } = await post('/sandboxes', { name: 'a', walletUrl, config });
  expect([hooks, providers]).toMatchObject([
    undefined,
    [
      {
        walletUrl: `${walletUrl}/softbet`,
        settings: { secret: 'mine', apiKey: expect.stringMatching(/^bc_live_/) },
      },
      { name: 'slotegrator' },
      {
        tokenUrl: expect.stringMatching(/\/oauth2\/token$/),
        settings: { apiKey: 'k', backOffice: { clientId: expect.any(String) } },
      },
    ],
  ]);

  const refusal = async (body) => (await call('POST', '/sandboxes', body)).body.message;
  expect(await refusal({ name: 'a', walletUrl })).toContain('There is a sandbox called a');
  expect(await refusal({ name: 'B c', walletUrl })).toContain('small letters, digits');
  expect(await refusal({ name: 'b' })).toContain('has no provider');
  expect(await refusal({ name: 'b', config: { softbet: {} } })).toContain(
    'softbet.walletUrl: is missing',
  );
  expect(await refusal({ name: 'b', walletUrl, config: { port: 1 } })).toContain(
    'port: is not a known key',
  );
  await post('/sandboxes', { name: 'b', walletUrl });
  expect(await refusal({ name: 'c', walletUrl })).toContain('retention.sandboxes');
});
