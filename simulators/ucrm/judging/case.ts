import {
  capitalise,
  type Account,
  type Amount,
  type Assessment,
  type Book,
  type Check,
  type Outcome,
} from '../../../src/core/index.js';
import type { UcrmCall, UcrmReply } from '../call.js';
import type { RefusedQuery } from '../find-recipe.js';
import { rules } from '../rules.js';
import type { Movement } from './played-money.js';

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
  /** Why the ping's query was refused, if it was. */
  refusedQuery?: RefusedQuery;
  /** For a status query: the scenario's money calls so far. */
  movements?: Movement[];
}

export const keys = {
  grant: (id: string) => `ucrm grant ${id}`,
  /** Holds the HTTP status with which a forgery of the call was refused. */
  forged: (call: UcrmCall) =>
    `ucrm forged ${call.action} ${call.action === 'status' ? call.bonusId : call.body.grant_id}`,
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
