import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../core/errors.js';
import { isObject, parseJson } from '../core/http/parse-json.js';

const TIMEOUT_MS = 30_000;
const RETRY_AFTER_MS = 500;
const PATIENCE_MS = 30_000;

/** A service that is restarting, or a replica that is being replaced. */
class Unavailable extends InputError {}

/** Calls the control API of a running service. */
export class ControlClient {
  constructor(
    private readonly url: string,
    private readonly adminToken: string | undefined,
  ) {}

  async call<Reply>(method: string, path: string, body?: object): Promise<Reply> {
    const { url, adminToken } = this;
    let status: number, reply: unknown;
    try {
      const response = await fetch(`${url.replace(/(\/_sim)?\/?$/, '')}/_sim${path}`, {
        method,
        headers: {
          'content-type': 'application/json',
          ...(adminToken !== undefined && { authorization: `Bearer ${adminToken}` }),
        },
        body: body && JSON.stringify(body),
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      [status, reply] = [response.status, parseJson(await response.text())];
    } catch (error) {
      const cause = messageOf((error as Error).cause ?? error);
      throw new Unavailable(`Cannot reach ${url}: ${cause}. Is \`wagersim serve\` running there?`);
    }
    if (status < 300 && isObject(reply)) return reply as Reply;
    if (status === 401) {
      throw new InputError(`${url} needs its admin token. Put it in WAGERSIM_ADMIN_TOKEN.`);
    }
    const message =
      isObject(reply) && typeof reply.message === 'string'
        ? reply.message
        : `${url} answered HTTP ${status}, and not as \`wagersim serve\` does. Check --server.`;
    throw status >= 502 ? new Unavailable(message) : new InputError(message);
  }

  /** For a call that may be repeated: waits for a service that is away for a short while. */
  async patiently<Reply>(method: string, path: string): Promise<Reply> {
    const deadlineMs = Date.now() + PATIENCE_MS;
    for (;;) {
      try {
        return await this.call<Reply>(method, path);
      } catch (error) {
        if (!(error instanceof Unavailable) || Date.now() > deadlineMs) throw error;
        await sleep(RETRY_AFTER_MS);
      }
    }
  }
}
