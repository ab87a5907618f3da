import type { Transaction } from '../../../src/core/index.js';
import { accountOf, type Account } from '../account.js';
import { SoftBetRefusal } from './replies.js';

export const UPSTREAM_TIMEOUT_MS = 3000;

/** Slotegrator's refusal of a call, as SoftBet passes it back. */
export function upstreamRefusal(message: string, status = 422): SoftBetRefusal {
  const name = status === 422 ? 'Unprocessable Entity' : 'Service Unavailable';
  return new SoftBetRefusal(502, 'sg_upstream_error', message, {
    upstream: { name, message, code: 0, status },
  });
}

export function outageOf({ upstream }: Account): SoftBetRefusal | undefined {
  if (upstream === 'down') return upstreamRefusal('Slotegrator is down.', 503);
  return upstream === 'slow'
    ? new SoftBetRefusal(504, 'sg_timeout', 'Slotegrator did not answer in time.')
    : undefined;
}

/** For each call that SoftBet cannot answer by itself. */
export async function reachUpstream(tx: Transaction): Promise<void> {
  const outage = outageOf(await accountOf(tx));
  if (outage) throw outage;
}
