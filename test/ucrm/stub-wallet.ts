import type { Json } from '../support/open-provider.js';
import { stubWallet } from '../support/stub-wallet.js';

/** A server that keeps what it is sent, and answers with `answer`'s status and body, or hangs up. */
export async function openScripted(answer: (call: Json) => Json) {
  const calls: Json[] = [];
  const { origin } = await stubWallet((_fields, response, { url, headers }, raw) => {
    const call = { path: url, headers, raw, body: raw && JSON.parse(raw) };
    calls.push(call);
    const [status, body, sent] = answer(call) ?? [];
    if (status === undefined) response.destroy();
    else {
      response.writeHead(status, sent).end(typeof body === 'string' ? body : JSON.stringify(body));
    }
  });
  return { url: origin, calls };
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
