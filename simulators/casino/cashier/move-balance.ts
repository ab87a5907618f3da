import {
  amountOf,
  formatAmount,
  limitOf,
  parseAmount,
  subunitOf,
  type Amount,
  type Play,
} from '../../../src/core/index.js';
import { freshId, type MoneyAction, type MoneyCall } from '../call.js';
import type { Casino } from '../dialect.js';
import { plainStake, sendMoney, type Link } from './calls.js';

const MOST_ROUNDS = 300;
const MOST_SEARCHED = 1000;
const PADDING_SUBUNITS = 100n;

/** Moves a balance by rounds of bet and win, in smaller ones where the wallet has a limit. */
export async function moveBalance(
  casino: Casino,
  play: Play,
  from: Amount,
  to: Amount,
): Promise<void> {
  const { currency } = play.player;
  if (to < 0n && to < from) {
    // No bet goes below zero. The next pass finds the balance there.
    await (from > 0n ? moveBalance(casino, play, from, 0n) : runIntoDebt(casino, play, from, to));
    return;
  }
  const unit = subunitOf(currency);
  const use = to > from ? 'win' : 'stake';
  let balance = from;
  let most = limitOf(play.scope.sandbox.settings, use, currency);
  let winsTakenBack = false;

  for (let round = 0; round < MOST_ROUNDS && balance !== to && !play.scope.halted; round++) {
    const gap = use === 'win' ? to - balance : balance - to;
    if (gap < 0n) return;
    if (use === 'stake' && most !== undefined && gap > most && !winsTakenBack) {
      winsTakenBack = true;
      balance -= await takeBackWins(casino, play, gap, most);
      continue;
    }
    const step = most !== undefined && most < gap ? most : gap;
    const moved =
      use === 'win' ? await raise(casino, play, step, balance) : await lower(casino, play, step);
    balance += moved;
    if (use === 'win' ? moved > 0n : moved < 0n) continue;
    most = (step / 2n / unit) * unit;
    if (most > 0n) continue;
    // What is left may be below a minimum stake.
    const padding = PADDING_SUBUNITS * unit;
    if (use === 'stake' && gap < padding) await lower(casino, play, gap, padding);
    return;
  }
}

/** Stakes `padding` on top of the amount, and wins that much back. */
async function lower(casino: Casino, play: Play, amount: Amount, padding = 0n): Promise<Amount> {
  const bet = { roundId: freshId(), transactionId: freshId(), final: padding === 0n };
  const { verdict } = await sendMoney(casino, play, 'bet', amount + padding, bet);
  if (verdict !== 'accepted') return 0n;
  play.scope.learned.about(lastStakes).set(lastStakeKey(play), { ...bet, stake: amount + padding });
  if (padding > 0n) await sendMoney(casino, play, 'win', padding, { roundId: bet.roundId });
  return -amount;
}

/** Takes a balance of zero or less further down, as debts come about: a win is spent, then undone. */
async function runIntoDebt(casino: Casino, play: Play, from: Amount, to: Amount): Promise<void> {
  const [roundId, transactionId] = [freshId(), freshId()];
  const { verdict } = await sendMoney(casino, play, 'win', -to, { roundId, transactionId });
  if (verdict !== 'accepted') return;
  await lower(casino, play, from - to);
  const amount = formatAmount(-to, play.player.currency);
  const listed = [{ action: 'win' as const, transactionId, amount }];
  await sendMoney(casino, play, 'rollback', -to, { roundId, parentId: transactionId, listed });
}

async function raise(casino: Casino, play: Play, amount: Amount, balance: Amount): Promise<Amount> {
  const round = { roundId: freshId() };
  const isAccepted = async (action: MoneyAction, sum: Amount, link: Link = round) =>
    (await sendMoney(casino, play, action, sum, link)).verdict === 'accepted';
  const usual = plainStake(play.player.currency);
  const stake = balance < usual ? balance : usual;
  const staked = stake > 0n && (await isAccepted('bet', stake)) ? stake : 0n;
  if (await isAccepted('win', amount + staked)) return amount;
  if (staked > 0n) return (await isAccepted('win', staked)) ? 0n : -staked;

  // Some wallets pay no win without a bet, and an empty balance covers none.
  const last = await lastStake(casino, play);
  if (last && (await isAccepted('win', amount, { roundId: last.roundId }))) return amount;
  const refund = last && { roundId: last.roundId, parentId: last.transactionId };
  if (last && (await isAccepted('refund', last.stake, refund))) return last.stake;
  // Nothing but a bet of zero opens a round on an account that has never held anything.
  return !last && (await isAccepted('bet', 0n)) && (await isAccepted('win', amount)) ? amount : 0n;
}

type Stake = Pick<MoneyCall, 'roundId' | 'transactionId'> & { stake: Amount };

const lastStakes = () => new Map<string, Stake>();
const lastStakeKey = ({ scope, player }: Play) => `${player.id} in ${scope.id}`;

async function lastStake(casino: Casino, play: Play): Promise<Stake | undefined> {
  const bet = (await acceptedCalls(casino, play)).find(
    ({ action, amount }) => action === 'bet' && (parseAmount(amount) ?? 0n) > 0n,
  );
  return bet
    ? { ...bet, stake: amountOf(bet.amount) }
    : play.scope.learned.about(lastStakes).get(lastStakeKey(play));
}

/** This scenario's, the newest first. */
async function acceptedCalls(casino: Casino, { scope, player }: Play): Promise<MoneyCall[]> {
  const listing = { group: player.id, newestFirst: true, limit: MOST_SEARCHED };
  return (await scope.transact((tx) => tx.records.list(casino.state.transactions, listing)))
    .filter(
      ({ scopeId, status, call }) =>
        scopeId === scope.id && status === 'accepted' && !call.mismatch,
    )
    .map(({ call }) => call);
}

/** A large win of this scenario may be too much to bet away under a stake limit. */
async function takeBackWins(
  casino: Casino,
  play: Play,
  gap: Amount,
  above: Amount,
): Promise<Amount> {
  const own = await acceptedCalls(casino, play);
  let taken = 0n;
  for (const call of own) {
    if (call.action !== 'win' || (parseAmount(call.amount) ?? 0n) <= above) {
      continue;
    }
    if (own.some((other) => undoes(other, call.transactionId))) continue;
    const amount = amountOf(call.amount);
    const link = { roundId: call.roundId, parentId: call.transactionId, listed: [call] };
    if (gap - taken <= above) break;
    if ((await sendMoney(casino, play, 'rollback', amount, link)).verdict === 'accepted') {
      taken += amount;
    }
  }
  return taken;
}

function undoes({ parentId, listed = [] }: MoneyCall, id: string): boolean {
  return parentId === id || listed.some(({ transactionId }) => transactionId === id);
}
