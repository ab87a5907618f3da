import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { freePlay } from '../../src/core/provider/play.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { playerFor } from '../../src/runner/players/player-for.js';
import { scratchFolder } from '../support/cli.js';
import { startHeldWallet } from './held-wallet.js';
import { eventually, p1, stagingConfig, startSimulator } from './staging.js';
import { eventCall } from './ucrm-calls.js';

const at = '/sandboxes/default';
const win = { player: p1, params: { amount: 1 } };

async function setUp(options = {}) {
  const wallet = await startHeldWallet();
  const config = stagingConfig(wallet.origin, { softbet: { deadlineMs: 60_000 } });
  const db = join(scratchFolder(), 'sim.db');
  const start = () => startSimulator({ db, sandbox: parseSettings(providers, config), ...options });
  return { wallet, config, start, service: await start() };
}

test('a shutdown waits for a call on the wire, hears the wallet meanwhile, and starts no more', async () => {
  const { wallet, config, start, service } = await setUp();
  const action = service.post(`${at}/actions/softbet.win`, win);
  const answer = await wallet.nextCall();
  const closed = service.close();

  expect((await service.call('GET', '/ready')).status).toBe(503);
  expect((await service.call('POST', `${at}/actions/softbet.win`, win)).status).toBe(503);
  expect((await eventCall(config.ucrm)(service.url)).status).toBe(202);
  answer();
  expect((await action).outcome).toBe('accepted');
  await closed;

  const { get } = await start();
  expect((await get(`${at}/journal?operation=win`)).items).toMatchObject([{ findings: [] }]);
  expect((await get(`${at}/deliveries`)).items).toEqual([]);
});

test('a call that a shutdown has to cut is not blamed on the wallet, and is sent again', async () => {
  // With no control API, a service closes without waiting.
  const { wallet, start, service } = await setUp({ control: false });
  const sandbox = (await service.sandboxes.find('default'))!;
  const softbet = sandbox.providers.find(({ name }) => name === 'softbet')!;
  const action = softbet.actions.find(({ name }) => name === 'win')!;
  const play = freePlay(sandbox.root, playerFor(sandbox, softbet, p1), []);
  const cut = action.run(action.params.parse({ amount: '1' }), play).catch(() => 'cut');
  await wallet.nextCall();
  await service.close();
  expect(await cut).toBe('cut');

  const journal = ({ root }) => root.transact((tx) => tx.journal.read());
  const restarted = (await (await start()).sandboxes.find('default'))!;
  (await wallet.nextCall())();
  await eventually(async () => expect(await journal(restarted)).toMatchObject([{ findings: [] }]));
});

test('clock/advance stops when its client has left', async () => {
  const { wallet, service } = await setUp();
  const { url, get, put, post } = service;
  const { nowMs } = await put(`${at}/clock`, { frozen: true });
  await post(`${at}/actions/softbet.win`, { ...win, faults: ['drop-request'] });

  const advancing = request(`${url}/_sim${at}/clock/advance`, { method: 'POST' });
  advancing.on('error', () => undefined).end('{"by": "24h"}');
  const answer = await wallet.nextCall();
  advancing.destroy();
  // By the reply to a later request, the service has seen the connection close.
  await get(`${at}/clock`);
  answer();
  await eventually(async () => expect((await get(`${at}/deliveries`)).items).toEqual([]));
  await post(`${at}/clock/advance`, { by: '1s' });
  expect((await get(`${at}/clock`)).nowMs - nowMs).toBeLessThan(3_600_000);
});
