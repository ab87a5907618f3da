import { casinoProviders } from '../alterations/casino-providers.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapCallbacks } from '../alterations/wrap-callbacks.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { wrapReversalPlan } from '../alterations/wrap-reversal-plan.js';
import { majorUnit } from '../money/amounts.js';

/** Defects of which one reaches many scenarios, and so could bury the others. */
export const farReachingDefects = sharesFor(casinoProviders, [
  {
    name: 'bad-amount-breaks-account',
    summary: 'After an amount that is no number, every call for that player is refused',
    alter: wrapCallbacks(({ read }, { genericError }) => {
      const broken = new Set<string | undefined>();
      return {
        read(fields) {
          if (fields.amount === 'abc') broken.add(fields.player_id);
          return broken.has(fields.player_id) ? genericError('The balance is NULL.') : read(fields);
        },
      };
    }),
  },
  {
    name: 'bets-refused',
    summary: 'Balances are given, and every bet is refused',
    alter: wrapPlay(async (play, next) =>
      play.kind === 'bet' ? { refusal: 'not-allowed' } : next(play),
    ),
  },
  {
    name: 'refusal-in-own-shape',
    summary: 'A bet above the balance gets {"success": false}, with the balance beside it',
    alter: wrapCallbacks(({ reply, send }) => {
      const short = new WeakSet();
      return {
        reply(result, call) {
          const usual = reply(result, call);
          if ('refusal' in result && result.refusal === 'insufficient-funds') short.add(usual);
          return usual;
        },
        send: (usual) =>
          short.has(usual)
            ? { ...send(usual), body: { success: false, error: 'INSUFFICIENT_FUNDS', balance: 20 } }
            : send(usual),
      };
    }),
  },
  {
    name: 'values-trimmed',
    summary: 'Values are trimmed, and empty ones dropped, before the signature is checked',
    alter: wrapCallbacks(({ sign }) => ({
      sign(signed) {
        const trimmed = Object.entries(signed).map(
          ([name, value]) => [name, value.trim()] as const,
        );
        return sign(Object.fromEntries(trimmed.filter(([, value]) => value !== '')));
      },
    })),
  },
  {
    name: 'rollback-moves-nothing',
    summary: 'A rollback is acknowledged, and moves no money',
    alter: wrapReversalPlan((steps, { kind }) =>
      kind === 'rollback'
        ? steps.map((step) => ({ ...step, change: { cash: 0n, bonus: 0n } }))
        : steps,
    ),
  },
  {
    name: 'fails-from-thousand',
    summary: 'An amount of 1,000 or more is written with a separator, which the database refuses',
    alter: wrapCallbacks(({ read }, { genericError }) => ({
      read: (fields) =>
        Number(fields.amount) >= 1000
          ? genericError('Data truncated for column amount.')
          : read(fields),
    })),
  },
  {
    name: 'remainder-carried-over',
    summary: "A win below 1 is kept back, and paid with the player's next win",
    alter: replacing('casinoRules', (rules) => {
      const kept = new Map<string, bigint>();
      return {
        changeFor(player, wager) {
          const change = rules.changeFor(player, wager);
          if (wager.kind === 'bet') return change;
          const owed = kept.get(player.id) ?? 0n;
          const remainder = owed === 0n && change.cash < majorUnit ? change.cash : 0n;
          kept.set(player.id, remainder);
          return { ...change, cash: change.cash + owed - remainder };
        },
      };
    }),
  },
]);
