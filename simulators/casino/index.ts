import { Spec, type Api, type Provider, type Recorder } from '../../src/core/index.js';
import { playActions } from './actions/play-actions.js';
import { reversalActions } from './actions/reversal-actions.js';
import { askBalance, takesPlainBet } from './cashier/calls.js';
import { moveBalance } from './cashier/move-balance.js';
import { readBalance } from './cashier/read-balance.js';
import { catalogueOf } from './catalogue/catalogue-of.js';
import { thumbnail } from './catalogue/thumbnail.js';
import type { Casino } from './dialect.js';
import { ping } from './housekeeping.js';
import { casinoMoves, reversalMoves } from './moves.js';
import { launch, launchedPlayer } from './sessions.js';
import { casinoTraffic } from './traffic.js';

/** For a provider whose own API is not simulated: it has no routes. */
const noApi = (name: string): Api => ({
  spec: new Spec(`${name}-api`, { paths: {} }),
  basePath: `/${name}`,
  credential: () => undefined,
  read: (input) => Promise.resolve({ input, subject: {} }),
  authenticate: () => Promise.resolve(),
  handlers: {},
  error: (status, message) => ({ status, json: { message } }),
});

/** For a provider whose calls are not read back from logs: no line is one of them. */
const noRecorder: Recorder = { marker: /(?!)/, playerField: 'player_id', read: () => undefined };

/** A whole provider from a dialect. `own` adds what else it has, and replaces what it does its own way. */
export function casinoProvider(
  casino: Casino,
  own: Partial<Provider> & Pick<Provider, 'title'>,
): Provider {
  const { sessions, sessionByPlayer, transactions } = casino.state;
  return {
    name: casino.name,
    role: 'casino',
    settings: casino.settings,
    rules: Object.values(casino.rules),
    collections: [sessions, sessionByPlayer, transactions],
    actions: own.actions ?? [...playActions(casino), ...reversalActions(casino)],
    moveSet: { moves: [...casinoMoves(), ...reversalMoves] },
    api: own.api ?? noApi(casino.name),
    recorder: noRecorder,
    channels: [casino.channel],
    ping: (play) => ping(casino, play),
    preparePlayer: async (play) => {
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
    ...own,
  };
}
