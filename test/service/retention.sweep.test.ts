import { describe, expect } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { stubWallet } from '../support/stub-wallet.js';
import { launchCall } from './softbet-call.js';
import {
  engines,
  eventually,
  follow,
  stagingConfig,
  startSimulator,
  startStaging,
} from './staging.js';
import { eventCall } from './ucrm-calls.js';

const at = '/sandboxes/default';

async function repeat(times, work) {
  for (let turn = 0; turn < times; turn++) await work(turn);
}

describe.each(engines)('on $engine', ({ it, freshDb }) => {
  it('the journal and the state stop growing, say so, and spare findings and nonces', async () => {
    const config = stagingConfig((await stubWallet(() => ({}))).origin);
    const logged: string[] = [];
    const { url, get } = await startSimulator({
      db: await freshDb(),
      sandbox: parseSettings(providers, config),
      retention: { journalEntries: 10, findings: 2, records: 5 },
      log: (_level, _message, fields) => logged.push(fields?.what),
    });
    const first = launchCall(config.softbet);
    await first(url);
    await repeat(3, () => launchCall({ ...config.softbet, secret: 'wrong' })(url));
    await repeat(20, async () => [
      await launchCall(config.softbet)(url),
      await eventCall(config.ucrm)(url),
    ]);

    await eventually(async () => {
      expect(await get(`${at}/journal`)).toMatchObject({
        items: { length: 12 },
        dropped: { count: 32 },
      });
      // Records that were written in one millisecond go together.
      for (const collection of ['softbet.sessions', 'ucrm.events', 'ucrm.idempotency']) {
        expect((await get(`${at}/state/${collection}`)).items.length).toBeLessThan(7);
      }
    });
    expect((await get(`${at}/findings`)).items).toHaveLength(2);
    expect((await first(url)).error.code).toBe('hmac_nonce_replay');
    for (const told of [logged, (await get(at)).dropped.map(({ what }) => what)]) {
      expect(told).toEqual(expect.arrayContaining(['journal', 'softbet.sessions', 'ucrm.events']));
    }
    expect((await (await follow(`${url}/_sim${at}/journal/stream?after=0`))()).event).toBe(
      'dropped',
    );
  });

  it('a pending call keeps its records, and is carried through', async () => {
    const { act, put, post, get, cash } = await startStaging({
      db: await freshDb(),
      retention: { records: 2 },
    });
    await put(`${at}/clock`, { frozen: true });
    const before = Number(await cash());
    const { id } = await act('softbet.win', { amount: 5 }, ['drop-request']);
    await repeat(10, () => act('softbet.bet', { amount: 1 }, [], { id: 'p_2', currency: 'EUR' }));
    await eventually(async () =>
      expect((await get(`${at}/state/softbet.transactions`)).items).toHaveLength(3),
    );
    expect((await get(`${at}/state/softbet.transactions?id=${id}`)).items).toHaveLength(1);
    await post(`${at}/clock/advance`, { by: '1m' });
    expect(Number(await cash())).toBe(before + 5);
  });

  it('live records outlast the rest, and even pending work has a bound', async () => {
    const { sandboxes, act, put, get } = await startStaging({
      db: await freshDb(),
      retention: { records: 2, pending: 6 },
    });
    const { root } = (await sandboxes.find('default'))!;
    const jobs = { name: 'test.jobs', isLive: ({ open }) => open };
    const write = (id, open) =>
      root.transact(async (tx) => {
        await tx.records.put(jobs, id, { id, open });
        await new Promise((resolve) => setTimeout(resolve, 2));
      });
    const kept = async () =>
      (await root.transact((tx) => tx.records.list(jobs))).map(({ id }) => id).join('');
    await repeat(6, (turn) => write(`${turn}`, turn === 1));
    await eventually(async () => expect(await kept()).toBe('145'));
    for (const id of 'abcdefghij') await write(id, true);
    await eventually(async () => expect(await kept()).toBe('cdefghij'));

    await put(`${at}/clock`, { frozen: true });
    await repeat(8, () => act('softbet.win', { amount: 1 }, ['drop-request']));
    await eventually(async () =>
      expect((await get(at)).dropped).toContainEqual(
        expect.objectContaining({ what: 'pending', count: 2 }),
      ),
    );
    expect((await get(`${at}/deliveries`)).items).toHaveLength(6);
  });

  it('old runs go, and a playing scenario keeps its whole journal', async () => {
    const { post, get, call, sandboxes } = await startStaging({
      db: await freshDb(),
      retention: { runs: 1, journalEntries: 1 },
    });
    const play = async () => {
      const { id } = await post(`${at}/runs`, { scenarios: ['softbet/duplicate-refund'] });
      await eventually(async () => expect((await get(`${at}/runs/${id}`)).state).toBe('finished'));
      return id;
    };
    const scope = await (await sandboxes.find('default'))!.openScope({ runId: 'playing' });
    await repeat(3, () => scope.note({ provider: 'softbet', label: 'a note', checks: [] }));
    const [older, newer] = [await play(), await play()];
    expect((await call('GET', `${at}/runs/${older}`)).status).toBe(404);
    expect((await get(`${at}/runs/${newer}/results`)).items).toHaveLength(1);
    await eventually(async () => expect((await get(`${at}/journal`)).items).toHaveLength(4));
    expect(await scope.close()).toHaveLength(3);
  });
});
