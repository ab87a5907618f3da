import type { Play } from '../casino/casino-calls.js';
import { noFunds } from '../ledger/player.js';
import { recentMemory } from '../alterations/recent-memory.js';
import type { Alteration } from '../wallet-parts.js';

const winsPerFailure = 3;

/** Commits a win's record apart from its money. For each player's 1st, 4th, 7th… it fails between. */
export const splitCommit: Alteration = {
  casino(casino, { ledger }) {
    const winCounts = recentMemory<number>();

    async function recordOnly(play: Play) {
      return ledger.withPlayer(play.playerId, async (account) => {
        const isNew = !(await ledger.findRepeat(account.sql, play));
        if (!isNew || account.player.currency !== play.currency) return undefined;
        const count = winCounts.get(play.playerId) ?? 0;
        winCounts.set(play.playerId, count + 1);
        if (count % winsPerFailure !== 0) return undefined;
        return ledger.post(account, { ...play, change: noFunds });
      });
    }

    async function play(call: Play) {
      if (call.kind === 'win' && call.amount > 0n && (await recordOnly(call))) {
        throw new Error('The connection was lost while the balance was being updated.');
      }
      return casino.play(call);
    }

    return { ...casino, play };
  },
};
