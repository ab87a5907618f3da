import type { Assessment } from '../../../src/core/audit/claim.js';
import type { Forgery } from '../../../src/core/faults/fault.js';
import { describeForgery } from '../../../src/core/faults/forge.js';
import { check } from '../../../src/core/rules/rule.js';
import { rules } from '../rules.js';
import { assessCancel, assessStatus } from './assess-bonus-call.js';
import { assessForbidden, assessGrant } from './assess-grant.js';
import { situationOf, unmoved, type Case } from './case.js';

/** Sorts a call into its row of the judging table. */
export function assessCall(one: Case, forgery: Forgery | undefined): Assessment {
  const { call, reply } = one;
  if (forgery) {
    const rule =
      forgery.kind === 'stale-signature' ? rules.staleCallRefused : rules.signatureVerified;
    const because = `it came with ${describeForgery(forgery)}`;
    if (call.action === 'grant') return assessForbidden({ ...one, call }, rule, because);
    const problem = `${situationOf(one)}, though ${because}.`;
    return unmoved(one, [check(rule, reply.outcome !== 'accepted', problem)]);
  }
  if (call.action === 'grant') return assessGrant({ ...one, call });
  return call.action === 'cancel' ? assessCancel({ ...one, call }) : assessStatus({ ...one, call });
}
