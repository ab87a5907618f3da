import {
  check,
  describeMove,
  NOTHING,
  type Assessment,
  type Forgery,
  type Rule,
} from '../../../src/core/index.js';
import { describeCredentials } from '../auth/transmit.js';
import { faceValueOf, into } from '../face-value.js';
import { assessFirst, assessForbidden } from './assess-first.js';
import { assessReserve } from './assess-reserve.js';
import { effects } from './effects.js';
import { situationOf, type CallNote, type Case } from './case.js';

const EXPIRY_UNCHECKED = {
  kind: 'expired-token',
  title: 'A bearer token is still taken after it has expired',
  advice:
    'Keep the time at which each token expires, by the expires_in that you gave, and answer 401 after it.',
};

/** Sorts a call into its row of the judging table. */
export function assessCall(one: Case, forgery: Forgery | undefined): Assessment {
  const { call, rules, earlier } = one;
  if (forgery) {
    const because = `it came with ${describeCredentials(call, forgery)}`;
    return assessForbidden(one, rules.credentialsVerified, because, {
      isForged: true,
      ...(call.expiredTokenDigest !== undefined && EXPIRY_UNCHECKED),
    });
  }
  if (call.spoilt === 'negative') {
    return assessForbidden(one, rules.negativeAmountRefused, 'its amount is negative');
  }
  if (call.spoilt === 'wrong-player') {
    return assessMisnamed(one, rules.betOwnerMatched, "the bet is another player's");
  }
  if (call.placement?.token === 'borrowed') {
    return assessMisnamed(one, rules.playerTokenVerified, "its token is another player's");
  }
  if (earlier?.state === 'applied') return assessRepeat(one, earlier);
  return call.route === 'reserve' ? assessReserve(one) : assessFirst(one, effects[call.route](one));
}

/** A wallet may find its player by the bet or the token, so only the named player's money is judged. */
function assessMisnamed(one: Case, rule: Rule, because: string): Assessment {
  const { call } = one;
  const situation = situationOf(one);
  const moved = into(call, faceValueOf(call));
  const problem = `${situation} and ${describeMove(moved, call.player.currency, 'past')}, though ${because}.`;
  const checks = one.explanation?.ignoresBets ? [] : [{ rule, problem }];
  // A wallet that finds no hold of the player's may charge a confirm outright.
  const charged = call.route === 'confirm' ? [{ moved: into(call, -one.amount) }] : [];
  return {
    situation,
    moneyRule: rule,
    outcomes: [{ moved: NOTHING }, { moved, checks }, ...charged],
  };
}

function assessRepeat(one: Case, earlier: CallNote): Assessment {
  const { call, reply, rules, amount } = one;
  if (earlier.amount !== amount) {
    const situation = situationOf(one, `${call.label}, which reuses an id with another amount,`);
    return { situation, moneyRule: rules.reusedIdMovesNothing, outcomes: [{ moved: NOTHING }] };
  }

  const moneyRule =
    call.route === 'settleBet' ? rules.settlementIdempotent : rules.repeatMovesNothing;
  const situation = situationOf(one, `a repeat of ${call.label}`);
  const moved = into(call, faceValueOf(call));
  const again = `A repeat of ${call.label} ${describeMove(moved, call.player.currency, 'past')} again.`;
  return {
    situation,
    moneyRule,
    outcomes: [{ moved: NOTHING }, { moved, checks: [{ rule: moneyRule, problem: again }] }],
    remarks: reply.unusable
      ? []
      : [check(rules.repeatAcknowledged, reply.verdict === 'accepted', `${situation}.`)],
  };
}
