import type { Account } from '../audit/account.js';
import type { Assessment, Claim, Outcome } from '../audit/claim.js';
import type { Channel } from '../delivery/channel.js';
import type { Exchange } from '../http/exchange.js';
import { NOTHING, sameBalances } from '../money/balances.js';
import { generalRules } from '../rules/general-rules.js';
import { check, type Check } from '../rules/rule.js';
import type { Scope } from '../sandbox/scope.js';
import { capitalise } from '../text.js';
import type { Edited } from './edits.js';

const UNMOVED: Outcome = { moved: NOTHING };

/** The judgement of a reply's form. An irregular call may be refused in any form but a server error. */
export function checksOfReply<Call, Reply>(
  channel: Channel<Call, Reply>,
  call: Call,
  { reply, checks }: { reply: Reply; checks: Check[] },
  { response, failure }: Exchange,
): Check[] {
  const { irregularity } = call as Edited;
  if (!irregularity || irregularity.kind === 'forged' || failure || !response) return checks;
  if (channel.editing.decisionOf(reply) === 'accepted') return checks;
  const { label } = channel.summarise(call);
  const problem = `${capitalise(label)} may be refused, but was answered with HTTP ${response.status}.`;
  return [check(generalRules.oddCallHandled, response.status < 500, problem)];
}

interface Answered<Call, Reply> {
  scope: Scope;
  channel: Channel<Call, Reply>;
  call: Call;
  reply: Reply;
  exchange: Exchange;
  account: Account;
}

/** Loosens the channel's claim, as far as the call's edits leave the wallet a choice. */
export function loosenClaim<Call, Reply>(
  claim: Claim,
  { scope, channel, call, reply, exchange, account }: Answered<Call, Reply>,
): Claim {
  const { irregularity } = call as Edited;
  if (!irregularity || irregularity.kind === 'forged') return claim;
  const { editing } = channel;
  const isTurnedAway = Math.floor((exchange.response?.status ?? 0) / 100) === 4;
  const said = editing.decisionOf(reply);
  const decision = said === 'unknown' && isTurnedAway ? 'refused' : said;
  const subject = capitalise(channel.summarise(call).label);
  const assessedAs = (change: (usual: Assessment) => Assessment): Claim => ({
    ...claim,
    likeness: claim.likeness + JSON.stringify(irregularity),
    inquire: undefined,
    assess: (book, funds) => change(claim.assess(book, funds)),
  });
  const unmoved = (situation: string, checks: Check[] = []) =>
    assessedAs(() => ({
      situation,
      moneyRule: editing.refusalRule,
      outcomes: [{ ...UNMOVED, checks }],
    }));
  const { invalidCallRefused } = generalRules;

  if (decision === 'refused') {
    const checks = irregularity.kind === 'invalid' ? [{ rule: invalidCallRefused }] : [];
    return unmoved(`${subject} was refused`, checks);
  }
  if (irregularity.kind === 'unclear') {
    const { otherPlayerId } = irregularity;
    account.suspend();
    if (otherPlayerId !== undefined) scope.accountOf(otherPlayerId, account.currency).suspend();
    return unmoved(subject);
  }
  const excuse = (outcome: Outcome): Outcome => ({ ...outcome, checks: [], stop: undefined });
  if (decision === 'unknown') {
    return assessedAs(({ situation, moneyRule, outcomes }) => ({
      situation,
      moneyRule,
      outcomes: [UNMOVED, ...outcomes.map(excuse)],
    }));
  }
  if (irregularity.kind === 'refusable') return claim;
  if (irregularity.kind === 'misnamed') {
    return assessedAs(({ outcomes: [first, ...others], ...usual }) => ({
      ...usual,
      outcomes: [
        first,
        ...others.map((one) => (sameBalances(one.moved, NOTHING) ? one : excuse(one))),
      ],
    }));
  }
  const problem = `${subject} was accepted, though ${irregularity.because}.`;
  // What the wallet made of such a call cannot be known, so neither can what is due later.
  account.suspend();
  return unmoved(`${subject} was accepted`, [{ rule: invalidCallRefused, problem }]);
}
