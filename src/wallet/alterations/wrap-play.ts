import type { Play, PlayResult } from '../casino/casino-calls.js';
import type { Casino } from '../casino/casino.js';
import type { Alteration, Foundation } from '../wallet-parts.js';
import { replacing } from './replacing.js';

/** An alteration that stands between the dialects and the casino's money calls. */
export function wrapPlay(
  wrapper: (play: Play, next: Casino['play'], foundation: Foundation) => Promise<PlayResult>,
): Alteration {
  return replacing('casino', ({ play: next }, foundation) => ({
    play: (play) => wrapper(play, next, foundation),
  }));
}
