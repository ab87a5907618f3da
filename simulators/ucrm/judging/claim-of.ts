import { randomUUID } from 'node:crypto';
import {
  NOTHING,
  type Account,
  type Claim,
  type Scope,
  type Sending,
} from '../../../src/core/index.js';
import { bonusLimitsOf } from '../../common/bonus-limits.js';
import type { CancelCall, UcrmCall, UcrmReply } from '../call.js';
import { RETRY_DELAYS_MS } from '../conclude.js';
import { refusedQueries } from '../find-recipe.js';
import { hasEnded } from '../life-cycle.js';
import { rules } from '../rules.js';
import { fromSubunits } from '../subunits.js';
import { isSteady, worthOf } from '../terms.js';
import { assessCall } from './assess-call.js';
import { historyOf } from './bonus-history.js';
import { keys } from './case.js';
import { countOwnCalls, movementsOf } from './played-money.js';

export function claimOf(
  call: UcrmCall,
  reply: UcrmReply,
  account: Account,
  { scope, forgery, tryNumber }: Sending,
): Claim {
  const inScenario = scope !== scope.sandbox.root;
  if (inScenario && call.action === 'cancel') noteVoidCancel(call, reply, account, !!forgery);
  if (reply.outcome !== 'refused') makeWayForPolicy(call, reply, account, scope);
  const grantId = call.action === 'status' ? undefined : call.body.grant_id;
  const id = `${call.action} ${grantId ?? randomUUID()}`;
  const worth = call.action === 'grant' ? worthOf(call) : 0n;
  const { blocked } = account;
  const isQuery = inScenario && call.action === 'status';
  const movements = isQuery
    ? movementsOf(scope, call.player)?.filter(({ isOwn }) => isOwn)
    : undefined;
  const refusedQuery = refusedQueries.get(scope.sandbox);
  const isLastTry = tryNumber > RETRY_DELAYS_MS.length;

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
      assessCall(
        { call, reply, book, account, blocked, inScenario, isLastTry, movements, refusedQuery },
        forgery,
      ),
  };
}

function noteVoidCancel(call: CancelCall, reply: UcrmReply, account: Account, isForged: boolean) {
  const { voidCancels } = historyOf(account);
  const id = call.mismatch?.grantId ?? call.body.grant_id;
  if (voidCancels.get(id) === 'forged and accepted') return;
  if (isForged) voidCancels.set(id, reply.outcome === 'refused' ? 'forged' : 'forged and accepted');
  else if (call.mismatch) voidCancels.set(id, 'mismatched');
}

/** What becomes of the money when a bonus ends is not judged, so the audit stops where one may end. */
function makeWayForPolicy(call: UcrmCall, reply: UcrmReply, account: Account, scope: Scope): void {
  if (call.action === 'cancel' && !hasEnded(call.known.shown?.status)) account.suspend();
  if (call.action !== 'grant') return;
  const history = historyOf(account);
  history.before ??= { held: account.balances, calls: countOwnCalls(scope, call.player) };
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
    bonusLimitsOf(account).maxBet = fromSubunits(wagering.max_bet_subunit, currency);
  }
  const completesAt = worthOf(call) * BigInt(wagering.multiplier);
  if (completesAt < (history.completesAt ?? Infinity)) history.completesAt = completesAt;
  account.onStake = () => {
    if (account.mostStaked >= (history.completesAt ?? Infinity)) account.suspend();
  };
}
