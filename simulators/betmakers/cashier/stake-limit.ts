import { amountOf, limitOf, type Amount, type Play } from '../../../src/core/index.js';
import { CENT, type BetMakersCall } from '../call.js';
import { CashierClient, type BetMakersChannel } from './calls.js';

const ORDINARY_STAKES = ['1', '5', '0.10', '10'].map(amountOf);

/**
 * No codes are published, so a limit and a bug may get the same refusal. But a limit looks at the
 * amount alone: it refuses the plainest reserve of that amount however high the balance is, and it
 * takes some ordinary stake. Control reserves test just that, and leave the balance as it was.
 */
export async function isOutsideLimits(
  channel: BetMakersChannel,
  play: Play,
  { amount, betId }: BetMakersCall,
): Promise<boolean> {
  const { scope, player } = play;
  const client = new CashierClient(channel, play, 'looks for a stake limit');
  const takesAny = async (stakes: Amount[]) => {
    for (const stake of stakes) {
      if (scope.halted) break;
      const { bet, reply } = await client.reserve(stake);
      if (reply.verdict !== 'refused') await client.refund(bet);
      if (reply.verdict === 'accepted') return true;
    }
    return false;
  };

  const refused = amountOf(amount);
  const loan = refused + amountOf('100');
  const mayBorrow = loan <= (limitOf(scope.sandbox.settings, 'win', player.currency) ?? loan);
  const borrowed = mayBorrow && (await client.shift(loan, betId));
  try {
    // With no loan, a cent less tells a limit from a wallet that will not stake its last cent.
    const alike = borrowed || refused <= CENT ? [refused] : [refused, refused - CENT];
    if (await takesAny(alike)) return false;
    return await takesAny(ORDINARY_STAKES.filter((stake) => stake !== refused));
  } finally {
    if (borrowed) await client.shift(-loan, betId);
  }
}
