import { setTimeout as sleep } from 'node:timers/promises';
import type { Foundation } from '../wallet-parts.js';

/** Never ends if the wallet closes first: what would follow has no caller left, and no database. */
export function pause(durationMs: number, { closed }: Foundation): Promise<void> {
  return sleep(durationMs, undefined, { signal: closed }).catch(() => new Promise(() => undefined));
}
