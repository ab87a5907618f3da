import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/core/package-path.js';
import { freePort } from '../../test/support/free-port.js';
import { CLI, folderWith, startNode } from './processes.js';
import { config, type Traffic } from './traffic.js';

const POLL_MS = 5;
const LONGEST_START_MS = 60_000;

/** Node's arguments for a server that answers this traffic on this port. */
export type Launch = (port: string, traffic: Traffic) => string[];

export const wagersim: Launch = (port) => [CLI, 'serve', '--port', port];

export function wagersimOn(db: string): Launch {
  return (port, traffic) => [...wagersim(port, traffic), '--db', db];
}

export const prism: Launch = (port, { spec }) => [
  packagePath('node_modules/@stoplight/prism-cli/dist/index.js'),
  'mock',
  packagePath(`openapi/${spec}.yaml`),
  '--port',
  port,
  '--verboseLevel',
  'silent',
];

export function bare(reply: object): Launch {
  const script = packagePath('bench/speed/bare-server.js');
  return (port, { status }) => [script, port, String(status), JSON.stringify(reply)];
}

export interface Server {
  url: string;
  pid: number;
  /** Its working folder, where wagersim keeps its database file. */
  folder: string;
  /** From its launch to its first correct reply. */
  startMs: number;
}

export async function withServer<Result>(
  launch: Launch,
  traffic: Traffic,
  use: (server: Server) => Result | Promise<Result>,
): Promise<Result> {
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const folder = folderWith({ 'wagersim.yaml': config });
  const launchedAtMs = performance.now();
  const child = startNode(launch(port, traffic), folder);
  const exited = once(child, 'exit');
  try {
    await firstReply(url, traffic);
    return await use({
      url,
      pid: child.pid ?? 0,
      folder,
      startMs: performance.now() - launchedAtMs,
    });
  } finally {
    child.kill();
    await exited;
  }
}

export async function firstReply(url: string, traffic: Traffic): Promise<void> {
  for (let waitedMs = 0; waitedMs < LONGEST_START_MS; waitedMs += POLL_MS) {
    const { path, ...request } = traffic.call(0);
    const response = await fetch(url + path, request).catch(() => undefined);
    const body = await response?.text();
    if (response?.status === traffic.status) return;
    if (response) throw new Error(`${url}${path} answered ${response.status} ${body ?? ''}`);
    await sleep(POLL_MS);
  }
  throw new Error(`Nothing answered at ${url}`);
}
