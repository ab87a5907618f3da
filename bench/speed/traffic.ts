import { randomUUID } from 'node:crypto';
import autocannon from 'autocannon';
import { canonicalString, sign } from '../../simulators/softbet/signing.js';

export const CONNECTIONS = 32;
const PLAYERS = 1000;
const WALLET = 'http://127.0.0.1:1';

export const config = {
  softbet: {
    walletUrl: WALLET,
    apiKey: `bc_live_0a1b2c3d_${'B'.repeat(32)}`,
    secret: 'bench-softbet-secret',
    rateLimit: 0,
  },
  ucrm: {
    walletUrl: WALLET,
    adapterSlug: 'bench',
    apiKey: 'ucrm_pk_test_bench_key',
    secret: 'bench-ucrm-secret',
  },
};

export interface Call {
  method: 'GET' | 'POST';
  path: string;
  headers: Record<string, string>;
  body?: string;
}

/** One kind of request, and the spec that Prism answers it from. */
export interface Traffic {
  spec: string;
  status: number;
  /** Makes the call with this number. */
  call(index: number): Call;
  /** A call cannot be sent twice, so the client pays for making each. */
  singleUse?: boolean;
}

/** Settled bets of many players, spread over the sandboxes whose keys are given. */
export function events(apiKeys = [config.ucrm.apiKey]): Traffic {
  const call = (index: number): Call => ({
    method: 'POST',
    path: '/v1/events',
    headers: {
      authorization: `Bearer ${apiKeys[index % apiKeys.length] ?? ''}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({
      event: 'bet_settled',
      external_id: `player_${index}`,
      timestamp: '2026-05-08T10:00:00Z',
      properties: {
        amount: 500,
        payout: 1200,
        currency: 'EUR',
        outcome: 'won',
        bet_id: `bet_${index}`,
        game_id: 'game_1',
        game_category: 'slots',
      },
    }),
  });
  return { spec: 'ucrm-api', status: 202, call };
}

export const cataloguePage: Traffic = {
  spec: 'softbet-api',
  status: 200,
  singleUse: true,
  call() {
    const query = { category: 'slots', sort: 'newest', per_page: '24' };
    const signed = {
      'X-API-Key': config.softbet.apiKey,
      'X-Timestamp': String(Math.floor(Date.now() / 1000)),
      'X-Nonce': randomUUID().replaceAll('-', ''),
    };
    const signature = sign(canonicalString({ ...query, ...signed }), config.softbet.secret);
    const path = `/api/v1/games/catalog?${new URLSearchParams(query).toString()}`;
    return { method: 'GET', path, headers: { ...signed, 'X-Sign': signature } };
  },
};

/** Sends the traffic for a time or a count, and gives requests a second. Every reply must be 2xx. */
export async function drive(
  url: string | string[],
  traffic: Traffic,
  extent: { duration: number } | { amount: number },
): Promise<number> {
  const requests = traffic.singleUse
    ? [{ setupRequest: (request: object) => ({ ...request, ...traffic.call(0) }) }]
    : Array.from({ length: PLAYERS }, (_, index) => traffic.call(index));
  // Otherwise every connection would ask about the same player at the same moment.
  let connection = 0;
  const setupClient = (client: autocannon.Client) => {
    const from = Math.floor((connection++ * requests.length) / CONNECTIONS);
    client.setRequests(
      [...requests.slice(from), ...requests.slice(0, from)].map((one) => ({ ...one })),
    );
  };
  // Timed from reply to reply, which leaves out the time that the client takes to set itself up.
  let firstAtMs: number | undefined;
  let lastAtMs = 0;
  const result = await new Promise<autocannon.Result>((resolve, reject) => {
    // Several URLs share the connections, though autocannon's types do not say so.
    const options = { url: url as string, connections: CONNECTIONS, setupClient, ...extent };
    const run = autocannon(options, (error: Error | null, done) =>
      error ? reject(error) : resolve(done),
    );
    run.on('response', () => {
      lastAtMs = performance.now();
      firstAtMs ??= lastAtMs;
    });
  });
  const failed = result.non2xx + result.errors;
  if (failed > 0) throw new Error(`${failed} requests to ${String(url)} failed`);
  return (1000 * result['2xx']) / (lastAtMs - (firstAtMs ?? 0));
}
