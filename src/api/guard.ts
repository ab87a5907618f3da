import { InputError } from '../core/errors.js';

/** Runs a call of the API, unless what it belongs to has ended. */
export type Guard = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** `end` waits for the calls under way, so that none outlives its scope or its database. */
export function createGuard(endedMessage: string): { guard: Guard; end: () => Promise<void> } {
  const underWay = new Set<Promise<unknown>>();
  let ended = false;
  return {
    async guard(work) {
      if (ended) throw new InputError(endedMessage);
      const call = work();
      underWay.add(call);
      return call.finally(() => underWay.delete(call));
    },
    async end() {
      ended = true;
      await Promise.allSettled(underWay);
    },
  };
}
