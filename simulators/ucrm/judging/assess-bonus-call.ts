import { capitalise, check, type Assessment, type Check } from '../../../src/core/index.js';
import type { CancelCall, Known, StatusCall } from '../call.js';
import { hasEnded } from '../life-cycle.js';
import { rules } from '../rules.js';
import type { WalletSchemas } from '../specs.js';
import type { BonusStatus, Shown } from '../bonus-status.js';
import { mustAccept } from './acceptance.js';
import { historyOf } from './bonus-history.js';
import { isServerError, keys, situationOf, unmoved, type Case } from './case.js';
import { blame } from './causes.js';
import { checkTotals, checkWageringDone } from './check-figures.js';

export function assessCancel(one: Case<CancelCall>): Assessment {
  const { call, reply, book, account, inScenario } = one;
  const { shown, mayHaveEnded } = call.known;
  // Any answer will do, so long as the bonus stays. That is judged when the scenario ends.
  if (call.mismatch) {
    return unmoved(one, [check(rules.noServerError, !isServerError(one), `${situationOf(one)}.`)]);
  }
  const key = keys.cancelled(call.body.grant_id);
  if (hasEnded(shown?.status)) {
    const rule = rules.lateCancelHarmless;
    const situation = situationOf(one, `${call.label}, which had ended,`);
    return {
      ...unmoved(one, [check(rule, !isServerError(one), `${situation}.`)]),
      situation,
      moneyRule: rule,
    };
  }
  const surelyActive =
    inScenario &&
    shown?.status === 'active' &&
    !mayHaveEnded &&
    !book(key) &&
    // A second bonus may have taken its place.
    historyOf(account).live.size < 2 &&
    account.mostStaked === 0n;
  const checks =
    reply.outcome === 'refused' && !surelyActive ? [] : mustAccept(one, rules.cancelAccepted);
  return unmoved(one, checks, { writes: reply.outcome === 'refused' ? {} : { [key]: true } });
}

export function assessStatus(one: Case<StatusCall>): Assessment {
  const { call, reply } = one;
  const { known } = call;
  if (one.refusedQuery && one.refusedQuery.httpStatus === reply.httpStatus) {
    const problem = `${situationOf(one)}, though it was rightly signed.`;
    return unmoved(one, [blame(rules.querySignatureAccepted, problem, one.refusedQuery.cause)]);
  }
  if (!known) {
    const problem = `${situationOf(one)}, not with 404.`;
    const judged = reply.httpStatus !== undefined && reply.httpStatus !== 429;
    return unmoved(
      one,
      judged ? [check(rules.unknownBonusNotFound, reply.httpStatus === 404, problem)] : [],
    );
  }
  // Until it is credited, a bonus may show any status or none.
  if (!known.shown || known.shown.status === 'pending') return unmoved(one, []);
  const { state } = reply;
  const checks = mustAccept(one, rules.statusAnswered);
  if (!state) return unmoved(one, checks);
  const subject = `${situationOf(one).replace(/ was accepted$/, '')} says ${state.status}`;
  return unmoved(one, [
    ...checks,
    ...checkProgression(known.shown, state.status, subject, true),
    ...checkWagering(one, known, state),
  ]);
}

/** Holds a status against the one that the wallet showed before. A late webhook may lag behind it. */
export function checkProgression(
  before: Shown,
  now: BonusStatus,
  subject: string,
  isCurrent: boolean,
): Check[] {
  const problem = `${subject}, though ${before.by} had shown the bonus as ${before.status}.`;
  const reopened = hasEnded(before.status) && !hasEnded(now);
  const behind = isCurrent && (reopened || (before.status === 'active' && now === 'pending'));
  const endedTwice = hasEnded(before.status) && hasEnded(now) && now !== before.status;
  const byWebhook = before.by === 'a webhook';
  return [
    check(rules.statusMovesForward, !endedTwice && (byWebhook || !behind), problem),
    ...(byWebhook && isCurrent ? [check(rules.statusAgrees, !behind, problem)] : []),
  ];
}

function checkWagering(
  { call, account, inScenario, movements }: Case<StatusCall>,
  known: Known,
  state: WalletSchemas['BonusState'],
): Check[] {
  const { callsTell = account.diverged ? 'nothing' : 'part' } = known;
  if (!inScenario || callsTell === 'nothing') return [];
  const wagering = {
    currency: call.player.currency,
    mostStaked: account.mostStaked,
    movements: callsTell === 'all' ? movements : undefined,
    worth: BigInt(known.worth ?? 0),
    required: known.required,
  };
  return [
    ...checkTotals(rules.statusFiguresTrue, capitalise(call.label), state, wagering),
    ...(state.status === 'completed' ? checkWageringDone(wagering) : []),
  ];
}
