import {
  formatAmount,
  parseAmount,
  subunitOf,
  type MoveSet,
  type PlanBuilder,
} from '../../src/core/index.js';
import { campaign, casinoMoves, follow, reversalMoves } from '../casino/moves.js';

export const moveSet: MoveSet = {
  staleBy: '6m',
  moves: [
    ...casinoMoves(({ random }, action) =>
      action === 'balance' ? {} : { omit: random.sometimes('omit', 'finished') },
    ),
    campaign('grant-free-spins', 'free-spin'),
    ...reversalMoves,
    { weight: 2, place: 'alone', make: partialRefunds },
    { weight: 1, make: (builder) => follow(builder, 'upstream-repeat', ['bet', 'win', 'refund']) },
    {
      weight: 1,
      make(builder) {
        builder.add({ action: 'bet', amount: builder.stake(), options: { onFailure: 'resend' } });
      },
    },
    campaign('grant-vouchers', 'use-voucher'),
  ],
};

function partialRefunds(builder: PlanBuilder): void {
  const { random, currency } = builder;
  const bet = random.pick(builder.earlier(['bet']));
  const unit = subunitOf(currency);
  const parts = random.between(2, 4);
  const part = ((parseAmount(bet?.amount ?? '') ?? 0n) / unit / BigInt(parts)) * unit;
  if (!bet || part === 0n) return;
  // One part more than there are is too much.
  for (let left = random.between(1, parts + 1); left > 0; left--) {
    builder.add({ action: 'refund', of: [bet], amount: formatAmount(part, currency) });
  }
}
