import { casinoProviders } from '../alterations/casino-providers.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { isReversal, parentIdOf, type Play } from '../casino/casino-calls.js';
import type { Alteration } from '../wallet-parts.js';

/** Takes a call for a repeat of the player's earlier call of that kind with the same key. */
function keyedOn(keyOf: (play: Play) => string | undefined): Alteration {
  return {
    casino(casino) {
      const firsts = recentMemory<Play>();
      async function play(call: Play) {
        const key = keyOf(call);
        if (key === undefined) return casino.play(call);
        const scopedKey = JSON.stringify([call.playerId, call.kind, key]);
        const first = firsts.get(scopedKey);
        if (first) return casino.play(first.externalId === call.externalId ? call : first);
        const result = await casino.play(call);
        if ('outcome' in result) firsts.set(scopedKey, call);
        return result;
      }
      return { ...casino, play };
    },
  };
}

/** Defects that take two different calls for one. */
export const collisionDefects = sharesFor(casinoProviders, [
  {
    name: 'key-collision',
    summary: 'Two equal bets or wins in one round are taken for one',
    alter: keyedOn((play) =>
      isReversal(play) || !play.roundId ? undefined : `${String(play.amount)} ${play.roundId}`,
    ),
  },
  {
    name: 'refund-keyed-on-parent',
    summary: 'A second partial refund of a bet is taken for a repeat of the first',
    providers: ['softbet'],
    alter: keyedOn((play) => (play.provider === 'softbet' ? parentIdOf(play) : undefined)),
  },
  {
    name: 'id-case-folded',
    summary: 'Ids that differ only in case or trailing spaces are taken for one',
    providers: ['softbet'],
    alter: keyedOn((play) => play.externalId.toLowerCase().trimEnd()),
  },
  {
    name: 'id-truncated',
    summary: 'Ids that share their first 24 digits are taken for one',
    providers: ['slotegrator'],
    alter: keyedOn((play) =>
      play.provider === 'slotegrator' ? play.externalId.slice(0, 24) : undefined,
    ),
  },
]);
