import { check, type Check, type Rule } from '../../../src/core/index.js';
import type { BetMakersReply } from '../call.js';
import { SMALLEST_LARGE_AMOUNT } from '../experiments/explain-failure.js';
import { traitsOf, type Culprit } from '../experiments/traits.js';
import { situationOf, type Case } from './case.js';

// No codes are published, so a refusal names a policy only in words of the wallet's choice.
const LIMIT =
  /(?<!rate.?)limit|m(ax|in)(imum|.?(stake|bet|win|payout|amount))|too.(high|large|low|small)/i;
const CURRENCY = /currency/i;

/** Checks that a call which has to be accepted was. `usual` is blamed unless a trial shows a cause. */
export function mustAccept(one: Case, usual: Rule, because = ''): Check[] {
  const { call, reply, explanation, funds } = one;
  if (explanation?.culprit && usual.level === 'must' && reply.verdict !== 'accepted') {
    return [blame(one, explanation.culprit)];
  }
  // An error has been reported as one. It is blamed here only until the trials have been made.
  const isUnusual = traitsOf(call).length > 0 || one.amount >= SMALLEST_LARGE_AMOUNT;
  const awaitsTrials = funds && !explanation && isUnusual && reply.status !== undefined;
  if (reply.unusable && !awaitsTrials) return [];
  const [rule, trait] = likeliestCause(one, usual) ?? [usual, because];
  const problem = `${situationOf(one)}${trait && `, though ${trait}`}.`;
  return [check(rule, reply.verdict === 'accepted', problem)];
}

export function blame(one: Case, culprit: Culprit, outcome = ''): Check {
  const { rule = 'validCallAccepted', because, ...cause } = culprit;
  const problem = `${situationOf(one)}${outcome}, though ${because}.`;
  return { rule: one.rules[rule], problem, ...cause };
}

/** Where no trial tells, a wallet most likely turns a valid call down for whatever is rare about it. */
function likeliestCause(one: Case, usual: Rule): [Rule, string] | undefined {
  const { call, rules, funds, blocked, expired, explanation } = one;
  if (usual.level === 'should') return undefined;
  if (blocked || expired) {
    return [
      rules.settlementAccepted,
      `only a reserve should be stopped by ${blocked ? 'a lock' : 'an expired session'}`,
    ];
  }
  // Outside a scenario the player may have been locked without our knowing.
  if (!funds) return [rules.settlementAccepted, 'the wallet holds its bet'];
  const trait = explanation?.isCleared ? undefined : traitsOf(call).find(({ rule }) => rule);
  return trait?.rule && [rules[trait.rule], trait.because];
}

export function citesLimit({ code = '', message = '' }: BetMakersReply): boolean {
  return LIMIT.test(`${code} ${message}`);
}

/** The reason to skip the scenario, if the wallet has turned the call down on a policy of its own. */
export function policyStop(one: Case): string | undefined {
  const { call, reply, amount, hasReserved, explanation } = one;
  if (reply.verdict !== 'refused') return undefined;
  const { currency } = call.player;
  if (amount > 0n && (citesLimit(reply) || (explanation?.mayBeLimited && call.placement))) {
    return `${call.amount} ${currency} is outside the wallet's limits for ${call.route}.`;
  }
  if (explanation?.mayBeLimited) {
    return `The wallet refuses a ${call.route} of ${call.amount} ${currency}, and takes smaller ones. That is either a win limit or a bug: state your limit as maxWin, and refusals within it fail.`;
  }
  const isPayout = call.route === 'settleBet' || call.route === 'credit';
  if (isPayout && amount >= SMALLEST_LARGE_AMOUNT && (one.blocked || one.expired)) {
    return `The wallet refuses a ${call.route} of ${call.amount} ${currency}. With a player who can place no trial bet, a win limit cannot be told from a bug.`;
  }
  if (!call.placement || hasReserved) return undefined;
  if (CURRENCY.test(`${reply.code ?? ''} ${reply.message ?? ''}`)) {
    return `The wallet does not take bets in ${currency}.`;
  }
  if (call.placement.token !== 'stand-in') return undefined;
  return 'The wallet refused a reserve, and the player has no token. Give one in the hooks or under `players`.';
}
