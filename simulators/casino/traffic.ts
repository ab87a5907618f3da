import {
  formatAmount,
  type Amount,
  type LoadChannel,
  type Round,
  type TrackedCall,
  type Traffic,
} from '../../src/core/index.js';
import { freshId, outcomeOf, type CasinoCall, type CasinoReply, type MoneyCall } from './call.js';
import { nextMove } from './conclude.js';
import type { Casino } from './dialect.js';
import { addressOf } from './sessions.js';

const CANCELLED_ONE_IN = 20;
const BALANCE_ONE_IN = 8;

type Address = Awaited<ReturnType<typeof addressOf>>;

/** Spins: a bet, then its win or its refund or neither, and now and then a balance call. */
export function casinoTraffic(casino: Casino): Traffic {
  const loadChannel: LoadChannel<CasinoCall, CasinoReply> = {
    channel: casino.channel,
    applied: ({ verdict }) =>
      verdict === 'unknown' ? 'maybe' : verdict === 'refused' ? 'no' : 'yes',
    outcomeOf: (reply) => (reply.reason === 'error' ? 'failed' : outcomeOf(reply)),
  };
  return {
    addUpRule: casino.rules.parallelCallsAddUp,
    async open(play) {
      const address = await addressOf(casino, play);
      return (round) => new Spin(casino, loadChannel, address, round).play();
    },
  };
}

class Spin {
  private readonly roundId = freshId();

  constructor(
    private readonly casino: Casino,
    private readonly loadChannel: LoadChannel<CasinoCall, CasinoReply>,
    private readonly address: Address,
    private readonly round: Round,
  ) {}

  async play(): Promise<void> {
    const { casino, round } = this;
    const { stake, payout } = round;
    const isCancelled = round.oneIn(CANCELLED_ONE_IN);
    const asksBalance = round.oneIn(BALANCE_ONE_IN);
    const call = this.callOf('bet', stake, payout === 0n);
    const bet = round.track(this.loadChannel, call, casino.rules.repeatAcknowledged);
    await bet.send();
    this.judge(bet, 'bet');

    const isTaken = outcomeOf(bet.heard) === 'accepted';
    if (isTaken ? isCancelled : nextMove(casino, call, bet.heard) === 'refund') {
      await this.refund(bet, call.transactionId);
    } else {
      round.book(-stake, bet.applied);
      if (isTaken && payout > 0n) await this.pay(this.callOf('win', payout, true), payout);
    }
    if (asksBalance) {
      const asking = { action: 'balance', label: 'a balance call', ...this.address } as const;
      const balance = round.track(this.loadChannel, asking);
      await balance.send();
      this.judge(balance, 'balance call', casino.rules.balanceAnswered);
    }
  }

  private async refund(bet: TrackedCall<CasinoReply>, parentId: string): Promise<void> {
    const { casino, round } = this;
    const call = this.callOf('refund', round.stake, true, parentId);
    if (bet.applied === 'yes') {
      round.book(-round.stake, 'yes');
      return this.pay(call, round.stake);
    }
    const refund = round.track(this.loadChannel, call);
    await this.insist(refund, call);
    await bet.straggle();
    if (bet.applied === 'no') return;
    // Whichever came first, an answered refund leaves the player with the stake.
    const isAnswered = refund.replies.some((reply) => this.isFinal(call, reply));
    if (isAnswered) round.suspect(-round.stake, casino.rules.lateCallCancelled);
    else round.book(-round.stake, 'maybe');
  }

  private async pay(call: MoneyCall, amount: Amount): Promise<void> {
    const tracked = this.round.track(this.loadChannel, call, this.casino.rules.repeatAcknowledged);
    await this.insist(tracked, call);
    this.round.book(amount, tracked.applied);
    this.judge(tracked, call.action);
  }

  private insist(tracked: TrackedCall<CasinoReply>, call: MoneyCall): Promise<void> {
    return tracked.insist((reply) => this.isFinal(call, reply));
  }

  private isFinal(call: MoneyCall, reply: CasinoReply): boolean {
    return outcomeOf(reply) === 'accepted' || nextMove(this.casino, call, reply) === 'nothing';
  }

  /** Funds, limits and sessions can all run out in a long run, so such refusals are only told. */
  private judge(
    tracked: TrackedCall<CasinoReply>,
    what: string,
    rule = this.casino.rules.validCallAccepted,
  ): void {
    const reply = tracked.replies.at(-1);
    if (tracked.applied === 'yes' || reply?.verdict !== 'refused') return;
    const refusal = `was refused with ${reply.code ?? 'an error'}`;
    const isOwed = what === 'win' || what === 'refund';
    const isFault =
      ['error', 'transaction', 'request'].includes(reply.reason ?? '') ||
      (isOwed && reply.reason === 'unstated');
    if (isFault) tracked.blame(rule, refusal);
    else this.round.notice(`a ${what} ${refusal}`);
  }

  private callOf(
    action: MoneyCall['action'],
    amount: Amount,
    final: boolean,
    parentId?: string,
  ): MoneyCall {
    const { player, sessionId, gameUuid } = this.address;
    return {
      action,
      label: `a ${action}`,
      player,
      sessionId,
      gameUuid,
      transactionId: freshId(),
      amount: formatAmount(amount, player.currency),
      roundId: this.roundId,
      final,
      parentId,
      onFailure: action === 'bet' ? 'refund' : 'resend',
    };
  }
}
