import { check, type Check, type Rule } from '../../../src/core/rules/rule.js';
import type { BetMakersReply } from '../call.js';
import { situationOf, type Case } from './case.js';

// No codes are published, so a refusal names a policy only in words of the wallet's choice.
const LIMIT =
  /(?<!rate.?)limit|m(ax|in)(imum|.?(stake|bet|win|payout|amount))|too.(high|large|low|small)/i;
const CURRENCY = /currency/i;

/** Checks that a call which has to be accepted was. `usual` is blamed unless the call is unusual. */
export function mustAccept(one: Case, usual: Rule, because = ''): Check[] {
  if (one.reply.unusable) return [];
  const [rule, trait] = unusualTrait(one, usual) ?? [usual, because];
  const problem = `${situationOf(one)}${trait && `, though ${trait}`}.`;
  return [check(rule, one.reply.verdict === 'accepted', problem)];
}

/** The likeliest reason for a wallet to turn down a valid call is whatever is rare about it. */
function unusualTrait(one: Case, usual: Rule): [Rule, string] | undefined {
  const { call, rules, amount, funds, blocked, expired } = one;
  if (usual.level === 'should') return undefined;
  if (blocked || expired) {
    return [
      rules.settlementAccepted,
      `only a reserve should be stopped by ${blocked ? 'a lock' : 'an expired session'}`,
    ];
  }
  // Outside a scenario the player may have been locked without our knowing.
  if (!funds) return [rules.settlementAccepted, 'the wallet holds its bet'];
  if (call.extra) return [rules.unknownFieldsAccepted, 'unknown fields must be tolerated'];
  return amount === 0n ? [rules.zeroAmountAccepted, 'a lost bet is settled with zero'] : undefined;
}

export function citesLimit({ code = '', message = '' }: BetMakersReply): boolean {
  return LIMIT.test(`${code} ${message}`);
}

/** The reason to skip the scenario, if the wallet has turned the call down on a policy of its own. */
export function policyStop({
  call,
  reply,
  amount,
  hasReserved,
  outsideLimits,
}: Case): string | undefined {
  if (reply.verdict !== 'refused') return undefined;
  const { currency } = call.player;
  if (amount > 0n && outsideLimits) {
    return `${call.amount} ${currency} is outside the wallet's limits for ${call.route}.`;
  }
  if (!call.placement || hasReserved) return undefined;
  if (CURRENCY.test(`${reply.code ?? ''} ${reply.message ?? ''}`)) {
    return `The wallet does not take bets in ${currency}.`;
  }
  if (call.placement.token !== 'stand-in') return undefined;
  return 'The wallet refused a reserve, and the player has no token. Give one in the hooks or under `players`.';
}
