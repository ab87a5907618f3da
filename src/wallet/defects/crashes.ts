import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { recentMemory } from '../alterations/recent-memory.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { logFailure } from '../log-failure.js';
import type { SportsBet } from '../sports/sports-bets.js';
import type { Alteration, Foundation } from '../wallet-parts.js';
import { applyAgain, isRepeat } from './apply-again.js';
import { postAgain } from './betmakers-repeats.js';
import { raceWindow } from './race-window.js';

const providers = ['softbet', 'slotegrator', 'betmakers', 'ucrm'];

/** Notes a key, and says whether this process had not seen it before. */
function firstFailures(): (...key: string[]) => boolean {
  const seen = recentMemory<number>();
  return (...key) => {
    const isFirst = !seen.has(key.join());
    seen.set(key.join(), 1);
    return isFirst;
  };
}

const keepHoldsInMemory: Alteration = {
  sportsSteps(steps) {
    const holds = recentMemory<number>();
    const known = (bet?: SportsBet) =>
      bet?.status === 'held' && !holds.has(bet.id) ? undefined : bet;
    return {
      ...steps,
      reserve(call, bet, player) {
        holds.set(call.betId, 1);
        return steps.reserve(call, bet, player);
      },
      confirm: (call, bet, player) => steps.confirm(call, known(bet), player),
      refundBet: (call, bet, player) => steps.refundBet(call, known(bet), player),
    };
  },
};

const keepIdsInMemory: Alteration = {
  casino(casino, foundation) {
    const isFirstSeen = firstFailures();
    return {
      ...casino,
      async play(play) {
        const isNew = isFirstSeen(play.provider, play.kind, play.externalId);
        const before = isNew && (await foundation.ledger.findRepeat(foundation.database.sql, play));
        const result = await casino.play(play);
        return before && isRepeat(result)
          ? applyAgain(play, result, casino.play, foundation)
          : result;
      },
    };
  },
  sportsbook(next, foundation) {
    const isFirstSeen = firstFailures();
    return async (call) => {
      if (isFirstSeen(call.kind, call.externalId)) await postAgain(call, foundation);
      return next(call);
    };
  },
  bonuses(bonuses) {
    const isFirstSeen = firstFailures();
    return {
      ...bonuses,
      async grant(terms) {
        const isNew = isFirstSeen(terms.grantId);
        const result = await bonuses.grant(terms);
        const isMissed = isNew && 'refusal' in result && result.refusal === 'duplicate';
        return isMissed ? bonuses.grant({ ...terms, grantId: randomUUID() }) : result;
      },
    };
  },
};

const keepOutboxInMemory: Alteration = {
  outbox(outbox, { database }) {
    database.sql.deleteFrom('ucrm_outbox').execute().catch(logFailure);
    return outbox;
  },
};

const connection = new AsyncLocalStorage<Socket>();

/** Claims an id while it works, and lets it go only when it has answered. */
function claiming(foundation: Foundation) {
  const abandoned = recentMemory<number>();
  return async <Result>(id: string, work: () => Promise<Result>): Promise<Result> => {
    await raceWindow(foundation);
    // A busy process runs its timers before it reads of the close.
    await setImmediate();
    if (connection.getStore()?.readable === false) abandoned.set(id, 1);
    if (abandoned.has(id)) throw new Error(`The call ${id} is already being processed.`);
    return work();
  };
}

const keepClaimsOfAbandonedCalls: Alteration = {
  middleware: (usual) => [
    ...usual,
    (request, _response, next) => connection.run(request.socket, next),
  ],
  casino(casino, foundation) {
    const claim = claiming(foundation);
    return { ...casino, play: (play) => claim(play.externalId, () => casino.play(play)) };
  },
  sportsbook(next, foundation) {
    const claim = claiming(foundation);
    return (call) => claim(call.externalId, () => next(call));
  },
  bonuses(bonuses, foundation) {
    const claim = claiming(foundation);
    return { ...bonuses, grant: (terms) => claim(terms.grantId, () => bonuses.grant(terms)) };
  },
};

/** Bugs that show only when the wallet is restarted. */
export const restartDefects = sharesFor(providers, [
  {
    name: 'holds-in-memory',
    summary: 'A restart forgets the stakes that are held',
    providers: ['betmakers'],
    alter: keepHoldsInMemory,
  },
  {
    name: 'ids-in-memory',
    summary: 'A call from before a restart is applied again',
    alter: keepIdsInMemory,
  },
  {
    name: 'outbox-in-memory',
    summary: 'A restart forgets the webhooks that have not been delivered',
    providers: ['ucrm'],
    alter: keepOutboxInMemory,
  },
]);

export const crashDefects = [
  ...restartDefects,
  ...sharesFor(providers, [
    {
      name: 'claim-never-released',
      summary: 'A call whose caller hangs up keeps its id claimed, so every resend fails',
      alter: keepClaimsOfAbandonedCalls,
    },
  ]),
];
