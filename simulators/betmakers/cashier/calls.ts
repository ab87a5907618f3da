import { randomUUID } from 'node:crypto';
import {
  formatAmount,
  magnitude,
  send,
  type Amount,
  type Channel,
  type Play,
  type Sent,
  type Transaction,
} from '../../../src/core/index.js';
import { ownToken, placementFor } from '../auth/player-token.js';
import { callFor, confirming } from '../build-calls.js';
import type { BetMakersCall, BetMakersReply } from '../call.js';
import { newBet, type BetTerms } from '../new-bet.js';
import type { Bet } from '../state.js';

export type BetMakersChannel = Channel<BetMakersCall, BetMakersReply>;

/** Makes the calls that read and arrange a balance. They are in no book, and are not retried. */
export class CashierClient {
  callsMade = 0;

  constructor(
    private readonly channel: BetMakersChannel,
    readonly play: Play,
    /** Ends each label, as in "the reserve of a bet that probes the balance". */
    private readonly purpose: string,
  ) {}

  async reserve(stake: Amount): Promise<Sent<BetMakersReply> & { bet: Bet }> {
    const { player } = this.play;
    const bet = this.betOf(stake);
    const sent = await this.send(async (tx) => ({
      ...callFor(tx, bet, 'reserve', 'reserve', bet.stake),
      placement: await placementFor(tx, player.id, ownToken(player)),
    }));
    return { ...sent, bet };
  }

  refund(bet: Bet): Promise<Sent<BetMakersReply>> {
    return this.send((tx) => callFor(tx, bet, 'refundBet', 'refund', bet.stake));
  }

  /** Plays a bet from its reserve to its settlement, and says whether the wallet took all of it. */
  async playOut(stake: Amount, payout: Amount): Promise<boolean> {
    const { bet, reply } = await this.reserve(stake);
    if (reply.verdict !== 'accepted') return false;
    if (await this.succeeds((tx) => confirming(tx, bet, bet.stake).call)) {
      const amount = formatAmount(payout, bet.player.currency);
      if (await this.succeeds((tx) => callFor(tx, bet, 'settleBet', 'settlement', amount))) {
        return true;
      }
    }
    await this.refund(bet);
    return false;
  }

  /** Credits or debits against an earlier bet, and says whether the wallet agreed. */
  shift(
    by: Amount,
    betId: string = randomUUID(),
    {
      bonus = false,
      transactionType,
    }: Partial<Pick<BetMakersCall, 'bonus' | 'transactionType'>> = {},
  ): Promise<boolean> {
    const bet = { ...this.betOf(magnitude(by), { bonus }), id: betId };
    const route = by > 0n ? 'credit' : 'debit';
    return this.succeeds((tx) => ({
      ...callFor(tx, bet, route, route, bet.stake),
      transactionType: transactionType ?? (by > 0n ? 'adjustreversetransaction' : 'deductbetwin'),
    }));
  }

  betOf(stake: Amount, terms: Partial<BetTerms> = {}): Bet {
    const bet = newBet(this.play, stake, { odds: '2', bonus: false, ...terms });
    return { ...bet, label: `a bet that ${this.purpose}`, createdAtMs: Date.now() };
  }

  private async succeeds(build: (tx: Transaction) => BetMakersCall): Promise<boolean> {
    return (await this.send(build)).reply.verdict === 'accepted';
  }

  async send(build: (tx: Transaction) => BetMakersCall | Promise<BetMakersCall>) {
    const { scope } = this.play;
    this.callsMade++;
    return send(scope, this.channel, await scope.transact(async (tx) => build(tx)), {
      housekeeping: true,
    });
  }
}
