import { recentMemory } from '../alterations/recent-memory.js';
import { sessionOf } from '../alterations/session-of.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { isReversal, type Play, type PlayResult, type Reversal } from '../casino/casino-calls.js';
import type { Alteration } from '../wallet-parts.js';

const providers = ['slotegrator'];

const refused: PlayResult = { refusal: 'not-allowed' };

/** Revises or refuses each of Slotegrator's plays, given the bets and wins so far in its round. */
function byRound(revise: (play: Play, round: Play[]) => Play | undefined): Alteration {
  return {
    casino(casino) {
      const rounds = recentMemory<Play[]>();
      async function play(call: Play) {
        if (call.provider !== 'slotegrator' || !call.roundId) return casino.play(call);
        const key = JSON.stringify([call.playerId, call.roundId]);
        const revised = revise(call, rounds.get(key) ?? []);
        const result = revised ? await casino.play(revised) : refused;
        if ('outcome' in result && result.outcome === 'applied' && !isReversal(call)) {
          rounds.set(key, [...(rounds.get(key) ?? []), call]);
        }
        return result;
      }
      return { ...casino, play };
    },
  };
}

function retarget(revise: (rollback: Reversal, round: Play[]) => Reversal['targets']): Alteration {
  return byRound((play, round) =>
    play.kind === 'rollback' ? { ...play, targets: revise(play, round) } : play,
  );
}

/** Slotegrator's defects in what a call is taken to be about: its list, round, session and game. */
export const slotegratorRoundDefects = sharesFor(providers, [
  {
    name: 'rollback-first-only',
    summary: "Only the first entry of a rollback's list is undone",
    alter: retarget(({ targets }) => targets.slice(0, 1)),
  },
  {
    name: 'rollback-skips-refunds',
    summary: 'A refund that a rollback lists is not undone',
    alter: retarget(({ targets }) => targets.filter((target) => target.kind !== 'refund')),
  },
  {
    name: 'rollback-whole-round',
    summary: 'A rollback undoes its whole round, whatever it lists',
    alter: retarget(({ targets }, round) => [
      ...targets,
      ...round.map(({ externalId }) => ({ externalId })),
    ]),
  },
  {
    name: 'refund-tied-to-round',
    summary: "A refund is refused unless it comes under its bet's round",
    alter: wrapPlay(async (play, next, { ledger, database }) => {
      if (play.provider !== 'slotegrator' || play.kind !== 'refund' || !play.roundId) {
        return next(play);
      }
      const externalId = play.targets[0]?.externalId ?? '';
      const bet = await ledger.findRepeat(database.sql, { ...play, externalId, kind: 'bet' });
      return bet?.roundId && bet.roundId !== play.roundId ? refused : next(play);
    }),
  },
  {
    name: 'round-tied-to-session',
    summary: 'A win is refused under another session than its bet',
    alter: byRound((play, round) =>
      round.every((earlier) => earlier.sessionId === play.sessionId) ? play : undefined,
    ),
  },
  {
    name: 'unknown-game-refused',
    summary: 'A call is refused unless it names the game that was launched',
    alter: wrapPlay(async (play, next, foundation) => {
      const launched = (await sessionOf(play, foundation))?.gameUuid;
      return launched && play.gameUuid && launched !== play.gameUuid ? refused : next(play);
    }),
  },
]);
