import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadReport } from '../../src/runner/load/load-report.js';
import { inTurn, type Row } from './figures.js';
import { withSchema } from './postgres.js';
import { folderWith, timeCommand } from './processes.js';
import {
  bare,
  prism,
  wagersim,
  wagersimOn,
  withServer,
  type Launch,
  type Server,
} from './servers.js';
import { cataloguePage, config, CONNECTIONS, drive, events, type Traffic } from './traffic.js';

const ROUNDS = 3;
const WARM_UP_SECONDS = 2;
const SECONDS = 5;
const unit = 'requests/s';

async function warmedRate(url: string | string[], traffic: Traffic): Promise<number> {
  await drive(url, traffic, { duration: WARM_UP_SECONDS });
  return drive(url, traffic, { duration: SECONDS });
}

function rateOf(launch: Launch, traffic: Traffic) {
  return () => withServer(launch, traffic, ({ url }) => warmedRate(url, traffic));
}

export async function eventRate(): Promise<Row[]> {
  const traffic = events();
  const receipt = { data: { ingestion_id: crypto.randomUUID(), received_at: new Date() } };
  const rates = await inTurn(ROUNDS, {
    ours: rateOf(wagersim, traffic),
    prism: rateOf(prism, traffic),
    bare: rateOf(bare(receipt), traffic),
  });
  const row = { measure: '`POST /v1/events`', unit, value: rates.ours };
  return [
    { ...row, against: 'Prism', reference: rates.prism, target: { atLeast: 2 } },
    { ...row, against: 'bare `node:http`', reference: rates.bare, target: { atLeast: 0.5 } },
  ];
}

export async function postgresRate(): Promise<Row[]> {
  const traffic = events();
  const { sqlite, one, two } = await inTurn(ROUNDS, {
    sqlite: rateOf(wagersim, traffic),
    one: () => withSchema((db) => rateOf(wagersimOn(db), traffic)()),
    two: () =>
      withSchema((db) =>
        withServer(wagersimOn(db), traffic, (first) =>
          withServer(wagersimOn(db), traffic, ({ url }) => warmedRate([first.url, url], traffic)),
        ),
      ),
  });
  const row = { unit, against: 'on SQLite', reference: sqlite, target: { atLeast: 1 / 3 } };
  return [
    { ...row, measure: 'Events on PostgreSQL, one replica', value: one },
    { ...row, measure: 'Events on PostgreSQL, two replicas', value: two },
  ];
}

export async function catalogueRate(): Promise<Row[]> {
  const { value, reference } = await inTurn(ROUNDS, {
    value: rateOf(wagersim, cataloguePage),
    reference: rateOf(prism, cataloguePage),
  });
  const measure = 'A filtered catalogue page, signed';
  return [{ measure, unit, value, against: 'Prism', reference, target: { atLeast: 2 } }];
}

export async function sandboxRate(): Promise<Row[]> {
  const spreadOver = (count: number) => () =>
    withServer(wagersim, events(), async (server) => {
      const keys = [];
      for (let index = 0; index < count; index++) {
        keys.push(await createSandbox(server, `team-${index}`));
      }
      return warmedRate(server.url, events(keys));
    });
  const { value, reference } = await inTurn(ROUNDS, {
    reference: spreadOver(10),
    value: spreadOver(100),
  });
  const measure = 'Events spread over 100 sandboxes';
  return [{ measure, unit, value, against: 'over 10', reference, target: { atLeast: 0.8 } }];
}

/** Gives the new sandbox's UCRM key. */
async function createSandbox({ url }: Server, name: string): Promise<string> {
  const response = await fetch(`${url}/_sim/sandboxes`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name, walletUrl: config.ucrm.walletUrl }),
  });
  const sandbox = (await response.json()) as {
    providers?: { name: string; settings: { apiKey: string } }[];
  };
  const key = sandbox.providers?.find((provider) => provider.name === 'ucrm')?.settings.apiKey;
  if (key === undefined) throw new Error(`No sandbox was created: ${JSON.stringify(sandbox)}`);
  return key;
}

export async function loadRate(): Promise<Row[]> {
  const body = `action=bet&amount=1.00&currency=EUR&player_id=p_1&transaction_id=${'0'.repeat(32)}`;
  const bets: Traffic = {
    spec: 'softbet-wallet',
    status: 200,
    call: () => ({ method: 'POST', path: '/', headers: {}, body }),
  };
  const idleWallet = bare({ status: 'RC_OK', balance: '1000000.00', transaction_id: 'w' });
  const { value, reference } = await withServer(idleWallet, bets, ({ url }) =>
    inTurn(ROUNDS, { value: () => rateOfLoad(url), reference: () => warmedRate(url, bets) }),
  );
  const measure = '`load` at a wallet that does no work';
  return [
    {
      measure,
      unit: 'calls/s',
      value,
      against: 'autocannon',
      reference,
      target: { atLeast: 1 / 3 },
    },
  ];
}

async function rateOfLoad(walletUrl: string): Promise<number> {
  const players = Array.from({ length: CONNECTIONS }, (_, id) => ({ id, currency: 'EUR' }));
  const folder = folderWith({
    'wagersim.yaml': { port: 0, softbet: { ...config.softbet, walletUrl }, players },
  });
  const pace = [
    '--fault-share',
    '0',
    '--concurrency',
    String(CONNECTIONS),
    '--duration',
    `${WARM_UP_SECONDS + SECONDS}s`,
  ];
  // A wallet that moves no money fails the audit.
  await timeCommand(['load', ...pace, '--json', 'load.json'], folder, [0, 1]);
  const { timeline } = JSON.parse(readFileSync(join(folder, 'load.json'), 'utf8')) as LoadReport;
  // Like every other rate, autocannon's too, it leaves the warm-up out.
  const answered = timeline
    .filter(({ startMs }) => startMs >= WARM_UP_SECONDS * 1000)
    .filter(({ startMs }) => startMs < (WARM_UP_SECONDS + SECONDS) * 1000)
    .reduce((sum, { calls, errors }) => sum + calls - errors, 0);
  return answered / SECONDS;
}
