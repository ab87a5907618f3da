import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A server that answers as the test says. `answer` gets the form's fields, and the raw objects. */
export async function stubWallet(answer) {
  const calls: Record<string, string>[] = [];
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      const fields = Object.fromEntries(new URLSearchParams(body));
      calls.push(fields);
      response.setHeader('content-type', 'application/json');
      const json = answer(fields, response, request, body);
      if (json) response.end(JSON.stringify(json));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, calls };
}
