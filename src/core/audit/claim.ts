import type { Amount } from '../money/amount.js';
import type { Balances } from '../money/balances.js';
import type { Check, Rule } from '../rules/rule.js';

/** The auditor's notes on one player's earlier calls. Each provider defines its own entries. */
export type Book = (key: string) => unknown;

/** The auditor's own note in the book, set once one of the player's calls has broken the rule. */
export const brokenKey = ({ id }: Rule) => `broken ${id}`;

/** What the player had just before a call. Under overlapping calls, it is only known to a range. */
export interface Funds {
  lowest: Balances;
  highest: Balances;
}

/** One thing that the wallet may have done with a call. It is legal if no check is broken. */
export interface Outcome {
  moved: Balances;
  writes?: Record<string, unknown>;
  /** Judgements of the decision and the money. After a broken one, balances are off the script. */
  checks?: Check[];
  /** The money moved is a stake, which needs funds. */
  staked?: boolean;
  /** The wallet may do this, but the scenario cannot go on: the reason to skip it. */
  stop?: string;
}

export interface Assessment {
  /** Such as "Bet b1 was accepted". It opens the message if no outcome fits the money. */
  situation: string;
  /** The first is what the reply leads us to expect. */
  outcomes: [Outcome, ...Outcome[]];
  /** Broken if no outcome fits the money. */
  moneyRule: Rule;
  /** The rule that the call puts to the test, if that is not `moneyRule`. */
  about?: Rule;
  /** Judgements of the reply's wording, which hold whatever the money did. */
  remarks?: Check[];
  /** A balance in the reply, which must be the one after the call. */
  reported?: { balance: Amount; rule: Rule };
}

/** A call that reached the wallet, with its reply, put so that the auditor can test it. */
export interface Claim {
  /** The same for every delivery of one call. */
  id: string;
  /** The same for deliveries that were answered alike, and so can swap places. */
  likeness: string;
  /** The book entries through which the order of overlapping calls matters. */
  keys: string[];
  /** The most that the call can have taken and given, in the light of its reply. */
  mayTake: Balances;
  mayGive: Balances;
  /** What it takes is a stake, and so may count towards a bonus's wagering. */
  isStake?: boolean;
  /** Cash and bonus count as one sum, as it is the operator's policy which of them moves. */
  pooled?: boolean;
  /** Broken by overlapping calls together, and by none of them alone. */
  raceRules: { addUp: Rule; withinFunds: Rule };
  /** Pure: it is tried in many orders. `funds` is unknown outside scenarios. */
  assess(book: Book, funds: Funds | undefined): Assessment;
  /**
   * Called before the claim is blamed, while no other call for the player is under way. It may make
   * housekeeping calls to learn what the reply left unsaid; the claim is then assessed again.
   */
  inquire?: () => Promise<void>;
  /** Its reply says nothing, which is blamed already, so it inquires whatever its checks say. */
  isUnclear?: boolean;
}

/** A claim, with the moments (counted in events) at which its call began and ended. */
export interface TimedClaim {
  claim: Claim;
  began: number;
  ended: number;
}
