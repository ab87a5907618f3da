import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

type Json = ReturnType<typeof JSON.parse>;

/** A server that keeps what it is sent, and answers with `answer`'s status and body, or hangs up. */
export async function openScripted(answer: (call: Json) => Json) {
  const calls: Json[] = [];
  const server = createServer((request, response) => {
    void text(request).then((raw) => {
      const call = { path: request.url, headers: request.headers, raw, body: raw && JSON.parse(raw) };
      calls.push(call);
      const [status, body] = answer(call) ?? [];
      if (status === undefined) response.destroy();
      else response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, calls };
}

/** An adapter that accepts every call and sends no webhook. Set `state` for its status replies. */
export async function openMuteAdapter(status = 'credited') {
  const script: Json = { state: [200, { status: 'active' }] };
  const adapter = await openScripted(({ path, body }) => {
    if (path.endsWith('/grant')) return [201, { platform_bonus_id: `b/${body.grant_id}`, status }];
    return path.endsWith('/cancel') ? [200, { ok: true }] : script.state;
  });
  return Object.assign(script, adapter);
}
