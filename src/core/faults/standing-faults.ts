import { randomUUID } from 'node:crypto';
import { InputError } from '../errors.js';
import type { Transaction } from '../sandbox/transaction.js';
import type { Collection } from '../store/records.js';
import type { Direction, Fault, StandingFault } from './fault.js';

const MOST_WAITING = 100;

export type WaitingFault = StandingFault & { id: string; scope: string };

export const waitingFaults: Collection<WaitingFault> = {
  name: 'core.faults',
  groupOf: ({ scope }) => scope,
  keepsAll: true,
  usuallyEmpty: true,
};

export interface FaultTarget {
  direction: Direction;
  provider: string;
  /** Every name by which the call is known. */
  operations: string[];
  playerId?: string;
}

export async function addFault(tx: Transaction, fault: StandingFault): Promise<WaitingFault> {
  if ((await listFaults(tx)).length >= MOST_WAITING) {
    throw new InputError(`${MOST_WAITING} faults are waiting already. Remove some first.`);
  }
  const waiting = { ...fault, id: randomUUID(), scope: tx.scopeId };
  await tx.records.put(waitingFaults, waiting.id, waiting);
  return waiting;
}

export function listFaults(tx: Transaction): Promise<WaitingFault[]> {
  return tx.records.list(waitingFaults, { group: tx.scopeId });
}

export function clearFaults(tx: Transaction): Promise<void> {
  return tx.records.deleteGroup(waitingFaults, tx.scopeId);
}

/** Uses up one turn of the oldest waiting fault that matches. */
export async function takeFault(tx: Transaction, target: FaultTarget): Promise<Fault | undefined> {
  const waiting = (await listFaults(tx)).find(
    ({ direction, provider = target.provider, operation, playerId = target.playerId }) =>
      direction === target.direction &&
      provider === target.provider &&
      playerId === target.playerId &&
      (operation === undefined || target.operations.includes(operation)),
  );
  if (!waiting) return undefined;
  const fault = { ...waiting.fault, times: waiting.fault.times - 1 };
  if (fault.times === 0) await tx.records.delete(waitingFaults, waiting.id);
  else await tx.records.put(waitingFaults, waiting.id, { ...waiting, fault });
  return waiting.fault;
}
