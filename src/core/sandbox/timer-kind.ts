import type { Timer } from '../store/timers.js';
import type { Scope } from './scope.js';
import type { Transaction } from './transaction.js';

/** Something that a provider does when its clock says so. */
export interface TimerKind<Payload = unknown> {
  /** `<provider>.<what>`, such as `ucrm.nightly-reconciliation`. */
  name: string;
  /** Runs outside any transaction, and at least once. */
  run(scope: Scope, payload: Payload): Promise<void>;
}

/** Sets a timer in the transaction's scope. One with the same id is replaced. */
export function schedule<Payload>(
  tx: Transaction,
  kind: TimerKind<Payload>,
  timer: Omit<Timer<Payload>, 'kind'>,
): Promise<void> {
  return tx.timers.set({ ...timer, kind: kind.name });
}
