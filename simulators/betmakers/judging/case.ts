import { capitalise, type Amount, type Book, type Funds } from '../../../src/core/index.js';
import { keyOf, type BetMakersCall, type BetMakersReply } from '../call.js';
import { describeReply } from '../decode-reply.js';
import type { Explanation } from '../experiments/explain-failure.js';
import type { Rules } from '../rules.js';

/** The auditor's note on one call. `failed`: no clear reply, and no money moved. */
export interface CallNote {
  state: 'applied' | 'refused' | 'failed';
  amount: Amount;
}

/** The auditor's note on one bet, as the wallet must see it. */
export interface BetNote {
  state: 'held' | 'confirmed' | 'settled' | 'refunded';
  /** What the player has put in and not had back. */
  stake: Amount;
  reserved?: Amount;
  /** What its latest settlement or cash-out paid. */
  payout?: Amount;
  partlyRefunded?: boolean;
  credited?: boolean;
}

/** One call and its reply, in one of the orders that the auditor tries. */
export interface Case {
  call: BetMakersCall;
  reply: BetMakersReply;
  rules: Rules;
  book: Book;
  funds: Funds | undefined;
  blocked: boolean;
  expired: boolean;
  amount: Amount;
  /** What experiments have shown. They are made only for a call that is about to be blamed. */
  explanation: Explanation | undefined;
  /** The wallet has accepted a reserve for the player, be it a copy that overlaps this call. */
  hasReserved: boolean;
  bet: BetNote | undefined;
  earlier: CallNote | undefined;
}

export const keys = {
  call: (call: BetMakersCall) => `betmakers call ${keyOf(call)}`,
  forged: (call: BetMakersCall) => `betmakers forged ${keyOf(call)}`,
  bet: ({ betId }: BetMakersCall) => `betmakers bet ${betId}`,
};

export function noted({ call, amount }: Case, state: CallNote['state']): Record<string, CallNote> {
  return { [keys.call(call)]: { state, amount } };
}

/** "The reserve of bet b1 was refused with PLAYER_BLOCKED". */
export function situationOf({ call, reply }: Case, subject = call.label): string {
  return `${capitalise(subject)} ${describeReply(reply)}`;
}
