import { formatAmount, parseAmount, subunitOf } from '../../src/core/money/amount.js';
import type { Board, Repertoire } from '../../src/core/provider/moves.js';
import { campaign, casinoMoves, follow, reversalMoves } from '../casino/moves.js';

export const repertoire: Repertoire = {
  staleBy: '6m',
  moves: [
    ...casinoMoves(({ dice }, action) =>
      action === 'balance' ? {} : { omit: dice.sometimes('omit', 'finished') },
    ),
    campaign('grant-free-spins', 'free-spin'),
    ...reversalMoves,
    { weight: 2, place: 'alone', make: partialRefunds },
    { weight: 1, make: (board) => follow(board, 'upstream-repeat', ['bet', 'win', 'refund']) },
    {
      weight: 1,
      make(board) {
        board.add({ action: 'bet', amount: board.stake(), options: { onFailure: 'resend' } });
      },
    },
    campaign('grant-vouchers', 'use-voucher'),
  ],
};

function partialRefunds(board: Board): void {
  const { dice, currency } = board;
  const bet = dice.pick(board.earlier(['bet']));
  const unit = subunitOf(currency);
  const parts = dice.between(2, 4);
  const part = ((parseAmount(bet?.amount ?? '') ?? 0n) / unit / BigInt(parts)) * unit;
  if (!bet || part === 0n) return;
  // One part more than there are is too much.
  for (let left = dice.between(1, parts + 1); left > 0; left--) {
    board.add({ action: 'refund', of: [bet], amount: formatAmount(part, currency) });
  }
}
