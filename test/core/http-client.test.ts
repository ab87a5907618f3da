import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { createCA, createCert } from 'mkcert';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { HttpClient } from '../../src/core/http/http-client.js';
import { proxyFor } from '../../src/core/http/proxy-for.js';
import { freePort } from '../support/free-port.js';
import { findingsOf, withRig } from '../support/play-suite.js';

const ca = await createCA({
  organization: 'Test CA',
  countryCode: 'MT',
  state: '-',
  locality: '-',
  validity: 2,
});
const certificate = await createCert({ ca, domains: ['127.0.0.1', 'wallet.test'], validity: 2 });

/** A server that keeps the calls that it has read, and its connections. */
async function serve(answer, scheme = 'http') {
  const calls: string[] = [];
  const sockets: Socket[] = [];
  const server = scheme === 'https' ? createSecureServer(certificate) : createServer();
  server.on('connection', (socket: Socket) => sockets.push(socket));
  server.on('request', (request, response) => {
    void text(request).then((body) => {
      calls.push(body);
      answer(response, body);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address() as AddressInfo;
  return { origin: `${scheme}://127.0.0.1:${port}`, port, server, calls, sockets };
}

function clientOf(origin: string) {
  const client = new HttpClient(new Map([[origin, { ca: ca.cert }]]));
  onTestFinished(() => client.close());
  const post = (body = 'call', timeoutMs = 20_000) =>
    client.send({ method: 'POST', url: `${origin}/pay?a=1`, headers: {}, body }, timeoutMs);
  return { client, post };
}

const ok = (response) => void response.end('ok');

describe('compressed replies', () => {
  async function receive(coding: string, bytes: Buffer) {
    const { origin } = await serve((response) => {
      response.writeHead(200, { 'Content-Encoding': coding }).end(bytes);
    });
    return clientOf(origin).post();
  }

  test.for([
    ['gzip', gzipSync],
    ['X-GZIP', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
    ['gzip, br', (body) => brotliCompressSync(gzipSync(body))],
  ] as const)('%s is decoded up to 1 MiB, and no further', async ([coding, compress]) => {
    const body = '€'.padEnd(1024 * 1024 - 2);
    const { response, failure } = await receive(coding, compress(body));
    expect([failure, response?.body === body]).toEqual([undefined, true]);
    expect((await receive(coding, compress(`${body} `))).failure?.kind).toBe('too-large');
  });

  test('a coding that is no compression is passed over, and a false one is named', async () => {
    expect((await receive('UTF-8', Buffer.from('{}'))).response?.body).toBe('{}');
    expect(await receive('gzip', Buffer.from('{"a":1}'))).toMatchObject({
      response: { body: '{"a":1}' },
      failure: { message: expect.stringContaining('marked as gzip, but cannot be decoded') },
    });
  });
});

test('replies of 100 and 103 that nobody asked for are passed over', async () => {
  const { origin } = await serve((response) => {
    response.writeContinue();
    response.writeEarlyHints({ link: '</a>; rel=preload' });
    response.end('ok');
  });
  const { post } = clientOf(origin);
  for (const exchange of [await post(), await post()]) {
    expect(exchange).toMatchObject({ failure: undefined, response: { status: 200, body: 'ok' } });
  }
});

describe.for(['http', 'https'])('connections over %s', (scheme) => {
  // The client's clock is held, so that a slow machine does not age a connection.
  function holdClock() {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
  }

  test('one is reused at once, and not after half a second', async () => {
    holdClock();
    const { origin, sockets } = await serve(ok, scheme);
    const { post } = clientOf(origin);
    await post();
    await post();
    expect(sockets).toHaveLength(1);
    vi.advanceTimersByTime(501);
    await post();
    expect(sockets).toHaveLength(2);
  });

  test.for(['before', 'after'])(
    'a request is sent again if its connection closes just %s it is written',
    async (moment) => {
      holdClock();
      const { origin, sockets, calls } = await serve(ok, scheme);
      const { post } = clientOf(origin);
      await post('first');
      vi.advanceTimersByTime(100);
      if (moment === 'before') sockets[0]!.destroy();
      const sent = post('second');
      if (moment === 'after') process.nextTick(() => sockets[0]!.destroy());
      expect(await sent).toMatchObject({ failure: undefined, response: { body: 'ok' } });
      expect(calls).toEqual(['first', 'second']);
    },
  );

  test.for([
    ['closes', 0, (socket) => socket.destroy()],
    ['closes', 400, (socket) => socket.destroy()],
    ['ends', 400, (socket) => socket.end()],
    ['resets', 0, (socket) => socket.resetAndDestroy()],
  ] as const)(
    'a wallet that reads a call and %s a connection idle for %i ms is reported',
    async ([, idleMs, drop]) => {
      holdClock();
      const { origin, calls, sockets } = await serve((response, body) => {
        if (body === 'first') ok(response);
        else drop(sockets.at(-1));
      }, scheme);
      const { post } = clientOf(origin);
      await post('first');
      vi.advanceTimersByTime(idleMs);
      expect((await post('second')).failure?.kind).toBe('broken');
      expect(calls).toEqual(['first', 'second']);
    },
  );

  test('a reply that is cut short is reported with the part that came', async () => {
    const { origin } = await serve((response) => {
      response.writeHead(200, { 'Content-Length': 9 }).write('part', () => response.destroy());
    }, scheme);
    expect(await clientOf(origin).post()).toMatchObject({
      failure: { kind: 'broken' },
      response: { body: 'part' },
    });
  });

  test('a burst goes out on the connections that were opened for it', async () => {
    const { origin, sockets } = await serve(ok, scheme);
    const { client, post } = clientOf(origin);
    const burst = () => Promise.all([post(), post(), post()]);
    const exchanges = await client.withOpenConnections([origin], 3, burst);
    expect(exchanges.map(({ response }) => response?.body)).toEqual(['ok', 'ok', 'ok']);
    expect(sockets).toHaveLength(3);
  });

  test('a port with no server is unreachable', async () => {
    const { post } = clientOf(`${scheme}://127.0.0.1:${await freePort()}`);
    expect((await post()).failure?.kind).toBe('unreachable');
  });
});

describe('proxies', () => {
  afterEach(() => void vi.unstubAllEnvs());

  function setProxies(values: Record<string, string>) {
    for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'ALL_PROXY', 'NO_PROXY']) {
      vi.stubEnv(name.toLowerCase(), '');
      vi.stubEnv(name, values[name] ?? '');
    }
  }

  test('a plain call goes to HTTP_PROXY, with its whole URL and the password', async () => {
    const proxy = await serve((response, body) => {
      const { url, headers } = response.req;
      response.end([url, headers.host, headers['proxy-authorization'], body].join(' '));
    });
    setProxies({ HTTP_PROXY: `http://me:p%40ss@127.0.0.1:${proxy.port}` });
    const { post } = clientOf('http://wallet.test');
    for (const body of ['é1', 'é2']) {
      expect((await post(body)).response?.body).toBe(
        `http://wallet.test/pay?a=1 wallet.test Basic ${btoa('me:p@ss')} ${body}`,
      );
    }
  });

  test("a secure call is tunnelled through HTTPS_PROXY, and the wallet's CA is used", async () => {
    const wallet = await serve(ok, 'https');
    const proxy = await serve(ok);
    const asked = new Set();
    proxy.server.on('connect', ({ url }, socket: Socket) => {
      asked.add(url);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(wallet.port, '127.0.0.1').on('error', () => socket.destroy());
      socket.on('error', () => onward.destroy());
      socket.pipe(onward).pipe(socket);
    });
    setProxies({ HTTPS_PROXY: proxy.origin });
    const { post } = clientOf('https://wallet.test');
    await post('first');
    expect((await post('second')).response?.body).toBe('ok');
    expect([[...asked], wallet.calls]).toEqual([['wallet.test:443'], ['first', 'second']]);
  });

  test.for(['http', 'https'])("a proxy's refusal of %s is not the wallet's", async (scheme) => {
    const proxy = await serve((response) => void response.writeHead(407).end());
    proxy.server.on('connect', (_request, socket: Socket) => socket.end('HTTP/1.1 407 No\r\n\r\n'));
    const address = `127.0.0.1:${proxy.port}`;
    setProxies({ [`${scheme.toUpperCase()}_PROXY`]: `http://me:secret@${address}` });
    expect(await clientOf(`${scheme}://wallet.test`).post()).toMatchObject({
      response: undefined,
      failure: {
        kind: 'unreachable',
        message: `no connection could be made through the proxy ${address} (it answered HTTP 407)`,
      },
    });
  });

  test('a proxy that is no HTTP URL is refused, and not quoted', async () => {
    setProxies({ HTTP_PROXY: 'socks5://me:secret@127.0.0.1' });
    const { failure } = await clientOf('http://wallet.test').post();
    expect(failure?.message).toMatch(/not an http:\/\/ or https:\/\/ URL/);
    expect(failure?.message).not.toContain('secret');
  });

  test('loopback and the hosts in NO_PROXY are called directly', async () => {
    const [proxy, wallet] = [await serve(ok), await serve(ok)];
    setProxies({ HTTP_PROXY: proxy.origin, NO_PROXY: 'wallet.test,.inside.test' });
    await clientOf(wallet.origin).post();
    expect([proxy.calls, wallet.calls]).toEqual([[], ['call']]);
    const hosts = ['localhost', '[::1]', 'wallet.test', 'a.inside.test', 'outside.test'];
    expect(hosts.filter((host) => proxyFor(new URL(`http://${host}`)))).toEqual(['outside.test']);
  });
});

test('a wallet that compresses and closes idle connections is not blamed', async () => {
  await withRig({ providers: ['softbet'], variation: 'behind-web-server' }, async (rig) => {
    const socket = connect(Number(new URL(rig.walletUrl).port), '127.0.0.1');
    socket.write('GET /health HTTP/1.1\r\nHost: wallet\r\n\r\n');
    const untilClosed = text(socket);
    const before = await rig.playSuite(['softbet/refund']);
    expect(await untilClosed).toMatch(/Content-Encoding: gzip/);
    const after = await rig.playSuite(['softbet/refund']);
    for (const report of [before, after]) {
      expect([report.summary.passed, findingsOf(report)]).toEqual([1, []]);
    }
  });
});
