import { amountOf, type Amount } from '../../src/core/index.js';
import { CENT } from './call.js';
import type { Bet } from './state.js';

const EVENS = amountOf('1');
const FINEST_ODDS = amountOf('0.0001');

/** The product of the legs' odds, cut to four decimals. */
function oddsOf({ legs }: Bet): Amount {
  const product = legs.reduce((odds, leg) => (odds * amountOf(leg.odds)) / EVENS, EVENS);
  return product - (product % FINEST_ODDS);
}

/** The stake times the odds, cut to whole cents. */
export function winningsOf(bet: Bet): Amount {
  const exact = (amountOf(bet.stake) * oddsOf(bet)) / EVENS;
  return exact - (exact % CENT);
}

/** Odds are no money, and go on the wire as a float. */
export function wireOddsOf(bet: Bet): number {
  return Number(oddsOf(bet) / FINEST_ODDS) / Number(EVENS / FINEST_ODDS);
}
