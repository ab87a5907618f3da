import { randomUUID } from 'node:crypto';
import { isReversal, type Accepted, type Play, type PlayResult } from '../casino/casino-calls.js';
import type { Casino } from '../casino/casino.js';
import type { Alteration, Foundation } from '../wallet-parts.js';
import { wrapPlay } from '../alterations/wrap-play.js';

export function isRepeat(result: PlayResult): result is Accepted & { outcome: 'repeated' } {
  return 'outcome' in result && result.outcome === 'repeated';
}

/** Does what a wallet does when it fails to recognise a repeat. */
export async function applyAgain(
  play: Play,
  repeat: Accepted,
  next: Casino['play'],
  { ledger }: Foundation,
): Promise<PlayResult> {
  const externalId = randomUUID();
  if (!isReversal(play)) return next({ ...play, externalId });
  // The casino would see that nothing is left to reverse, so this goes straight to the ledger.
  const result = await ledger.withPlayer(play.playerId, async (account): Promise<Accepted> => {
    const transaction = await ledger.post(account, { ...repeat.transaction, externalId });
    return { outcome: 'applied', player: account.player, transaction };
  });
  return result ?? repeat;
}

export function applyRepeatsIf(
  condition: (play: Play, foundation: Foundation) => boolean | Promise<boolean>,
): Alteration {
  return wrapPlay(async (play, next, foundation) => {
    const result = await next(play);
    const isMissed = isRepeat(result) && (await condition(play, foundation));
    return isMissed ? applyAgain(play, result, next, foundation) : result;
  });
}
