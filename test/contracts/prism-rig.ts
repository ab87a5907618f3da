import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { spawnPrism } from '../../contracts/prism/spawn-prism.js';
import { freePort } from '../support/free-port.js';

export interface Passage {
  method: string;
  path: string;
  headers: object;
  body: string;
  status: number;
  /** Whether Prism let the request by. */
  forwarded: boolean;
  violations: string[];
}

async function serve(handle) {
  const server = createServer((request, response) => {
    buffer(request)
      .then((body) => handle(request, body))
      .then(({ status, headers, body }) => response.writeHead(status, headers).end(body))
      .catch(() => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, close: () => server.close().closeAllConnections() };
}

const HOP = /^(host|connection|keep-alive|content-length|transfer-encoding)$/;
const endToEnd = (entries) => Object.fromEntries([...entries].filter(([name]) => !HOP.test(name)));

async function relay(origin, { method, url, headers }, body, more = {}) {
  const response = await fetch(origin + url, {
    method,
    headers: { ...endToEnd(Object.entries(headers)), ...more },
    body: body.length > 0 ? body : undefined,
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: endToEnd(response.headers), body: bytes };
}

function violationsIn({ headers, body }): string[] {
  const flagged = headers['sl-violations'];
  const isPrisms = headers['content-type']?.includes('problem+json');
  return [...(isPrisms ? [body.toString()] : []), ...(flagged ? [flagged] : [])];
}

/** Starts Prism, and waits until it listens. */
export async function startPrism(command: 'mock' | 'proxy', args: string[] = []) {
  const port = await freePort();
  const child = spawnPrism(command, [...args, '--port', String(port)], 'pipe');
  const ended = once(child, 'exit');
  await new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.on('data', (text) => {
        if (!output.includes('is listening')) output += text;
        if (output.includes('is listening')) resolve(undefined);
      });
    }
    void ended.then(() => reject(new Error(`Prism ended:\n${output}`)));
  });
  const close = async () => {
    child.kill();
    await ended;
  };
  return { url: `http://127.0.0.1:${port}`, close };
}

/**
 * One `prism proxy --errors`, which any number of servers can be put behind.
 *
 * Prism parses bodies and writes them again, which spoils signatures and long numbers. So a tap in
 * front of it keeps each request's bytes, and one behind it sends those on. Prism judges both ways.
 */
export async function startPrismProxy() {
  const underWay = new Map<string, () => Promise<object>>();
  const back = await serve((request) => underWay.get(request.headers['x-passage'])!());
  const prism = await startPrism('proxy', [back.url, '--errors']);
  const taps = [back];
  let count = 0;

  return {
    /** A URL that leads through Prism to the origin, with a record of all that passes. */
    async before(originOf: () => string) {
      const passages: Passage[] = [];
      const tap = await serve(async (request, body) => {
        const id = String(count++);
        let reply;
        const forward = () => (reply ??= relay(originOf(), request, body));
        underWay.set(id, forward);
        const judged = await relay(prism.url, request, body, { 'x-passage': id });
        underWay.delete(id);
        const forwarded = reply !== undefined;
        // What Prism stops goes on all the same, so that a scenario that means it can be played.
        const { status } = await forward();
        const { method, url, headers } = request;
        const [path, violations] = [url.split('?')[0], violationsIn(judged)];
        passages.push({
          method,
          path,
          headers,
          body: body.toString(),
          status,
          forwarded,
          violations,
        });
        return forward();
      });
      taps.push(tap);
      return { url: tap.url, passages };
    },
    async close() {
      for (const tap of taps) tap.close();
      await prism.close();
    },
  };
}
