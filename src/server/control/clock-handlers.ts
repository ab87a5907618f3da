import { z } from 'zod';
import { InputError } from '../../core/errors.js';
import { duration } from '../../core/input/fields.js';
import { parseInput } from '../../core/input/parse-input.js';
import { clocks, readClock, type Clock } from '../../core/sandbox/clock.js';
import { advance } from '../../core/sandbox/run-timers.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { shuttingDown } from '../http-error.js';
import type { Handlers, Schemas } from './control-call.js';

// Later dates have no four-digit year to be written with.
const END_OF_TIME_MS = Date.UTC(9000, 0);
const step = z.object({ by: duration });

export function clockOf(clock: Clock): Schemas['Clock'] {
  return { nowMs: Math.floor(readClock(clock)), frozen: 'frozenAtMs' in clock };
}

function readFrom({ root }: Sandbox): Promise<Schemas['Clock']> {
  return root.transact((tx) => Promise.resolve(clockOf(tx.clock)));
}

export const clockHandlers: Handlers<'getClock' | 'setClock' | 'advanceClock'> = {
  getClock: ({ sandbox }) => readFrom(sandbox),

  setClock: ({ sandbox, body: { frozen } }) =>
    sandbox.root.transact(async (tx) => {
      if (frozen === clockOf(tx.clock).frozen) return clockOf(tx.clock);
      const clock = frozen ? { frozenAtMs: tx.nowMs } : { aheadMs: tx.nowMs - Date.now() };
      await tx.records.put(clocks, tx.scopeId, clock);
      return clockOf(clock);
    }),

  async advanceClock({ service, sandbox, body, outgoing }) {
    const { by } = parseInput(step, body);
    if ((await readFrom(sandbox)).nowMs + by > END_OF_TIME_MS) {
      throw new InputError('by: takes the clock past the year 9000. Reset the sandbox.');
    }
    await advance(sandbox.root, by, () => outgoing.destroyed || service.stopping.aborted);
    if (service.stopping.aborted) throw shuttingDown();
    return readFrom(sandbox);
  },
};
