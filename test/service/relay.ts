import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect, createServer as createTcpServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** A load balancer, which hands each request to the next of `targets`. Add them when they are up. */
export async function startBalancer() {
  const targets: string[] = [];
  let turn = 0;
  const server = createServer((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const target = targets[turn++ % targets.length];
    if (target === undefined) return outgoing.destroy();
    const forwarded = request(`${target}${url}`, { method, headers, agent: false }, (reply) =>
      reply.pipe(
        outgoing.writeHead(reply.statusCode!, { ...reply.headers, connection: 'keep-alive' }),
      ),
    );
    return incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  server.keepAliveTimeout = 120_000;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, targets };
}

/** A way to the test's database that can be cut, as by a restart, or fall silent. */
export async function startCuttableLink(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const sockets = new Set<Socket>();
  let isCut = false;
  let isSilent = false;
  const server = createTcpServer((near) => {
    if (isCut) return near.destroy();
    const far = connect(target);
    for (const socket of [near, far]) {
      sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => [near.destroy(), far.destroy()]);
    }
    if (isSilent) near.cork();
    return near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    server.close();
  });
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const silence = () => {
    isSilent = true;
    for (const socket of sockets) socket.cork();
  };
  const mend = () => {
    isCut = isSilent = false;
    for (const socket of sockets) socket.uncork();
  };
  return { url: url.href, cut, silence, mend };
}
