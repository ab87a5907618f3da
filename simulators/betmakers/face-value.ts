import { amountOf, type Amount, type Balances } from '../../src/core/index.js';
import type { BetMakersCall } from './call.js';

/** Winnings are cash, whatever the flag says. */
export function balanceOf({ route, bonus }: BetMakersCall): keyof Balances {
  return bonus && route !== 'settleBet' ? 'bonus' : 'cash';
}

/** A change in the balance that the call is for. */
export function into(call: BetMakersCall, amount: Amount): Balances {
  return { cash: 0n, bonus: 0n, [balanceOf(call)]: amount };
}

/** What the call moves in a wallet that applies it without a thought. */
export function faceValueOf({ route, amount, confirmation }: BetMakersCall): Amount {
  if (confirmation) return amountOf(confirmation.reserved) - amountOf(amount);
  return route === 'reserve' || route === 'debit' ? -amountOf(amount) : amountOf(amount);
}
