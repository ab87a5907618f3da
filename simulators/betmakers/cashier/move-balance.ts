import type { Amount, Play } from '../../../src/core/index.js';
import { CENT } from '../call.js';
import { channel } from '../channel.js';
import { CashierClient } from './calls.js';
import { MOST_HOLDS, SMALL_STAKE, stakeLimitOf } from './measure.js';
import { hintsOf } from './balance-hints.js';

export async function moveBalance(play: Play, from: Amount, to: Amount): Promise<void> {
  const client = new CashierClient(channel, play, 'sets the balance');
  const betId = hintsOf(play).richest?.betId;
  if (to > from) {
    const isWon =
      from >= SMALL_STAKE && (await client.playOut(SMALL_STAKE, to - from + SMALL_STAKE));
    if (!isWon) await client.shift(to - from, betId);
    return;
  }
  let gap = from - to;
  const limit = stakeLimitOf(play) ?? from;
  // A bet that pays back less than its stake is what every wallet takes. A debit is for the rest.
  const payout = to >= SMALL_STAKE && limit >= 2n * SMALL_STAKE ? SMALL_STAKE : CENT;
  while (gap > 0n && gap <= (limit - payout) * MOST_HOLDS && !play.scope.halted) {
    const wanted = to >= payout ? gap + payout : gap;
    const stake = wanted < limit ? wanted : limit;
    if (stake <= payout || !(await client.playOut(stake, payout))) break;
    gap -= stake - payout;
  }
  if (gap > 0n && !play.scope.halted) await client.shift(-gap, betId);
}
