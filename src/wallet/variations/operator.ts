import { casinoProviders } from '../alterations/casino-providers.js';
import { replacing } from '../alterations/replacing.js';
import { sessionOf } from '../alterations/session-of.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import type { Caller, Refused } from '../casino/casino-calls.js';
import { majorUnit } from '../money/amounts.js';

export const largestStake = 50n * majorUnit;

export const limitStakes = replacing('casinoRules', (rules) => ({
  checkStake: (player, bet, session) =>
    bet.amount > largestStake ? 'over-limit' : rules.checkStake(player, bet, session),
}));

/** An operator's policies, which keep some scenarios from being played at all. */
export const operatorVariations = sharesFor(casinoProviders, [
  {
    name: 'stake-limit',
    summary: 'Refuses a stake above 50, in any currency',
    alter: limitStakes,
  },
  {
    name: 'one-currency',
    summary: 'Offers EUR only',
    alter: [
      replacing('hooks', () => ({ currencies: ['EUR'] })),
      replacing('casinoRules', (rules) => ({
        checkCaller: (player, caller) =>
          caller.currency === 'EUR' ? rules.checkCaller(player, caller) : 'wrong-currency',
      })),
    ],
  },
  {
    name: 'required-hooks-only',
    summary: 'Has no hooks to launch a game, block a player or expire sessions',
    alter: replacing('hooks', () => ({
      launchers: {},
      block: undefined,
      expireSessions: undefined,
    })),
  },
  {
    name: 'own-sessions-only',
    summary: 'Refuses calls under a game session that it did not launch',
    alter: {
      casino(casino, foundation) {
        async function check(caller: Caller): Promise<Refused | undefined> {
          if (caller.sessionId === undefined) return undefined;
          if (await sessionOf(caller, foundation)) return undefined;
          const player = await foundation.ledger.findPlayer(caller.playerId);
          return { refusal: player ? 'unknown-session' : 'unknown-player' };
        }
        return {
          balance: async (caller) => (await check(caller)) ?? casino.balance(caller),
          play: async (play) => (await check(play)) ?? casino.play(play),
        };
      },
    },
  },
]);
