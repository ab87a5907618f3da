import type { z } from 'zod';
import { aimFault } from '../core/faults/aim-fault.js';
import { standingFaultSchema } from '../core/faults/fault.js';
import { addFault, clearFaults } from '../core/faults/standing-faults.js';
import { duration } from '../core/input/fields.js';
import { within } from '../core/input/parse-input.js';
import type { JournalEntry } from '../core/journal/journal-entry.js';
import { advance, drain } from '../core/sandbox/run-timers.js';
import type { Scope } from '../core/sandbox/scope.js';
import type { Guard } from './guard.js';
import { parseArgument } from './parse-argument.js';

/** The faults, the clock and the journal: of one `play`, or of all that happens outside any. */
export interface Controls {
  faults: {
    /** Adds a fault that waits for a call that matches. */
    inject: (fault: z.input<typeof standingFaultSchema>) => Promise<void>;
    clear: () => Promise<void>;
  };
  clock: {
    now: () => Promise<Date>;
    /** Moves virtual time on by `30s`, `5m` or the like, and runs what falls due on the way. */
    advance: (by: string) => Promise<void>;
    /** Moves virtual time on until no call is waiting to be sent or retried. */
    drain: () => Promise<void>;
  };
  /** The exchanges so far, oldest first, each with the rules that it broke. */
  journal: () => Promise<JournalEntry[]>;
}

export function controlsOf(scope: Scope, guard: Guard): Controls {
  return {
    faults: {
      inject: (given) =>
        guard(async () => {
          const parsed = parseArgument('faults.inject', standingFaultSchema, given);
          const fault = aimFault(parsed, scope.sandbox.providers, within('faults.inject'));
          await scope.transact((tx) => addFault(tx, fault));
        }),
      clear: () => guard(() => scope.transact(clearFaults)),
    },
    clock: {
      now: () => guard(() => scope.transact((tx) => Promise.resolve(new Date(tx.nowMs)))),
      advance: (by) => guard(() => advance(scope, parseArgument('clock.advance', duration, by))),
      drain: () => guard(() => drain(scope)),
    },
    journal: () => guard(() => scope.transact((tx) => tx.journal.read())),
  };
}
