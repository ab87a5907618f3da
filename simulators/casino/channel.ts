import type { Provider } from '../../src/core/provider/provider.js';
import { moveBalance } from './cashier/move-balance.js';
import { catalogueOf } from './catalogue/catalogue-of.js';
import { thumbnail } from './catalogue/thumbnail.js';
import { conclude } from './conclude.js';
import { readReply } from './decode-reply.js';
import type { Casino, Dialect } from './dialect.js';
import { ping, readBalance } from './housekeeping.js';
import { claimOf } from './judging/claim-of.js';
import { launch, launchedPlayer } from './sessions.js';
import { casinoTraffic } from './traffic.js';

/** Gives a dialect the channel through which it calls the wallet. */
export function createCasino(dialect: Dialect): Casino {
  const casino: Casino = {
    ...dialect,
    channel: {
      name: `${dialect.name}.callback`,
      provider: dialect.name,
      summarise: ({ action, label, player }) => ({ operation: action, label, player }),
      deadlineMs: (sandbox) => dialect.settings.of(sandbox).deadlineMs,
      async open(tx, call) {
        if (call.action === 'balance') return;
        const { scopeId, nowMs: createdAtMs } = tx;
        const transaction = { call, scopeId, createdAtMs, status: 'pending', tries: 0 } as const;
        await tx.records.add(dialect.state.transactions, call.transactionId, transaction);
      },
      prepare: (call, sending) => dialect.encode(call, sending),
      read: (call, exchange, sending) => readReply(dialect, call, exchange, sending),
      claim: (call, reply, account, sending) => claimOf(casino, call, reply, account, sending),
      conclude: (tx, call, reply, tryNumber) => conclude(casino, tx, call, reply, tryNumber),
    },
  };
  return casino;
}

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
