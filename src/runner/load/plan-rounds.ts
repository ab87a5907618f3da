import { subunitOf, type Amount } from '../../core/money/amount.js';
import { limitOf } from '../../core/sandbox/limit-of.js';
import type { SandboxSettings } from '../../core/sandbox/settings.js';
import { seededDraws } from '../seeded-draws.js';
import type { Workload, LoadPlayer } from './load-players.js';

// How many rounds in a row go to one player. Lost updates and lock queues show only in company.
const BURSTS = [1, 1, 1, 2, 2, 2, 3, 3, 5, 10];
// In subunits: small enough for any balance, and above the usual smallest stake.
const LEAST_STAKE = 20;
const MOST_STAKE = 200;
const MOST_GAIN = 500;
const BITS_A_ROUND = 2n ** 256n;

export interface PlannedRound {
  loadPlayer: LoadPlayer;
  workload: Workload;
  stake: Amount;
  payout: Amount;
  /** How many rounds of its burst come before it. */
  place: number;
  /** The round's own seeded draws, so that the timing of replies changes no other round. */
  draw: (bound: number) => number;
}

/** Gives the rounds of a run, one after another: the same ones for the same seed and players. */
export function planRounds(
  loadPlayers: LoadPlayer[],
  settings: SandboxSettings,
  seed: number,
): () => PlannedRound {
  const drawBits = seededDraws(seed, 'load');
  const budgets = loadPlayers.map((loadPlayer) => ({
    loadPlayer,
    unit: subunitOf(loadPlayer.currency),
    maxStake: limitOf(settings, 'stake', loadPlayer.currency),
    maxWin: limitOf(settings, 'win', loadPlayer.currency),
    gain: 0n,
  }));
  let burst = { budget: pick(budgets, () => 0), size: 0, place: 0 };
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
      const budget = budgets[bursts++] ?? pick(budgets, draw);
      burst = { budget, size: pick(BURSTS, draw), place: 0 };
    }
    const { budget } = burst;
    const { loadPlayer, unit } = budget;
    const drawn = BigInt(LEAST_STAKE + draw(MOST_STAKE - LEAST_STAKE + 1)) * unit;
    const stake = atMost(drawn, budget.maxStake);
    // A win leaves the player a little ahead, so no balance runs out or away in a long run.
    const owed = BigInt(1 + draw(MOST_GAIN)) * unit - (budget.gain - stake);
    const payout = draw(2) === 0 && owed > 0n ? atMost(owed, budget.maxWin) : 0n;
    budget.gain += payout - stake;
    return {
      loadPlayer,
      workload: pick(loadPlayer.workloads, draw),
      stake,
      payout,
      place: burst.place++,
      draw,
    };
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
