import { subunitOf, type Amount } from '../../core/money/amount.js';
import { limitOf } from '../../core/sandbox/limit-of.js';
import type { SandboxSettings } from '../../core/sandbox/settings.js';
import { seededDraws } from '../seeded-draws.js';
import type { Lane, Seat } from './seats.js';

// How many rounds in a row go to one player. Lost updates and lock queues show only in company.
const BURSTS = [1, 1, 1, 2, 2, 2, 3, 3, 5, 10];
// In subunits: small enough for any balance, and above the usual smallest stake.
const LEAST_STAKE = 20;
const MOST_STAKE = 200;
const MOST_GAIN = 500;
const BITS_A_ROUND = 2n ** 256n;

export interface PlannedRound {
  seat: Seat;
  lane: Lane;
  stake: Amount;
  payout: Amount;
  /** How many rounds of its burst come before it. */
  place: number;
  /** The round's own seeded draws, so that the timing of replies changes no other round. */
  draw: (bound: number) => number;
}

/** Gives the rounds of a run, one after another: the same ones for the same seed and seats. */
export function planRounds(
  seats: Seat[],
  settings: SandboxSettings,
  seed: number,
): () => PlannedRound {
  const drawBits = seededDraws(seed, 'load');
  const purses = seats.map((seat) => ({
    seat,
    unit: subunitOf(seat.currency),
    maxStake: limitOf(settings, 'stake', seat.currency),
    maxWin: limitOf(settings, 'win', seat.currency),
    gain: 0n,
  }));
  let burst = { purse: pick(purses, () => 0), size: 0, place: 0 };
  let bursts = 0;

  return () => {
    let bits = drawBits(BITS_A_ROUND);
    const draw = (bound: number) => {
      const drawn = bits % BigInt(bound);
      bits /= BigInt(bound);
      return Number(drawn);
    };
    if (burst.place >= burst.size) {
      // Everyone has a turn before chance takes over, so that a short run leaves nobody out.
      const purse = purses[bursts++] ?? pick(purses, draw);
      burst = { purse, size: pick(BURSTS, draw), place: 0 };
    }
    const { purse } = burst;
    const { seat, unit } = purse;
    const drawn = BigInt(LEAST_STAKE + draw(MOST_STAKE - LEAST_STAKE + 1)) * unit;
    const stake = atMost(drawn, purse.maxStake);
    // A win leaves the player a little ahead, so no balance runs out or away in a long run.
    const owed = BigInt(1 + draw(MOST_GAIN)) * unit - (purse.gain - stake);
    const payout = draw(2) === 0 && owed > 0n ? atMost(owed, purse.maxWin) : 0n;
    purse.gain += payout - stake;
    return { seat, lane: pick(seat.lanes, draw), stake, payout, place: burst.place++, draw };
  };
}

function pick<Item>(items: Item[], draw: (bound: number) => number): Item {
  const item = items[draw(items.length)];
  if (item === undefined) throw new RangeError('There is nothing to pick from.');
  return item;
}

function atMost(amount: Amount, limit: Amount | undefined): Amount {
  return limit !== undefined && limit < amount ? limit : amount;
}
