import { enqueue, type TimerKind, type Transaction } from '../../src/core/index.js';
import { statusCall } from './build-calls.js';
import type { StatusCall } from './call.js';
import { channel } from './channel.js';
import { NIGHTLY, planNightly } from './plan-nightly.js';
import { grants, openGrants, type Grant } from './state.js';

export function reconcilingCall(grant: Grant, bonusId: string): StatusCall {
  return { ...statusCall(grant, bonusId), reconciles: true };
}

/** A query for each of the scope's grants that is pending or active. */
export async function reconcilingCalls(tx: Transaction): Promise<StatusCall[]> {
  const calls = [];
  for (const { grantId } of await tx.records.list(openGrants, { group: tx.scopeId })) {
    const grant = await tx.records.get(grants, grantId);
    if (grant?.platformBonusId === undefined) await tx.records.delete(openGrants, grantId);
    else calls.push(reconcilingCall(grant, grant.platformBonusId));
  }
  return calls;
}

export const nightly: TimerKind = {
  name: NIGHTLY,
  run: (scope) =>
    scope.transact(async (tx) => {
      const calls = await reconcilingCalls(tx);
      for (const call of calls) await enqueue(tx, channel, call);
      if (calls.length > 0) await planNightly(tx);
    }),
};
