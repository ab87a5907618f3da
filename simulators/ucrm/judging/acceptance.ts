import { amountOf, check, type Check, type Rule } from '../../../src/core/index.js';
import type { GrantCall, UcrmCall } from '../call.js';
import { rules } from '../rules.js';
import { expiresWithin, worthOf } from '../terms.js';
import { isServerError, keys, situationOf, type Case } from './case.js';

const LARGEST_MODEST_BONUS = amountOf('10000');

/** Checks that a call which has to be accepted was. Whatever is rare about it gets the blame. */
export function mustAccept(one: Case, usual: Rule): Check[] {
  const [rule, trait] = unusualTrait(one.call) ?? followsForgery(one) ?? [usual, ''];
  const problem = `${situationOf(one)}${trait && `, though ${trait}`}.`;
  const noError = check(rules.noServerError, !isServerError(one), `${situationOf(one)}.`);
  if (one.isLastTry && isServerError(one)) {
    return [{ rule, problem: `${situationOf(one)}, on its last try too.` }];
  }
  if (one.reply.outcome === 'failed') return [noError];
  return [noError, check(rule, one.reply.outcome === 'accepted', problem)];
}

function unusualTrait(call: UcrmCall): [Rule, string] | undefined {
  if (call.action === 'status') return undefined;
  if (call.extra) return [rules.unknownFieldsAccepted, 'it only had more fields'];
  if (call.oddJson) return [rules.rawBodyVerified, 'it was rightly signed as it was spaced'];
  const words = call.action === 'grant' ? call.body.granted_by.ref : call.body.reason;
  if (/[^\w .-]/.test(words ?? '')) return [rules.anyTextAccepted, 'its text was rightly signed'];
  if (call.action === 'grant' && expiresWithin(call.body.template, 15)) {
    return [rules.timesInUtc, `it expires only at ${call.body.template.expires_at}`];
  }
  return undefined;
}

/** The genuine call is given the answer that a forgery of it got. */
function followsForgery({ call, reply, book }: Case): [Rule, string] | undefined {
  const forged = book(keys.forged(call));
  if (forged === undefined || forged !== reply.httpStatus) return undefined;
  return [rules.forgeryForgotten, 'only the call before it was forged'];
}

/** The reason to skip the scenario, if the wallet has turned the grant down on a policy of its own. */
export function policyStop({ call, reply }: Case<GrantCall>): string | undefined {
  const { template } = call.body;
  if (reply.code === 'TEMPLATE_NOT_SUPPORTED') {
    return `The wallet does not support this ${template.type} bonus.`;
  }
  if (reply.httpStatus === 401) return undefined;
  if (worthOf(call) > LARGEST_MODEST_BONUS) return 'The wallet does not grant so large a bonus.';
  return template.wagering.multiplier === 0 || expiresWithin(template, 1)
    ? 'The wallet does not grant a bonus that ends so soon.'
    : undefined;
}
