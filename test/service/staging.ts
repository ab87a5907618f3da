import { join } from 'node:path';
import { onTestFinished, test, vi } from 'vitest';
import { providers } from '../../simulators/index.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { startService } from '../../src/server/start-service.js';
import { scratchFolder } from '../support/cli.js';
import { configFor } from '../support/play-suite.js';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';

export const engines = [
  { engine: 'SQLite', it: test, freshDb: () => Promise.resolve(join(scratchFolder(), 'sim.db')) },
  { engine: 'PostgreSQL', it: testWith('PostgreSQL'), freshDb: freshPostgres },
];

export const p1 = { id: 'p_1', currency: 'EUR' };

export function stagingConfig(walletUrl, config = {}, names: string[] = []) {
  return configFor({ providers: names, config }, walletUrl);
}

export function eventually(check, timeoutMs = 60_000) {
  return vi.waitFor(check, { timeout: timeoutMs, interval: 50 });
}

/** A client of the control API. `call` gives any reply; the others insist on success. */
export function controlOf(url, headers = {}) {
  const call = async (method, path, body?) => {
    const response = await fetch(`${url}/_sim${path}`, {
      method,
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, body: text && JSON.parse(text) };
  };
  const succeed = (method) => async (path, body?) => {
    const reply = await call(method, path, body);
    if (reply.status >= 300) {
      throw new Error(`${method} ${path}: ${reply.status} ${reply.body.message}`);
    }
    return reply.body;
  };
  const [get, post, put, remove] = [
    succeed('GET'),
    succeed('POST'),
    succeed('PUT'),
    succeed('DELETE'),
  ];
  const all = async (path) => {
    const items: Awaited<ReturnType<typeof get>>[] = [];
    for (let more = true; more;) {
      const page = await get(
        `${path}${path.includes('?') ? '&' : '?'}limit=1000&after=${items.at(-1)?.cursor ?? 0}`,
      );
      items.push(...page.items);
      more = page.more;
    }
    return items;
  };
  return { call, get, post, put, remove, all };
}

/** Reads server-sent events, one for each call of what it gives. */
export async function follow(url, headers = {}) {
  const leave = new AbortController();
  onTestFinished(() => leave.abort());
  const response = await fetch(url, { headers, signal: leave.signal });
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return async () => {
    for (;;) {
      const match = /(?:id: (\d+)\n)?event: (\w+)\ndata: (.*)\n\n/.exec(text);
      if (match) {
        text = text.slice(match.index + match[0].length);
        return { id: match[1], event: match[2], data: JSON.parse(match[3]!) };
      }
      const { done, value } = await reader.read();
      if (done) return undefined;
      text += value;
    }
  };
}

/** A service in this process, which closes when the test ends. */
export async function startSimulator(options = {}, network = {}) {
  const service = await startService(
    { host: '127.0.0.1', port: 0, ...network },
    { control: true, ...options },
  );
  onTestFinished(() => service.close());
  return { ...service, ...controlOf(service.url) };
}

/** A service whose default sandbox has SoftBet, and points at a reference wallet. */
export async function startStaging({ config = {}, network = {}, defect, ...options } = {}) {
  const service = await startSimulator(options, network);
  const settingsFor = (origin) =>
    parseSettings(providers, stagingConfig(origin, config, ['softbet']));
  const wallet = await startReferenceWallet(settingsFor('http://127.0.0.1:1'), service.url, {
    port: 0,
    defect,
  });
  onTestFinished(() => wallet.close());
  const settings = settingsFor(wallet.url);
  await service.sandboxes.add('default', settings);
  const act = (action, params, faults?, player = p1) =>
    service.post(`/sandboxes/default/actions/${action}`, { player, params, faults });
  const cash = async (id = p1.id) => (await service.get(`/sandboxes/default/players/${id}`)).cash;
  return { ...service, walletUrl: wallet.url, settings, act, cash };
}
