import type { Account } from '../../../src/core/audit/account.js';
import type { Assessment, Book, Outcome } from '../../../src/core/audit/claim.js';
import type { Amount } from '../../../src/core/money/amount.js';
import { check, type Check, type Rule } from '../../../src/core/rules/rule.js';
import { capitalise } from '../../../src/core/text.js';
import type { UcrmCall, UcrmReply } from '../call.js';
import { rules } from '../rules.js';

/** One call and its reply, in one of the orders that the auditor tries. */
export interface Case<Call extends UcrmCall = UcrmCall> {
  call: Call;
  reply: UcrmReply;
  book: Book;
  account: Account;
  blocked: boolean;
  /** Outside one, the player's standing and bets are unknown. */
  inScenario: boolean;
  /** UCRM will not try again. */
  isLastTry: boolean;
}

export const keys = {
  grant: (id: string) => `ucrm grant ${id}`,
  cancelled: (id: string) => `ucrm cancelled ${id}`,
};

export function moving(bonus: Amount, rest: Omit<Outcome, 'moved'> = {}): Outcome {
  return { moved: { cash: 0n, bonus }, ...rest };
}

/** "Grant g1 was refused with HTTP 403 PLAYER_BLOCKED". */
export function situationOf({ call, reply }: Case, subject = call.label): string {
  const answer = `HTTP ${reply.httpStatus ?? ''} ${reply.code ?? ''}`.trim();
  const ending = {
    accepted: 'was accepted',
    refused: `was refused with ${answer}`,
    failed: reply.httpStatus === undefined ? 'got no reply' : `was answered with ${answer}`,
  }[reply.outcome];
  return `${capitalise(subject)} ${ending}`;
}

export function isServerError({ reply }: Case): boolean {
  return (reply.httpStatus ?? 0) >= 500;
}

export function unmoved(one: Case, checks: Check[], rest: Omit<Outcome, 'moved'> = {}): Assessment {
  const outcomes: Assessment['outcomes'] = [moving(0n, { checks, ...rest })];
  return { situation: situationOf(one), moneyRule: rules.refusalMovesNothing, outcomes };
}

/** Checks that a call which has to be accepted was. Whatever is rare about it gets the blame. */
export function mustAccept(one: Case, usual: Rule): Check[] {
  const [rule, trait] = unusualTrait(one.call) ?? [usual, ''];
  const problem = `${situationOf(one)}${trait && `, though ${trait}`}.`;
  const noError = check(rules.noServerError, !isServerError(one), `${situationOf(one)}.`);
  if (one.isLastTry && isServerError(one)) {
    return [{ rule, problem: `${situationOf(one)}, on its last try too.` }];
  }
  if (one.reply.outcome === 'failed') return [noError];
  return [noError, check(rule, one.reply.outcome === 'accepted', problem)];
}

function unusualTrait(call: UcrmCall): [Rule, string] | undefined {
  if (call.action === 'status') return undefined;
  if (call.extra) return [rules.unknownFieldsAccepted, 'it only had more fields'];
  if (call.oddJson) return [rules.rawBodyVerified, 'it was rightly signed as it was spaced'];
  const words = call.action === 'grant' ? call.body.granted_by.ref : call.body.reason;
  if (/[^\w .-]/.test(words ?? '')) return [rules.anyTextAccepted, 'its text was rightly signed'];
  return undefined;
}
