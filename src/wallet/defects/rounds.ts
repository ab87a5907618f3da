import { casinoProviders } from '../alterations/casino-providers.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { sessionOf } from '../alterations/session-of.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { isReversal, type Caller, type Play, type Wager } from '../casino/casino-calls.js';
import { noFunds } from '../ledger/player.js';
import type { Alteration } from '../wallet-parts.js';

/** The id of the round's latest bet, and of its latest win. */
type Round = Partial<Record<Wager['kind'], string>>;

function admitToRoundIf(isAdmitted: (wager: Wager, round: Round) => boolean): Alteration {
  return {
    casino(casino, { ledger, database }) {
      const rounds = recentMemory<Round>();
      async function play(call: Play) {
        if (isReversal(call)) return casino.play(call);
        const key = JSON.stringify([call.playerId, call.roundId ?? call.externalId]);
        const isNew = !(await ledger.findRepeat(database.sql, call));
        if (isNew && !isAdmitted(call, rounds.get(key) ?? {})) {
          return { refusal: 'not-allowed' } as const;
        }
        const result = await casino.play(call);
        if ('outcome' in result) {
          rounds.set(key, { ...rounds.get(key), [call.kind]: call.externalId });
        }
        return result;
      }
      return { ...casino, play };
    },
  };
}

export const roundDefects = sharesFor(casinoProviders, [
  {
    name: 'settlement-blocked',
    summary: 'A win or refund is refused for a locked player or an expired session',
    alter: wrapPlay(async (play, next, foundation) => {
      const { ledger, database } = foundation;
      if (play.kind === 'bet' || (await ledger.findRepeat(database.sql, play))) return next(play);
      if ((await ledger.findPlayer(play.playerId))?.blocked) return { refusal: 'player-blocked' };
      if ((await sessionOf(play, foundation))?.expired) return { refusal: 'session-expired' };
      return next(play);
    }),
  },
  {
    name: 'stake-not-blocked',
    summary: 'A locked player can still bet',
    alter: replacing('casinoRules', (rules) => ({
      checkStake: (player, bet, session) =>
        rules.checkStake({ ...player, blocked: false }, bet, session),
    })),
  },
  {
    name: 'overdraft-allowed',
    summary: 'A bet above the balance is accepted',
    alter: replacing('casinoRules', (rules) => ({
      checkStake(player, bet, session) {
        const refusal = rules.checkStake(player, bet, session);
        return refusal === 'insufficient-funds' ? undefined : refusal;
      },
    })),
  },
  {
    name: 'rigid-round',
    summary: 'A second bet or a second win in a round is refused',
    alter: admitToRoundIf(
      ({ kind, externalId }, round) => (round[kind] ?? externalId) === externalId,
    ),
  },
  {
    name: 'win-needs-bet',
    summary: 'A win is refused unless its round has a bet',
    alter: admitToRoundIf(({ kind }, round) => kind === 'bet' || round.bet !== undefined),
  },
  {
    name: 'wrong-owner',
    summary: "A call in any currency is booked to the player's balance",
    alter: replacing('casinoRules', () => ({ checkCaller: () => undefined })),
  },
  {
    name: 'unknown-player-accepted',
    summary: 'An unknown player is given an empty account instead of being refused',
    alter: {
      casino(casino, { ledger }) {
        const open = (caller: Caller) =>
          ledger.openAccount(caller.playerId, caller.currency, noFunds);
        return {
          balance: (caller) => open(caller).then(() => casino.balance(caller)),
          play: (play) => open(play).then(() => casino.play(play)),
        };
      },
    },
  },
]);
