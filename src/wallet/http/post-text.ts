import { request, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import { text } from 'node:stream/consumers';

const timeoutMs = 5000;

export interface ProviderReply {
  url: string;
  status: number;
  ok: boolean;
  body: string;
}

/** Calls a provider, and follows no redirect. `fetch` costs more to load and to call. */
export async function postText(
  url: string,
  headers: Record<string, string>,
  body: string,
  signal?: AbortSignal,
): Promise<ProviderReply> {
  const start = /^https:/i.test(url) ? secureRequest : request;
  const outgoing = start(url, { method: 'POST', headers, signal });
  const timer = setTimeout(() => outgoing.destroy(new Error('no reply in time')), timeoutMs);
  try {
    const incoming = await new Promise<IncomingMessage>((resolve, reject) => {
      outgoing.on('response', resolve).on('error', reject).end(body);
    });
    const status = incoming.statusCode ?? 0;
    return { url, status, ok: status >= 200 && status < 300, body: await text(incoming) };
  } finally {
    clearTimeout(timer);
  }
}
