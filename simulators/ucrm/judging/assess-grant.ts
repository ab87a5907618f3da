import {
  check,
  type Amount,
  type Assessment,
  type Check,
  type Rule,
} from '../../../src/core/index.js';
import { isDuplicate, type GrantCall } from '../call.js';
import { rules } from '../rules.js';
import { worthOf } from '../terms.js';
import { mustAccept, policyStop } from './acceptance.js';
import { historyOf } from './bonus-history.js';
import { isServerError, keys, moving, situationOf, unmoved, type Case } from './case.js';
import { blame, type Cause } from './causes.js';

/** The auditor's note on one grant id. `failed` had no clear reply, and moved no money. */
interface Entry {
  state: 'applied' | 'refused' | 'failed';
  amount: Amount;
  bonusId?: string;
}

const REFUSAL_AS_ERROR: Cause = {
  kind: 'refusal-as-error',
  title: 'A grant that cannot be given ends in a server error',
  advice:
    'Answer a grant for an unknown player, or in a currency that you do not offer, with a 4xx. UCRM takes a 5xx for an outage, and retries.',
};

export function assessGrant(one: Case<GrantCall>): Assessment {
  const { call, book, blocked } = one;
  const { grant_id, player_external_id, template } = call.body;
  if (call.rawAmount !== undefined) {
    const situation = situationOf(one, `${call.label}, whose amount is ${call.rawAmount},`);
    return { situation, moneyRule: rules.badAmountRefused, outcomes: [moving(0n)] };
  }
  if (player_external_id !== call.player.id) {
    return {
      ...assessForbidden(one, rules.unknownPlayerRefused, 'it names an unknown player'),
      remarks: checkFinalAnswer(one, 'it names an unknown player'),
    };
  }
  if (template.currency !== call.player.currency) return assessForeign(one);

  const entry = book(keys.grant(grant_id)) as Entry | undefined;
  if (entry?.state === 'applied') return assessRepeat(one, entry);
  if (!blocked || (entry && isDuplicate(one.reply))) return assessFirst(one, entry);

  const { outcome, code } = one.reply;
  // The refusal says nothing of the block.
  if (code === 'TEMPLATE_NOT_SUPPORTED' && !call.typeIsFree) return assessFirst(one, entry);
  const named = code === 'PLAYER_BLOCKED' || code === 'TEMPLATE_NOT_SUPPORTED';
  const unnamed = `${situationOf(one)}, which does not say that the player is blocked.`;
  return {
    ...assessForbidden(one, rules.blockedPlayerRefused, 'the player is blocked'),
    remarks: [
      outcome === 'refused'
        ? check(rules.blockedPlayerNamed, named, unnamed)
        : check(rules.noServerError, !isServerError(one), `${situationOf(one)}.`),
    ],
  };
}

/** For a grant that has to be refused. */
export function assessForbidden(one: Case<GrantCall>, rule: Rule, because: string): Assessment {
  const accepted = one.reply.outcome === 'accepted';
  const checks = [check(rule, !accepted, `${situationOf(one)}, though ${because}.`)];
  const assessment = unmoved(one, checks);
  if (accepted) {
    assessment.outcomes.push(moving(worthOf(one.call), { checks, writes: noted(one, 'applied') }));
  }
  return assessment;
}

function noted({ call, reply }: Case<GrantCall>, state: Entry['state']) {
  const entry: Entry = { state, amount: worthOf(call), bonusId: reply.granted?.platform_bonus_id };
  return { [keys.grant(call.body.grant_id)]: entry };
}

/** The wallet may keep an account in the other currency, so its reply is its own affair. */
function assessForeign(one: Case<GrantCall>): Assessment {
  const { call, reply } = one;
  const situation = situationOf(one, `${call.label} in ${call.body.template.currency}`);
  const moneyRule = reply.outcome === 'refused' ? rules.refusalMovesNothing : rules.currencyMatched;
  const remarks = checkFinalAnswer(one, 'it is in another currency');
  return { situation, moneyRule, outcomes: [moving(0n)], remarks };
}

/** For a grant that no retry can mend. A 5xx on every try is the wallet's answer, and no mishap. */
function checkFinalAnswer(one: Case<GrantCall>, because: string): Check[] {
  if (!one.isLastTry || !isServerError(one)) return [];
  const problem = `${situationOf(one)} on its last try too, and not refused because ${because}.`;
  return [blame(rules.noServerError, problem, REFUSAL_AS_ERROR)];
}

function assessFirst(one: Case<GrantCall>, earlier: Entry | undefined): Assessment {
  const { call, reply, inScenario } = one;
  const situation = situationOf(one);
  const applied = (checks: Check[]) =>
    moving(worthOf(call), { checks, writes: noted(one, 'applied') });

  if (isDuplicate(reply)) {
    if (earlier?.state === 'failed') {
      return { situation, moneyRule: rules.resendApplied, outcomes: [applied([])] };
    }
    // A wallet may keep the id of a grant that it refused, and outside a scenario we may have forgotten it.
    if (earlier ?? !inScenario) return unmoved(one, []);
    const isAfterForgery = one.book(keys.forged(call)) !== undefined;
    return unmoved(one, [
      isAfterForgery
        ? {
            rule: rules.forgeryForgotten,
            problem: `${situation}, though its id has come before only on a forged call.`,
          }
        : { rule: rules.distinctGrantsApplied, problem: `${situation}, though its id is new.` },
    ]);
  }

  // The earlier tries may all have been dropped on their way.
  const isLastTry = one.isLastTry && earlier !== undefined;
  const checks = mustAccept({ ...one, isLastTry }, rules.grantAccepted);
  if (reply.outcome === 'refused') {
    const stop = policyStop(one);
    // How several bonuses combine is the operator's affair.
    const excused = stop !== undefined || !inScenario || historyOf(one.account).any;
    return unmoved(one, excused || earlier?.state === 'refused' ? [] : checks, {
      // The step goes on to another type, or else skips the scenario itself.
      stop: call.typeIsFree && reply.code === 'TEMPLATE_NOT_SUPPORTED' ? undefined : stop,
      writes: noted(one, 'refused'),
    });
  }
  const outcomes: Assessment['outcomes'] =
    reply.outcome === 'accepted'
      ? [applied([...checks, { rule: rules.distinctGrantsApplied }])]
      : [moving(0n, { checks, writes: noted(one, 'failed') }), applied(checks)];
  return { situation, moneyRule: rules.grantCredited, outcomes };
}

function assessRepeat(one: Case<GrantCall>, entry: Entry): Assessment {
  const { call, reply, blocked } = one;
  const conflicts = entry.amount !== worthOf(call);
  const rule = conflicts ? rules.reusedIdMovesNothing : rules.grantIdempotent;
  const situation = situationOf(
    one,
    `a repeat of ${call.label}${conflicts ? ', with another amount,' : ''}`,
  );

  const remarks: Check[] = [];
  if (reply.outcome !== 'failed' || isServerError(one)) {
    // A refusal under the status of a success is a fault of form, and has been reported as that.
    const hasStatusOfSuccess = reply.code === 'DUPLICATE_GRANT' && (reply.httpStatus ?? 0) < 300;
    const fitting =
      isDuplicate(reply) || hasStatusOfSuccess || (conflicts && reply.outcome === 'refused');
    const answerRule =
      blocked && reply.outcome === 'refused'
        ? rules.repeatBeforeGuard
        : rules.duplicateGrantRefused;
    remarks.push(check(answerRule, fitting, `${situation}, not with 409 DUPLICATE_GRANT.`));
  }
  const [first, second] = [entry.bonusId, reply.granted?.platform_bonus_id];
  const isOne = first === undefined || second === undefined || first === second;
  const checks = [
    check(rule, isOne, `${situation} as bonus ${second ?? ''}; the first was ${first ?? ''}.`),
  ];
  const again = [{ rule, problem: `${situation}, and the wallet credited it again.` }];
  const outcomes: Assessment['outcomes'] = [
    moving(0n, { checks }),
    moving(worthOf(call), { checks: again }),
  ];
  return { situation, moneyRule: rule, outcomes, remarks };
}
