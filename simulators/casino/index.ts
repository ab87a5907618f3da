import type { Provider } from '../../src/core/provider/provider.js';
import { askBalance, takesPlainBet } from './cashier/counter.js';
import { moveBalance } from './cashier/move-balance.js';
import { readBalance } from './cashier/read-balance.js';
import { catalogueOf } from './catalogue/catalogue-of.js';
import { thumbnail } from './catalogue/thumbnail.js';
import type { Casino } from './dialect.js';
import { ping } from './housekeeping.js';
import { launch, launchedPlayer } from './sessions.js';
import { casinoTraffic } from './traffic.js';

/** The parts of a provider that are the same for every casino. */
export function casinoParts(casino: Casino) {
  return {
    name: casino.name,
    role: 'casino',
    channels: [casino.channel],
    ping: (play) => ping(casino, play),
    seat: async (play) => {
      await launch(casino, play);
    },
    cashier: {
      direct: true,
      readBalance: (play, lastKnown) => readBalance(casino, play, lastKnown),
      peekBalance: async (play) => (await askBalance(casino, play)).reply.balance,
      takesPlainBet: (play, balance) => takesPlainBet(casino, play, balance),
      moveBalance: (play, from, to) => moveBalance(casino, play, from, to),
    },
    traffic: casinoTraffic(casino),
    async thumbnail(sandbox, gameUuid) {
      const game = await catalogueOf(casino.settings.of(sandbox)).find(gameUuid);
      return game && thumbnail(game);
    },
    launchedPlayer: (scope, sinceMs) => launchedPlayer(casino, scope, sinceMs),
  } satisfies Partial<Provider>;
}
