import {
  amountOf,
  formatAmount,
  parseAmount,
  type Amount,
  type Transaction,
} from '../../../src/core/index.js';
import type { MoneyCall } from '../../casino/call.js';
import type { CasinoTransaction } from '../../casino/state.js';
import { settings } from '../settings.js';
import { dailyGgr, entries, rounds, type Totals } from '../state.js';
import { moveUsdBalance } from './usd-balance.js';
import { feeOn } from './usd.js';

/** What one transaction adds to its round and its day. */
interface Movement {
  stakes: Amount;
  wins: Amount;
  feeUsd: Amount;
}

const NO_MOVEMENT: Movement = { stakes: 0n, wins: 0n, feeUsd: 0n };
const NO_TOTALS: Totals = { stakes: '0', wins: '0', ggr: '0', feeUsd: '0' };
const least = (left: Amount, right: Amount) => (left < right ? left : right);

/** Enters an accepted transaction in the books, and bills or gives back its fee. */
export async function book(tx: Transaction, { call }: CasinoTransaction): Promise<void> {
  const amount = parseAmount(call.amount);
  // Such calls only test the wallet: no game would have made them.
  if (amount === undefined || amount < 0n || call.mismatch) return;

  const { id: playerId, currency } = call.player;
  const roundKey = JSON.stringify([playerId, currency, call.roundId]);
  const round = (await tx.records.get(rounds, roundKey)) ?? NO_TOTALS;
  const movement = await movementOf(tx, call, amount, round);
  const createdAt = new Date(tx.nowMs).toISOString();
  const day = createdAt.slice(0, 10);
  const dayKey = `${day} ${currency}`;
  const today = (await tx.records.get(dailyGgr, dayKey)) ?? NO_TOTALS;

  await tx.records.put(rounds, roundKey, add(round, movement, currency));
  await tx.records.put(dailyGgr, dayKey, { day, currency, ...add(today, movement, currency) });
  if (movement.feeUsd !== 0n) await moveUsdBalance(tx, -movement.feeUsd);
  const { transactionId: id, action, roundId, parentId } = call;
  await tx.records.put(entries, id, {
    id,
    action,
    playerId,
    scopeId: tx.scopeId,
    roundId,
    parentId,
    currency,
    createdAt,
    amount: formatAmount(amount, currency),
    feeUsd: formatAmount(movement.feeUsd, 'USD'),
    status: 'completed',
  });
}

async function movementOf(tx: Transaction, call: MoneyCall, amount: Amount, round: Totals) {
  if (call.action === 'bet') return { ...NO_MOVEMENT, stakes: amount };
  if (call.action !== 'win') return reverse(tx, call, amount, round);
  // The fee is the round's, so each win bills only the change in it.
  const due = feeOn(amountOf(round.ggr) - amount, call.player.currency, settings.of(tx.sandbox));
  return { ...NO_MOVEMENT, wins: amount, feeUsd: due - amountOf(round.feeUsd) };
}

/** However often a parent is reversed, its amount and its fee come back once. */
async function reverse(tx: Transaction, call: MoneyCall, amount: Amount, round: Totals) {
  const parent = await tx.records.get(entries, call.parentId ?? '');
  if (parent?.playerId !== call.player.id || parent.parentId !== undefined) return NO_MOVEMENT;
  const earlier = amountOf(parent.reversed ?? '0');
  const undone = least(amount, amountOf(parent.amount) - earlier);
  await tx.records.put(entries, parent.id, {
    ...parent,
    reversed: formatAmount(earlier + undone, parent.currency),
    status: call.action === 'rollback' ? 'rolled_back' : parent.status,
  });
  const fee = parent.reversed === undefined ? amountOf(parent.feeUsd) : 0n;
  return {
    ...NO_MOVEMENT,
    [parent.action === 'bet' ? 'stakes' : 'wins']: -undone,
    feeUsd: -least(fee, amountOf(round.feeUsd)),
  };
}

function add(totals: Totals, movement: Movement, currency: string): Totals {
  const stakes = amountOf(totals.stakes) + movement.stakes;
  const wins = amountOf(totals.wins) + movement.wins;
  return {
    stakes: formatAmount(stakes, currency),
    wins: formatAmount(wins, currency),
    ggr: formatAmount(stakes - wins, currency),
    feeUsd: formatAmount(amountOf(totals.feeUsd) + movement.feeUsd, 'USD'),
  };
}
