import {
  enqueue,
  schedule,
  type Channel,
  type TimerKind,
  type Transaction,
} from '../../src/core/index.js';
import { book, refunding } from './build-calls.js';
import { keyOf, outcomeOf, type BetMakersCall, type BetMakersReply } from './call.js';
import { bets, calls, type Bet } from './state.js';

const MINUTE_MS = 60_000;
const SETTLEMENT_RETRY_MINUTES = [5, 10, 20, 60, 60];
const ACCEPTANCE_MS = 30_000;
const MOST_TRIES_KEPT = 20;

export interface FollowUps {
  channel: Channel<BetMakersCall>;
  acceptance: TimerKind<string>;
}

/** What the provider does after one try: records it, moves the bet on, and retries a settlement. */
export async function conclude(
  followUps: FollowUps,
  tx: Transaction,
  call: BetMakersCall,
  reply: BetMakersReply | undefined,
  tryNumber: number,
): Promise<{ retryInMs: number } | undefined> {
  const key = keyOf(call);
  const stored = await tx.records.get(calls, key);
  // A call that reuses the id with another amount is not this transaction.
  if (!stored || stored.status === 'accepted' || stored.call.amount !== call.amount) {
    return undefined;
  }

  const outcome = outcomeOf(reply);
  const isRetried =
    call.route === 'settleBet' && outcome !== 'accepted' && !call.resent && !call.spoilt;
  const minutes = isRetried ? SETTLEMENT_RETRY_MINUTES[tryNumber - 1] : undefined;
  await tx.records.put(calls, key, {
    ...stored,
    status: minutes === undefined ? outcome : 'pending',
    triedAtMs: call.resent
      ? stored.triedAtMs
      : [...stored.triedAtMs, tx.nowMs].slice(-MOST_TRIES_KEPT),
    code: reply?.code,
  });

  const bet = await tx.records.get(bets, call.betId);
  if (bet?.awaiting === key) {
    const free = { ...bet, awaiting: undefined };
    if (call.route === 'reserve') await afterReserve(followUps, tx, free, call, reply);
    else if (call.route === 'confirm') await afterConfirm(followUps, tx, free, call, reply);
    else if (outcome === 'accepted') await tx.records.put(bets, bet.id, free);
  }
  return minutes === undefined ? undefined : { retryInMs: minutes * MINUTE_MS };
}

async function afterReserve(
  { acceptance }: FollowUps,
  tx: Transaction,
  bet: Bet,
  { placement }: BetMakersCall,
  reply: BetMakersReply | undefined,
): Promise<void> {
  const outcome = outcomeOf(reply);
  const isGenuine =
    !['invalid', 'borrowed'].includes(placement?.token ?? '') && !placement?.badAmount;
  if (outcome === 'accepted' && isGenuine) {
    await tx.records.put(bets, bet.id, { ...bet, status: 'pending' });
    if (bet.toAccept === undefined) return;
    const timer = { id: acceptanceId(bet), playerId: bet.player.id, payload: bet.id };
    await schedule(tx, acceptance, { ...timer, dueAtMs: tx.nowMs + ACCEPTANCE_MS });
    return;
  }

  const reason = {
    accepted: 'The reserve was not a genuine one.',
    refused: `The wallet refused the reserve: ${reply?.message ?? 'it gave no reason'}`,
    failed:
      `The reserve got no clear answer, and no refund follows: if the wallet applied it, ` +
      `${bet.stake} ${bet.player.currency} stays held.`,
  }[outcome];
  await tx.records.put(bets, bet.id, { ...bet, status: 'failed', reason });
  if (outcome === 'failed') await noteOn(tx, bet, reason);
}

async function afterConfirm(
  { channel }: FollowUps,
  tx: Transaction,
  bet: Bet,
  { amount }: BetMakersCall,
  reply: BetMakersReply | undefined,
): Promise<void> {
  if (outcomeOf(reply) === 'accepted') {
    await tx.records.put(bets, bet.id, { ...bet, status: 'unresulted', stake: amount });
    return;
  }
  const failed = { ...bet, reason: 'The wallet did not accept the confirm.' };
  await enqueue(tx, channel, await book(tx, refunding(tx, failed, 'failed')));
}

export function acceptanceId({ id }: Bet): string {
  return `betmakers acceptance ${id}`;
}

/** Shows on the timeline why the wallet heard nothing, or nothing more, of a bet. */
function noteOn(tx: Transaction, { player }: Bet, label: string): Promise<void> {
  const note = { provider: 'betmakers', playerId: player.id, label, checks: [] };
  return tx.journal.write({ ...note, direction: 'note', operation: 'note' });
}
