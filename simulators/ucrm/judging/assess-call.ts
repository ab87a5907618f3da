import { check, type Assessment, type Forgery } from '../../../src/core/index.js';
import { describeForgeryOf } from '../call.js';
import { rules } from '../rules.js';
import { assessCancel, assessStatus } from './assess-bonus-call.js';
import { assessForbidden, assessGrant } from './assess-grant.js';
import { keys, situationOf, unmoved, type Case } from './case.js';

/** Sorts a call into its row of the judging table. */
export function assessCall(one: Case, forgery: Forgery | undefined): Assessment {
  const { call, reply } = one;
  if (forgery) {
    const ofSignature = call.forgesToken ? rules.tokenVerified : rules.signatureVerified;
    const rule = forgery.kind === 'stale-signature' ? rules.staleCallRefused : ofSignature;
    const because = `it came with ${describeForgeryOf(call, forgery)}`;
    const problem = `${situationOf(one)}, though ${because}.`;
    const assessment =
      call.action === 'grant'
        ? assessForbidden({ ...one, call }, rule, because)
        : unmoved(one, [check(rule, reply.outcome !== 'accepted', problem)]);
    if (reply.outcome === 'refused') {
      assessment.outcomes[0].writes = { [keys.forged(call)]: reply.httpStatus };
    }
    return assessment;
  }
  if (call.action === 'grant') return assessGrant({ ...one, call });
  return call.action === 'cancel' ? assessCancel({ ...one, call }) : assessStatus({ ...one, call });
}
