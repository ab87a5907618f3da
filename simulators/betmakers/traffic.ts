import {
  formatAmount,
  type LoadChannel,
  type Play,
  type Round,
  type TrackedCall,
  type Traffic,
} from '../../src/core/index.js';
import { ownToken, placementFor } from './auth/player-token.js';
import { callFor, confirming } from './build-calls.js';
import {
  outcomeOf,
  whyNotInCents,
  type BetMakersCall,
  type BetMakersReply,
  type Placement,
} from './call.js';
import { channel } from './channel.js';
import { describeReply } from './decode-reply.js';
import { citesLimit } from './judging/acceptance.js';
import { newBet } from './new-bet.js';
import { rules } from './rules.js';
import type { Bet } from './state.js';

const REJECTED_ONE_IN = 20;

const loadChannel: LoadChannel<BetMakersCall, BetMakersReply> = {
  channel,
  applied: ({ verdict }) =>
    (({ accepted: 'yes', refused: 'no', unknown: 'maybe' }) as const)[verdict],
  outcomeOf: (reply) => (reply.unusable ? 'failed' : outcomeOf(reply)),
};

/** Bets: a reserve, a confirm and a settlement, or a refund where the bet goes no further. */
export const traffic: Traffic = {
  addUpRule: rules.parallelCallsAddUp,
  whyNot: whyNotInCents,
  async open(play) {
    const { scope, player } = play;
    const placement = await scope.transact((tx) => placementFor(tx, player.id, ownToken(player)));
    return (round) => playBet(play, placement, round);
  },
};

async function playBet(play: Play, placement: Placement, round: Round): Promise<void> {
  const { scope, player } = play;
  const { stake, payout } = round;
  const isRejected = round.oneIn(REJECTED_ONE_IN);
  const draft = newBet(play, stake, { odds: '2', bonus: false });
  const bet = { ...draft, label: 'a bet', createdAtMs: Date.now() };
  const reserving = { ...callFor(scope, bet, 'reserve', 'reserve', bet.stake), placement };
  const reserve = round.track(loadChannel, reserving, rules.repeatAcknowledged);
  await reserve.send();
  const isHeld = reserve.heard?.verdict === 'accepted';
  if (!isHeld) {
    if (reserve.heard?.verdict === 'refused') {
      round.notice(`a reserve ${describeReply(reserve.heard)}`);
    }
    // BetMakers would leave it at that, and the stake held. The audit has to know, so it asks again.
    await reserve.straggle();
    if (reserve.applied === 'maybe') await reserve.insist(isClear);
    if (reserve.applied === 'no') return;
  }
  round.book(-stake, reserve.applied);
  if (reserve.applied === 'maybe') {
    // The range covers its refund too, which is sent so that no hold is left behind.
    await round.track(loadChannel, refundOf(play, bet)).insist(isClear);
    return;
  }
  if (!isHeld || isRejected) return refund(play, bet, round);

  const { call } = confirming(scope, bet, bet.stake);
  const confirm = round.track(loadChannel, call, rules.repeatAcknowledged);
  await confirm.send();
  judge(confirm, round);
  if (confirm.heard?.verdict !== 'accepted') {
    const wasConfirmed = confirm.applied === 'yes';
    await refund(play, bet, round);
    await confirm.straggle();
    if (!wasConfirmed && confirm.applied !== 'no') round.suspect(-stake, rules.lateCallCancelled);
    return;
  }

  const amount = formatAmount(payout, player.currency);
  const settling = callFor(scope, bet, 'settleBet', 'settlement', amount);
  const settlement = round.track(loadChannel, settling, rules.settlementIdempotent);
  await settlement.insist(({ verdict }) => verdict === 'accepted');
  round.book(payout, settlement.applied);
  judge(settlement, round, payout === 0n ? rules.zeroAmountAccepted : rules.validCallAccepted);
}

function refundOf({ scope }: Play, bet: Bet): BetMakersCall {
  return callFor(scope, bet, 'refundBet', 'refund', bet.stake);
}

async function refund(play: Play, bet: Bet, round: Round): Promise<void> {
  const tracked = round.track(loadChannel, refundOf(play, bet), rules.repeatAcknowledged);
  await tracked.insist(isClear);
  round.book(round.stake, tracked.applied);
  judge(tracked, round);
}

function isClear({ verdict }: BetMakersReply): boolean {
  return verdict !== 'unknown';
}

function judge(
  tracked: TrackedCall<BetMakersReply>,
  round: Round,
  rule = rules.validCallAccepted,
): void {
  const reply = tracked.replies.at(-1);
  if (tracked.applied !== 'no' || reply?.verdict !== 'refused' || reply.unusable) return;
  if (citesLimit(reply)) round.notice(`a call ${describeReply(reply)}`);
  else tracked.blame(rule, describeReply(reply));
}
