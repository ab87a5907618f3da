import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { betmakers } from '../../simulators/betmakers/index.js';
import { faultSchema } from '../../src/core/faults/fault.js';
import { parseInput } from '../../src/core/input/parse-input.js';
import { freePlay } from '../../src/core/provider/play.js';
import { startRig } from '../support/play-suite.js';

export const withApiKey = { apiKey: 'the-api-key', clientId: undefined, clientSecret: undefined };

/** BetMakers outside any scenario, with `section` merged into its config. */
export async function openSportsbook(section = {}, setup = {}) {
  const rig = await startRig({
    providers: ['betmakers'],
    config: { betmakers: section },
    ...setup,
  });
  onTestFinished(() => rig.close());
  const { root } = rig.sandbox;

  function act(name, params, { player = {}, fault }: { player?: object; fault?: unknown } = {}) {
    const action = betmakers.actions.find((one) => one.name === name)!;
    const faults = fault ? [faultSchema.parse(fault)] : [];
    const play = freePlay(root, { id: 'p_1', currency: 'EUR', ...player }, faults);
    return action.run(parseInput(action.params, params), play);
  }

  async function cash() {
    const headers = { Authorization: `Bearer ${rig.sandbox.settings.hooks!.token!}` };
    const reply = await fetch(`${rig.walletUrl}/hooks/players/p_1`, { headers });
    return JSON.parse(await reply.text()).cash;
  }

  const journal = () => root.transact((tx) => tx.journal.read());
  const findings = async () =>
    (await journal()).flatMap((entry) => entry.findings.map(({ rule }) => rule));
  return { ...rig, act, cash, journal, findings };
}

/** A JSON server. `answer` gives `[status, body]`, or nothing for a plain success. */
export async function stubOperator(answer?) {
  const calls: { route: string; body; raw: string; headers }[] = [];
  const server = createServer((request, response) => {
    void text(request).then((raw) => {
      const route = request.url!.replace('/betmakers/', '');
      const call = { route, raw, body: raw && JSON.parse(raw), headers: request.headers };
      calls.push(call);
      const [status, body] = (answer?.(call, response) ?? [200, { success: true }]) as [
        number,
        unknown,
      ];
      if (status > 0) {
        response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const walletOrigin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { walletOrigin, calls, routes: () => calls.map(({ route }) => route) };
}

export function refusal(statusCode, code = 'NO') {
  return [statusCode, { message: 'No.', code, statusCode }];
}
