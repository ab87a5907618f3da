import { amountOf, check, parseAmount, type Check, type Rule } from '../../../src/core/index.js';
import type { CasinoCall, Reason } from '../call.js';
import type { Culprit } from '../experiments/explanation.js';
import { withoutTraits } from '../experiments/traits.js';
import { keys, situationOf, type Case } from './case.js';

const LARGE_WIN = amountOf('1000');
const PLAIN = /^[\w.-]*$/;
// Outside a scenario we know neither the player's standing nor what the operator offers.
const OPERATORS_BUSINESS: Reason[] = [
  'player',
  'locked',
  'session',
  'currency',
  'game',
  'not-allowed',
];

/** Checks that a call which has to be accepted was. `usual` is blamed unless the call is unusual. */
export function mustAccept(one: Case<CasinoCall>, usual: Rule, because = ''): Check[] {
  const { call, reply, funds, book, explanation } = one;
  if (call.experiment) return [];
  if (explanation?.culprits.length) {
    return explanation.culprits.map((culprit) => blame(one, culprit));
  }
  // With its traits cleared, what is left to refuse a call for is its place in the round.
  const isCleared = explanation?.complete && usual !== one.rules.validCallAccepted;
  // A refusal that the milder rule would explain is never held against a stricter one.
  const unusual =
    usual.level === 'must' ? traitOf(one, isCleared ? withoutTraits(call) : call) : undefined;
  const [rule, trait] = unusual ?? [usual, because];
  const problem = `${situationOf(one)}${trait && `, though ${trait}`}.`;
  if (reply.verdict === 'unknown') return rule === usual ? [] : [{ rule, problem }];
  if (reply.verdict !== 'refused') return [{ rule }];
  const mayBeRight =
    !funds &&
    (OPERATORS_BUSINESS.includes(reply.reason ?? 'error') ||
      (reply.reason === 'unstated' && ['balance', 'bet'].includes(one.call.action)) ||
      (reply.reason !== 'amount' && !book(keys.known)));
  return mayBeRight ? [] : [check(rule, false, problem)];
}

function blame(one: Case<CasinoCall>, { call, ofSigning, ...cause }: Culprit): Check {
  const { rules } = one;
  const plain = call.action === 'balance' ? rules.balanceAnswered : rules.validCallAccepted;
  const [rule, trait] = ofSigning
    ? [rules.anyTextAccepted, 'its fields were rightly signed']
    : (traitOf(one, call) ?? [plain, '']);
  return { rule, problem: `${situationOf(one)}${trait && `, though ${trait}`}.`, ...cause };
}

function traitOf(one: Case<CasinoCall>, call: CasinoCall): [Rule, string] | undefined {
  const amount = (call.action === 'balance' ? undefined : parseAmount(call.amount)) ?? 0n;
  const other = { ...one, call, amount };
  return one.judging?.rareTrait(other) ?? unusualTrait(other);
}

/** The likeliest reason for a wallet to turn down a valid call is whatever is rare about it. */
function unusualTrait({ call, amount, rules }: Case<CasinoCall>): [Rule, string] | undefined {
  const texts = Object.entries(call.extra ?? {})
    .flat()
    .map(String);
  if (call.action !== 'balance') texts.push(call.transactionId, call.roundId, call.parentId ?? '');
  if (rules.tildeAccepted && texts.some((text) => text.includes('~'))) {
    return [rules.tildeAccepted, 'its ~ was signed as the guide shows'];
  }
  if (!texts.every((text) => PLAIN.test(text))) {
    return [rules.anyTextAccepted, 'its text was rightly signed'];
  }
  if (call.extra) return [rules.unknownFieldsAccepted, 'unknown fields must be tolerated'];
  if (call.action !== 'balance' && amount === 0n) {
    return [rules.zeroAmountAccepted, 'an amount of zero is valid'];
  }
  return undefined;
}

/** The reason to skip the scenario, if the wallet has turned the call down on a policy of its own. */
export function policyStop(one: Case<CasinoCall>): string | undefined {
  const { call, reply, amount } = one;
  if (reply.verdict !== 'refused') return undefined;
  if (reply.reason === 'currency' && (call.action === 'balance' || call.action === 'bet')) {
    return `The wallet does not offer ${call.player.currency}.`;
  }
  if (reply.reason === 'limit' && call.action !== 'balance' && amount > 0n) {
    return `A ${call.action} of ${call.amount} ${call.player.currency} is outside the wallet's limits.`;
  }
  const citesStanding = reply.reason === 'locked' || reply.reason === 'session';
  if (
    call.action === 'win' &&
    amount >= LARGE_WIN &&
    (one.blocked || one.expired) &&
    !citesStanding
  ) {
    return `The wallet refuses a win of ${call.amount} ${call.player.currency}. With a player who can make no trial bet, a win limit cannot be told from a bug.`;
  }
  return undefined;
}
