import { casinoProviders } from '../alterations/casino-providers.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import type { Wager } from '../casino/casino-calls.js';
import type { Ledger } from '../ledger/ledger.js';
import { total, type Account, type Player } from '../ledger/player.js';
import type { Foundation } from '../wallet-parts.js';
import { createPollingLock } from './polling-lock.js';
import { raceWindow } from './race-window.js';

/** Computes the new balance from one that was read before the lock was taken. */
function loseUpdates(ledger: Ledger, foundation: Foundation): Ledger {
  const readEarly = new WeakMap<Account, Player | undefined>();
  return {
    ...ledger,
    async withPlayer(id, work) {
      const player = await ledger.findPlayer(id);
      await raceWindow(foundation);
      return ledger.withPlayer(id, (account) => {
        readEarly.set(account, player);
        return work(account);
      });
    },
    post(account, posting) {
      if (total(posting.change) !== 0n) {
        account.player = readEarly.get(account) ?? account.player;
        readEarly.delete(account);
      }
      return ledger.post(account, posting);
    },
  };
}

const readBeforeBet = new WeakMap<Wager, Player | undefined>();

export const concurrencyDefects = sharesFor(casinoProviders, [
  {
    name: 'lost-update',
    summary: 'Calls that overlap overwrite one another',
    alter: { ledger: loseUpdates },
  },
  {
    name: 'overdraft-race',
    summary: 'Bets that overlap all pass the funds check',
    alter: [
      wrapPlay(async (play, next, foundation) => {
        if (play.kind === 'bet') {
          readBeforeBet.set(play, await foundation.ledger.findPlayer(play.playerId));
          await raceWindow(foundation);
        }
        return next(play);
      }),
      replacing('casinoRules', (rules) => ({
        checkStake(player, bet, session) {
          const refusal = rules.checkStake(player, bet, session);
          if (refusal !== 'insufficient-funds') return refusal;
          const { cash, bonus } = readBeforeBet.get(bet) ?? player;
          return rules.checkStake({ ...player, cash, bonus }, bet, session);
        },
      })),
    ],
  },
  {
    name: 'missed-deadline',
    summary: 'A lone call is quick, but calls that overlap queue for seconds',
    alter: {
      casino(casino, foundation) {
        const withLock = createPollingLock(600, foundation);
        return { ...casino, play: (play) => withLock(play.playerId, () => casino.play(play)) };
      },
    },
  },
]);
