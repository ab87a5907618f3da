import type { Assessment } from '../../../src/core/audit/claim.js';
import { formatMoney } from '../../../src/core/money/amount.js';
import { check, type Check } from '../../../src/core/rules/rule.js';
import type { CancelCall, Known, StatusCall } from '../call.js';
import { hasEnded } from '../life-cycle.js';
import { rules } from '../rules.js';
import type { WalletSchemas } from '../specs.js';
import type { BonusStatus, Shown } from '../state.js';
import { fromSubunits } from '../subunits.js';
import { mustAccept } from './acceptance.js';
import { historyOf } from './bonus-history.js';
import { isServerError, keys, situationOf, unmoved, type Case } from './case.js';

export function assessCancel(one: Case<CancelCall>): Assessment {
  const { call, reply, book, account, inScenario } = one;
  const { shown, mayHaveEnded } = call.known;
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
  { call, account, inScenario }: Case<StatusCall>,
  known: Known,
  state: WalletSchemas['BonusState'],
): Check[] {
  if (!inScenario) return [];
  const { currency } = call.player;
  const money = (subunits: number | string) => fromSubunits(subunits, currency);
  const staked = `only ${formatMoney(account.mostStaked, currency)} was staked`;
  const figures = {
    'wagering progress': state.wagering_progress_subunit,
    'total wagered': state.total_wagered_subunit ?? state.total_wagered,
    'sum of bonus.wagered webhooks': known.wagered,
  };
  const checks = Object.entries(figures).map(([name, subunits = 0]) => {
    const problem = `The bonus's ${name} is ${formatMoney(money(subunits), currency)}, but ${staked}.`;
    return check(rules.wageringCountedOnce, money(subunits) <= account.mostStaked, problem);
  });
  if (state.status === 'completed' && known.required !== undefined) {
    const required = money(known.required);
    const problem = `The bonus is completed, but ${staked} of ${formatMoney(required, currency)}.`;
    checks.push(check(rules.wageringRequired, account.mostStaked >= required, problem));
  }
  return checks;
}
