import type { Amount, Check, Rule } from '../../../src/core/index.js';
import { entryOf, type Case, type Entry } from '../../casino/judging/case.js';
import { rules } from '../rules.js';

/** The auditor's note on what has been done to one bet or win: its refunds and rollbacks. */
export interface Family {
  /** A rollback has listed the bet or win. */
  voided?: boolean;
  /** The refund that gave the stake back, until that is rolled back. */
  paidBy?: string;
  /** By id. One that a rollback lists is void, whether or not it has arrived. */
  refunds?: Record<string, 'standing' | 'void'>;
  /** The bet or win arrived after a reversal of it. */
  late?: boolean;
  /** Correct wallets can differ on it by now, or this one has strayed, so nothing more is held to. */
  inDoubt?: boolean;
}

/** One thing that a wallet may make of a reversal. */
export interface Reading {
  cash: Amount;
  breaks?: Rule;
}

/** What a refund, or a rollback's entries, do to one family. */
export interface Undoing {
  rootId: string;
  /** The first is the one expected. */
  readings: [Reading, ...Reading[]];
  after: Family;
  /** The rule that a refusal breaks, and why. Absent where any reply will do. */
  acceptance?: [Rule, string];
  /** Judgements of the reply, if the wallet does as expected. */
  checks?: Check[];
}

export const familyKey = (rootId: string) => `slotegrator family ${rootId}`;

/** `root` is absent unless the wallet has applied the bet or win. */
export function familyOf(one: Case, rootId: string): { root?: Entry; family: Family } {
  const entry = entryOf(one, rootId);
  const family: Family = one.book(familyKey(rootId)) ?? {};
  return { root: entry?.state === 'applied' ? entry : undefined, family };
}

/** For the first reversal of `root`, which states a larger amount than it had. */
export function overstated(rootId: string, family: Family, root: Entry, stated: Amount): Undoing {
  const sign = root.action === 'bet' ? 1n : -1n;
  const inFull = { cash: sign * stated, breaks: rules.reversalsWithinParent };
  return {
    rootId,
    readings: [{ cash: sign * root.amount }, { cash: 0n }, inFull],
    after: { ...family, inDoubt: true },
  };
}

/** For what the contract leaves open: any of the amounts may move, either way, or none. */
export function inDoubt(rootId: string, family: Family, amounts: (Amount | undefined)[]): Undoing {
  const moves = amounts.flatMap((cash = 0n) => [{ cash }, { cash: -cash }]);
  return { rootId, readings: [{ cash: 0n }, ...moves], after: { ...family, inDoubt: true } };
}
