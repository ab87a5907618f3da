import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { scratchFolder } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { stubWallet } from '../support/stub-wallet.js';
import { startProcess } from './serve-process.js';
import { launchCall } from './softbet-call.js';
import { controlOf, engines, eventually, p1, stagingConfig } from './staging.js';
import { eventCall, openGrant, wageredCall } from './ucrm-calls.js';

const KILLS = 5;
const at = '/sandboxes/default';

/** A wallet that stays up, and what starts a service for it on one port, again and again. */
async function setUp(db, more = {}) {
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  // On PostgreSQL, a dead process's call is taken up after twice its deadline and grace.
  const deadlines = { softbet: { deadlineMs: 2000 }, betmakers: { deadlineMs: 2000 } };
  const settings = parseSettings(providers, stagingConfig('http://127.0.0.1:1'));
  const wallet = await startReferenceWallet(settings, url, { port: 0 });
  onTestFinished(() => wallet.close());
  const config = stagingConfig(wallet.url, { ...deadlines, ...more });
  return { url, config, serve: () => startProcess(config, ['--port', port, '--db', db]) };
}

describe.each(engines)('on $engine', ({ it, freshDb }) => {
  it(
    'kill -9 during traffic loses nothing acknowledged, and applies nothing twice',
    { timeout: 300_000 },
    async () => {
      const { url, config, serve } = await setUp(await freshDb());
      const { get, post, all } = controlOf(url);
      let service = await serve();
      const readGrant = await openGrant(service);
      const grant = await readGrant();
      const newPlayer = () => post(`${at}/players`, { currency: 'EUR', cash: '100000' });
      const [winner, punter] = [await newPlayer(), await newPlayer()];
      const act = (action, player, params, faults?) =>
        post(`${at}/actions/${action}`, { player, params, faults });

      let isOver = false;
      /** Does `work` again and again, and gives what came of each turn that was acknowledged. */
      const traffic = (work) => {
        const acknowledged: Awaited<ReturnType<typeof get>>[] = [];
        const ended = (async () => {
          while (!isOver) {
            await work().then(
              (result) => acknowledged.push(result),
              () => sleep(20),
            );
          }
        })();
        return { acknowledged, ended };
      };
      /** As a careful sender does: the same call, until it gets a reply. */
      const insist = async (call) => ({ call, reply: await eventually(() => call(url)) });
      const flows = {
        events: traffic(() => insist(eventCall(config.ucrm))),
        webhooks: traffic(() => insist(wageredCall(config.ucrm, grant))),
        launches: traffic(async () => {
          const call = launchCall(config.softbet, `guest ${Math.random()}`);
          return { call, reply: await call(url) };
        }),
        // Each is acknowledged with its retry still to come.
        wins: traffic(() =>
          act('softbet.win', winner, { amount: 1 }, [
            Math.random() < 0.5 ? 'drop-request' : 'lose-reply',
          ]),
        ),
        settlements: traffic(async () => {
          const { id } = await act('betmakers.place', punter, { amount: 1, odds: 3 });
          await act('betmakers.settle', punter, { of: id }, ['drop-request']);
          return id;
        }),
      };
      const counts = () => Object.values(flows).map(({ acknowledged }) => acknowledged.length);
      for (let kill = 0; kill < KILLS; kill++) {
        const before = counts();
        await eventually(() =>
          expect(counts().every((count, index) => count > before[index]! + 1)).toBe(true),
        );
        await service.stop('SIGKILL');
        service = await serve();
      }
      isOver = true;
      await Promise.all(Object.values(flows).map(({ ended }) => ended));
      await eventually(async () => {
        await post(`${at}/clock/advance`, { by: '10m' });
        expect((await get(`${at}/deliveries`)).items.filter(({ type }) => type === 'call')).toEqual(
          [],
        );
      });

      const recordsOf = async (collection, player?) =>
        (await all(`${at}/state/${collection}${player ? `?group=${player.id}` : ''}`)).map(
          ({ id, value }) => ({ ...value, id }),
        );
      const cashOf = async ({ id }) => Number((await get(`${at}/players/${id}`)).cash);

      for (const { call, reply } of flows.events.acknowledged) {
        expect(await call(url)).toEqual({ ...reply, status: 202 });
      }
      expect(await recordsOf('ucrm.events', { id: 'visitor' })).toHaveLength(
        flows.events.acknowledged.length,
      );

      for (const { call } of flows.webhooks.acknowledged) {
        expect(await call(url)).toMatchObject({ replay: true });
      }
      expect((await readGrant()).totals.wagered).toBe(String(flows.webhooks.acknowledged.length));

      const sessions = (await recordsOf('softbet.sessions')).map(({ id }) => id);
      for (const { call, reply } of flows.launches.acknowledged) {
        expect(sessions).toContain(reply.data.session_id);
        expect((await call(url)).error.code).toBe('hmac_nonce_replay');
      }

      const wins = await recordsOf('softbet.transactions', winner);
      expect(wins.map(({ id }) => id)).toEqual(
        expect.arrayContaining(flows.wins.acknowledged.map(({ id }) => id)),
      );
      expect(wins.filter(({ status }) => status !== 'accepted')).toEqual([]);
      expect(await cashOf(winner)).toBe(100_000 + wins.length);

      const bets = await recordsOf('betmakers.bets', punter);
      const withStatus = (wanted) =>
        bets.filter(({ status }) => status === wanted).map(({ id }) => id);
      expect(withStatus('paid')).toEqual(expect.arrayContaining(flows.settlements.acknowledged));
      expect(await cashOf(punter)).toBe(
        100_000 + 2 * withStatus('paid').length - withStatus('unresulted').length,
      );
    },
  );

  it('a run whose process is killed is marked so, and lets its player go', async () => {
    const { serve } = await setUp(await freshDb(), { hooks: undefined, players: [p1] });
    const first = await serve();
    const text = 'provider: softbet\nsteps:\n  - repeat: { times: 9000, steps: [balance] }';
    const { id } = await first.post(`${at}/runs`, { files: [{ file: 'long.yaml', text }] });
    await eventually(async () =>
      expect((await first.get(`${at}/journal?runId=${id}`)).items).not.toEqual([]),
    );
    await first.stop('SIGKILL');

    const { get, post } = await serve();
    await eventually(async () => expect((await get(`${at}/runs/${id}`)).state).toBe('failed'));
    expect((await post(`${at}/actions/softbet.balance`, { player: p1 })).outcome).toBe('accepted');
  });
});

test("a restart on SQLite does not wait for the dead process's lease", async () => {
  const wallet = await stubWallet(() => undefined);
  const config = stagingConfig(wallet.origin, { softbet: { deadlineMs: 600_000 } }, ['softbet']);
  const db = join(scratchFolder(), 'sim.db');
  const first = await startProcess(config, ['--db', db]);
  const lost = first
    .call('POST', `${at}/actions/softbet.win`, { player: p1, params: { amount: 1 } })
    .catch(() => 'lost');
  await eventually(() => expect(wallet.calls).toHaveLength(1));
  await first.stop('SIGKILL');
  expect(await lost).toBe('lost');

  await startProcess(config, ['--db', db]);
  await eventually(() => expect(wallet.calls).toHaveLength(2));
  expect(wallet.calls[1]!.transaction_id).toBe(wallet.calls[0]!.transaction_id);
});
