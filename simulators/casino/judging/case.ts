import {
  brokenKey,
  capitalise,
  check,
  inCash,
  type Amount,
  type Assessment,
  type Book,
  type Check,
  type Funds,
  type Outcome,
  type Rule,
} from '../../../src/core/index.js';
import type { CasinoCall, CasinoReply, MoneyAction, MoneyCall, Reason } from '../call.js';
import type { Explanation } from '../experiments/explanation.js';
import type { CasinoRules } from '../rules.js';
import type { Trait } from './trait.js';

/** The rows of the judging table in which a dialect differs. */
export interface OwnJudging {
  /** Judges a genuine money call whose id has not been applied. */
  assessNew(one: Case): Assessment;
  /** What is rare about a valid call, with the rule to blame if it is turned down. */
  rareTrait(one: Case<CasinoCall>): [Rule, string] | undefined;
  /** A trait that only this dialect's calls can have. */
  traitOf(one: Case<CasinoCall>): Trait | undefined;
  /** Judgements of the reply to a genuine call, whatever its row. */
  remarksOn(one: Case<CasinoCall>): Check[];
}

/** The auditor's note on one transaction id. */
export interface Entry {
  action?: MoneyAction;
  /**
   * `failed`: no clear reply, and no money moved. `cancelled`: reversed before it was applied.
   * `idle`: a reversal that had nothing to reverse.
   */
  state: 'applied' | 'refused' | 'failed' | 'cancelled' | 'idle';
  amount: Amount;
  roundId?: string;
  /** The sum of its reversals, once there has been one. */
  reversed?: Amount;
  walletId?: string;
  /** The balances that replies to it have given, any of which a repeat may give again. */
  balances?: Amount[];
}

export interface Round {
  staked?: boolean;
  won?: boolean;
  closed?: boolean;
  /** Of its first call. */
  sessionId?: string;
}

/** One call and its reply, in one of the orders that the auditor tries. */
export interface Case<Call extends CasinoCall = MoneyCall> {
  call: Call;
  reply: CasinoReply;
  /** What experiments have shown about a call that was turned down. */
  explanation?: Explanation;
  rules: CasinoRules;
  judging?: OwnJudging;
  book: Book;
  funds: Funds | undefined;
  blocked: boolean;
  expired: boolean;
  bonusMaxBet?: Amount;
  /** The call's amount; zero where it has none, or none that is a number. */
  amount: Amount;
}

export const keys = {
  transaction: (id: string) => `casino transaction ${id}`,
  round: (id: string) => `casino round ${id}`,
  /** Holds the label of the call that was given this id. */
  walletId: (id: string) => `casino wallet id ${id}`,
  /** Holds the reply to a forged call that carried this id. */
  forged: (id: string) => `casino forged ${id}`,
  /** Set once the wallet has accepted anything for the player. */
  known: 'casino player known',
};

export function entryOf({ book }: Case<CasinoCall>, id: string): Entry | undefined {
  return book(keys.transaction(id)) as Entry | undefined;
}

/** Whether an earlier call for the player has broken the rule. */
export function hasBroken({ book }: Case<CasinoCall>, rule: Rule): boolean {
  return book(brokenKey(rule)) !== undefined;
}

/** The assessment, with further notes whatever the wallet did. */
export function withNotes(assessment: Assessment, notes: Record<string, unknown>): Assessment {
  const outcomes = assessment.outcomes.map((outcome) => ({
    ...outcome,
    writes: { ...outcome.writes, ...notes },
  })) as Assessment['outcomes'];
  return { ...assessment, outcomes };
}

export function roundOf({ book }: Case<CasinoCall>, id: string): Round {
  return book(keys.round(id)) ?? {};
}

/** The notes that put the call itself in `state`. */
export function noted(
  { call, reply, amount }: Case,
  state: Entry['state'],
): Record<string, unknown> {
  const { action, roundId } = call;
  const { walletId, balance } = reply;
  const balances = balance === undefined ? undefined : [balance];
  const entry: Entry = { action, state, amount, roundId, walletId, balances };
  return {
    [keys.transaction(call.transactionId)]: entry,
    ...(state === 'applied' && { [keys.known]: true }),
    ...(state === 'applied' && walletId !== undefined && { [keys.walletId(walletId)]: call.label }),
  };
}

export function moving(cash: Amount, rest: Omit<Outcome, 'moved'> = {}): Outcome {
  return { moved: inCash(cash), ...rest };
}

/** "Bet b1 was refused with RC_PLAYER_LOCKED". */
export function situationOf({ call, reply }: Case<CasinoCall>, subject = call.label): string {
  const ending = {
    accepted: 'was accepted',
    duplicate: `was answered as a duplicate (${reply.code ?? ''})`,
    refused: `was refused${reply.code === undefined ? '' : ` with ${reply.code}`}`,
    unknown: 'got no clear answer',
  }[reply.verdict];
  return `${capitalise(subject)} ${ending}`;
}

export function assessed(
  one: Case<CasinoCall>,
  moneyRule: Rule,
  outcomes: Assessment['outcomes'],
  remarks: Check[] = [],
): Assessment {
  const { balance, verdict } = one.reply;
  const reported =
    verdict === 'accepted' && balance !== undefined
      ? { balance, rule: one.rules.balanceReported }
      : undefined;
  return { situation: situationOf(one), moneyRule, outcomes, remarks, reported };
}

/** Judges the code of a refusal. */
export function codeFits(one: Case<CasinoCall>, fitting: Reason[], cause: string): Check[] {
  const { verdict, reason } = one.reply;
  if (verdict !== 'refused' || reason === undefined) return [];
  const problem = `${situationOf(one)}, which does not say that ${cause}.`;
  const fits = reason === 'unstated' ? !fitting.includes('funds') : fitting.includes(reason);
  return [check(one.rules.fittingCode, fits, problem)];
}
