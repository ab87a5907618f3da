import type { Amount } from './amount.js';

/** What a player can spend, or a change in it. Held money is in neither. */
export interface Balances {
  cash: Amount;
  bonus: Amount;
}

export const NOTHING: Balances = { cash: 0n, bonus: 0n };

export function inCash(cash: Amount): Balances {
  return { cash, bonus: 0n };
}

export function plus(left: Balances, right: Balances): Balances {
  return { cash: left.cash + right.cash, bonus: left.bonus + right.bonus };
}

export function minus(left: Balances, right: Balances): Balances {
  return { cash: left.cash - right.cash, bonus: left.bonus - right.bonus };
}

export function total(balances: Balances): Amount {
  return balances.cash + balances.bonus;
}

export function sameBalances(left: Balances, right: Balances): boolean {
  return left.cash === right.cash && left.bonus === right.bonus;
}
