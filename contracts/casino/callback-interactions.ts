import type { MoneyAction } from '../../simulators/casino/call.js';
import type { CasinoState } from '../../simulators/casino/state.js';
import { playerBlocked, playerOf, playerWithCash } from '../common-states.js';
import { defineState, type Example, type Interaction, type Reply } from '../contract.js';
import { CASH, examples, ids, STAKE, WIN } from '../examples.js';

export interface Movement {
  action: MoneyAction;
  id: string;
  amount: number;
  /** What a refund or rollback reverses. */
  parent?: Movement;
}

export type RefusalCause = 'funds' | 'player' | 'locked' | 'amount';

/** How one slots provider spells the calls and the replies that both have. */
interface CasinoWords {
  name: string;
  state: CasinoState;
  /** Without a movement, it asks for the balance. */
  callback(movement?: Movement, changes?: Record<string, string>): Example;
  accepted(balance: number, movement?: Movement): Reply;
  repeated(balance: number, movement: Movement): Reply;
  refused(cause: RefusalCause): Reply;
  /** To the refund of a bet that the wallet never saw. */
  nothingToRefund(balance: number, movement: Movement): Reply;
  nothingToRefundRule: string;
}

const bet: Movement = { action: 'bet', id: ids.bet, amount: STAKE };
const win: Movement = { action: 'win', id: ids.win, amount: WIN };
const reversal = (action: MoneyAction, parent: Movement): Movement => ({
  action,
  parent,
  id: ids.reversal,
  amount: parent.amount,
});
const refund = reversal('refund', bet);

export function callbackInteractions(words: CasinoWords): Interaction[] {
  const player = playerWithCash(async (setting) => {
    const { id } = playerOf(setting);
    const current = await setting.scope.transact((tx) =>
      tx.records.get(words.state.sessionByPlayer, id),
    );
    if (!current) throw new RangeError('The player has no game session');
    setting.aliases.set(examples.sessionId, current.session.id);
    setting.aliases.set(examples.gameUuid, current.session.gameUuid);
  });
  const delivered = (name: string, movement: Movement, changes?: Record<string, string>) =>
    defineState(
      name,
      { transactionId: movement.id, amount: String(movement.amount) },
      (_params, { arrange }) => arrange(words.callback(movement, changes)),
    );
  const hasBet = [player, delivered('the player has bet', bet)];
  const hasWon = [...hasBet, delivered('the player has won', win)];
  const refunded = [...hasBet, delivered('the bet is refunded', refund)];
  const refundedTwice = [...refunded, delivered('the refund has come again', refund)];
  const betTwice = [...hasBet, delivered('the bet has come again', bet)];
  const wonTwice = [...hasWon, delivered('the win has come again', win)];
  // A wallet may keep a second balance, so only the first is looked at.
  const foreign = { currency: examples.otherCurrency };
  const foreignBet = [player, delivered('a bet has come in another currency', bet, foreign)];
  const strayRefund = [player, delivered('an unknown bet is refunded', refund)];

  const accepted = (balance: number, movement?: Movement) => ({
    request: words.callback(movement),
    reply: words.accepted(balance, movement),
  });
  const repeated = (balance: number, movement: Movement) => ({
    request: words.callback(movement),
    reply: words.repeated(balance, movement),
  });
  const refused = (cause: RefusalCause, changes: Record<string, string> = {}) => ({
    request: words.callback(bet, changes),
    reply: words.refused(cause),
  });
  const idle = { request: words.callback(refund), reply: words.nothingToRefund(CASH, refund) };
  const [afterBet, afterWin] = [CASH - STAKE, CASH - STAKE + WIN];

  // prettier-ignore
  const rows = [
    ['a balance call', 'balance-reported', [player], accepted(CASH)],
    ['a bet', 'bet-debited', [player], accepted(afterBet, bet)],
    ['a bet of zero', 'zero-amount-accepted', [player], accepted(CASH, { ...bet, amount: 0 })],
    ['a win', 'win-credited', hasBet, accepted(afterWin, win)],
    ['a win of zero', 'zero-amount-accepted', hasBet, accepted(afterBet, { ...win, amount: 0 })],
    ['a refund', 'reversal-applied', hasBet, accepted(CASH, refund)],
    ['a rollback of a bet', 'reversal-applied', hasBet, accepted(CASH, reversal('rollback', bet))],
    ['a rollback of a win', 'reversal-applied', hasWon, accepted(afterBet, reversal('rollback', win))],
    ['a repeated bet', 'repeat-acknowledged', hasBet, repeated(afterBet, bet)],
    ['a repeated refund', 'repeat-acknowledged', refunded, repeated(CASH, refund)],
    ['a refund of an unknown bet', words.nothingToRefundRule, [player], idle],
    ['a balance call after a repeated bet', 'bet-idempotent', betTwice, accepted(afterBet)],
    ['a balance call after a repeated win', 'win-idempotent', wonTwice, accepted(afterWin)],
    ['a balance call after a repeated refund', 'refund-idempotent', refundedTwice, accepted(CASH)],
    ['a balance call after a refund of an unknown bet', 'unknown-reversal-moves-nothing', strayRefund, accepted(CASH)],
    ['a balance call after a bet in another currency', 'currency-matched', foreignBet, accepted(CASH)],
    ['a bet above the balance', 'overdraft-refused', [player], refused('funds', { amount: String(CASH + 1) })],
    ['a bet below zero', 'bad-amount-refused', [player], refused('amount', { amount: '-1' })],
    ['a bet by an unknown player', 'unknown-player-refused', [player], refused('player', { player_id: examples.unknownPlayerId })],
    ['a bet by a blocked player', 'locked-player-refused', [player, playerBlocked], refused('locked')],
  ] as const;
  return rows.map(([description, rule, given, exchange]) => ({
    description,
    rule: `${words.name}/${rule}`,
    given: [...given],
    ...exchange,
  }));
}

/** A whole amount, with any number of zeros after the point. */
export function wholeAmount(units: number): RegExp {
  return new RegExp(`^${units}(\\.0+)?$`);
}
