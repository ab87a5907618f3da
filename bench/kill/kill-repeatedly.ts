import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { LOOPBACK } from '../../src/core/config/config.js';
import { listen, stopListening } from '../../src/server/listen.js';
import { freePort } from '../../test/support/free-port.js';
import { CLI, folderWith, startNode } from '../speed/processes.js';
import { firstReply } from '../speed/servers.js';
import { config, type Traffic } from '../speed/traffic.js';
import { Senders } from './senders.js';
import { Tally, type Query } from './tally.js';

const LONGEST_LIFE_MS = 400;
const KEEP_ALL = 100_000_000;

const health: Traffic = {
  spec: 'control',
  status: 200,
  call: () => ({ method: 'GET', path: '/_sim/health', headers: {} }),
};

/** The database is checked after each kill, before any wagersim has opened it, and whole at the end. */
export async function killRepeatedly(kills: number, db: string, query: Query) {
  const wallet = await startWallet();
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const folder = folderWith({
    'wagersim.yaml': {
      port,
      ucrm: config.ucrm,
      softbet: { ...config.softbet, walletUrl: wallet.url },
      retention: { journalEntries: KEEP_ALL, records: KEEP_ALL },
    },
  });
  const serveDuring = async (work: () => Promise<unknown>) => {
    const child = startNode([CLI, 'serve', '--db', db], folder);
    const exited = once(child, 'exit');
    await firstReply(url, health);
    await work();
    child.kill('SIGKILL');
    await exited;
  };

  const senders = new Senders(url);
  const [running, final] = [new Tally(query), new Tally(query)];
  for (let kill = 0; kill < kills; kill++) {
    let sending: Promise<void> | undefined;
    await serveDuring(async () => {
      const [events, wins] = [senders.events.size, senders.wins.size];
      sending = senders.sendUntilKilled();
      // So that every kill comes amid traffic of both kinds, however slow the machine is.
      while (senders.events.size === events || senders.wins.size === wins) await sleep(5);
      await sleep(randomInt(LONGEST_LIFE_MS));
    });
    await sending;
    await running.check(senders);
  }
  await serveDuring(() => senders.finish());
  await stopListening(wallet.server, 0);
  await final.check(senders);
  await final.checkPlayers();
  final.checkWallet(senders, wallet.heard);

  return {
    events: senders.events.size,
    cutOff: senders.cutOff,
    wins: senders.wins.size,
    lost: new Set([...running.lost, ...final.lost]),
    doubled: new Set([...running.doubled, ...final.doubled]),
  };
}

/** Accepts every call, and notes the transaction ids under which it has heard each amount. */
async function startWallet() {
  const { app, server, url } = await listen({ host: LOOPBACK, port: 0 });
  const heard = new Map<number, Set<string>>();
  app.use(async (request, response) => {
    const fields = new URLSearchParams(await text(request).catch(() => ''));
    const [amount, id] = [Number(fields.get('amount')), fields.get('transaction_id')];
    if (id !== null) heard.set(amount, (heard.get(amount) ?? new Set<string>()).add(id));
    response.json({ status: 'RC_OK', balance: '0.00', transaction_id: id });
  });
  return { server, url, heard };
}
