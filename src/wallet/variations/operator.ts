import { casinoProviders as providers } from '../alterations/casino-providers.js';
import { sessionOf } from '../alterations/session-of.js';
import type { VariantShare } from '../alterations/wallet-variant.js';
import type { Caller, Refused } from '../casino/casino-calls.js';
import { majorUnit } from '../money/amounts.js';
import type { Alteration } from '../wallet-parts.js';

export const largestStake = 50n * majorUnit;

export const limitStakes: Alteration = {
  casinoRules: (rules) => ({
    ...rules,
    checkStake: (player, bet, session) =>
      bet.amount > largestStake ? 'over-limit' : rules.checkStake(player, bet, session),
  }),
};

/** An operator's policies, which keep some scenarios from being played at all. */
export const operatorVariations: VariantShare[] = [
  {
    name: 'stake-limit',
    summary: 'Refuses a stake above 50, in any currency',
    providers,
    alter: limitStakes,
  },
  {
    name: 'one-currency',
    summary: 'Offers EUR only',
    providers,
    alter: {
      hooks: (hooks) => ({ ...hooks, currencies: ['EUR'] }),
      casinoRules: (rules) => ({
        ...rules,
        checkCaller: (player, caller) =>
          caller.currency === 'EUR' ? rules.checkCaller(player, caller) : 'wrong-currency',
      }),
    },
  },
  {
    name: 'required-hooks-only',
    summary: 'Has no hooks to launch a game, block a player or expire sessions',
    providers,
    alter: {
      hooks: (hooks) => ({ ...hooks, launchers: {}, block: undefined, expireSessions: undefined }),
    },
  },
  {
    name: 'own-sessions-only',
    summary: 'Refuses calls under a game session that it did not launch',
    providers,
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
];
