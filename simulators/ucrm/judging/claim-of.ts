import { randomUUID } from 'node:crypto';
import type { Account } from '../../../src/core/audit/account.js';
import type { Assessment, Claim } from '../../../src/core/audit/claim.js';
import type { Sending } from '../../../src/core/delivery/channel.js';
import type { Forgery } from '../../../src/core/faults/fault.js';
import { describeForgery } from '../../../src/core/faults/forge.js';
import { NOTHING } from '../../../src/core/money/balances.js';
import { check } from '../../../src/core/rules/rule.js';
import { endsByItself } from '../build-calls.js';
import type { GrantCall, UcrmCall, UcrmReply } from '../call.js';
import { RETRY_DELAYS_MS } from '../conclude.js';
import { hasEnded } from '../life-cycle.js';
import { rules } from '../rules.js';
import { fromSubunits } from '../subunits.js';
import { assessCancel, assessStatus } from './assess-bonus-call.js';
import { assessGrant, forbidden, worthOf } from './assess-grant.js';
import { historyOf } from './bonus-history.js';
import { keys, situationOf, unmoved, type Case } from './case.js';

export function claimOf(
  call: UcrmCall,
  reply: UcrmReply,
  account: Account,
  { scope, forgery, tryNumber }: Sending,
): Claim {
  if (reply.outcome !== 'refused') makeWayForPolicy(call, reply, account);
  const grantId = call.action === 'status' ? undefined : call.body.grant_id;
  const id = `${call.action} ${grantId ?? randomUUID()}`;
  const worth = call.action === 'grant' ? worthOf(call) : 0n;
  const { blocked } = account;
  const inScenario = scope !== scope.sandbox.root;
  const isLastTry = tryNumber > RETRY_DELAYS_MS.length;
  // The wallet may ask for patience, but no scenario's script allows for the retry.
  if (reply.httpStatus === 429) account.diverged = true;
  return {
    id,
    likeness: JSON.stringify([id, String(worth), forgery, reply]),
    keys: {
      grant: [keys.grant(grantId ?? '')],
      cancel: [keys.cancelled(grantId ?? '')],
      status: [],
    }[call.action],
    mayTake: NOTHING,
    mayGive: { cash: 0n, bonus: reply.outcome === 'refused' ? 0n : worth },
    pooled: call.action === 'grant',
    raceRules: { addUp: rules.parallelCallsAddUp, withinFunds: rules.parallelCallsAddUp },
    assess: (book) =>
      assessCall({ call, reply, book, account, blocked, inScenario, isLastTry }, forgery),
  };
}

function assessCall(one: Case, forgery: Forgery | undefined): Assessment {
  const { call, reply } = one;
  if (forgery) {
    const rule =
      forgery.kind === 'stale-signature' ? rules.staleCallRefused : rules.signatureVerified;
    const because = `it came with ${describeForgery(forgery)}`;
    if (call.action === 'grant') return forbidden({ ...one, call }, rule, because);
    const problem = `${situationOf(one)}, though ${because}.`;
    return unmoved(one, [check(rule, reply.outcome !== 'accepted', problem)]);
  }
  if (call.action === 'grant') return assessGrant({ ...one, call });
  return call.action === 'cancel' ? assessCancel({ ...one, call }) : assessStatus({ ...one, call });
}

/** What becomes of the money when a bonus ends is not judged, so the audit stops where one may end. */
function makeWayForPolicy(call: UcrmCall, reply: UcrmReply, account: Account): void {
  if (call.action === 'cancel' && !hasEnded(call.known.shown?.status)) account.suspend();
  if (call.action !== 'grant') return;
  const history = historyOf(account);
  history.cashBefore ??= account.balances?.cash;
  history.any ||= reply.outcome === 'accepted';
  if (history.live.size < 2) history.live.add(call.body.grant_id);
  // A second bonus may join the first, wait for it, or take its place.
  if (
    history.live.size > 1 ||
    !account.seesBonus ||
    reply.granted?.status === 'pending' ||
    !isSteady(call)
  ) {
    account.suspend();
  }
  const { currency, wagering } = call.body.template;
  if (account.read && wagering.max_bet_subunit !== undefined) {
    account.bonusMaxBet = fromSubunits(wagering.max_bet_subunit, currency);
  }
  const completesAt = worthOf(call) * BigInt(wagering.multiplier);
  if (completesAt < (account.suspendAtStaked ?? Infinity)) account.suspendAtStaked = completesAt;
}

/** It is money, and nothing but wagering or a cancellation can end it. */
export function isSteady({ body: { template } }: GrantCall): boolean {
  const { type, wagering } = template;
  return type !== 'free_spins' && wagering.max_bet_subunit === undefined && !endsByItself(template);
}
