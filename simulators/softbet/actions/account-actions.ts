import { z } from 'zod';
import { defineAction, flag, InputError, integer, text } from '../../../src/core/index.js';
import { accountShape } from '../account-settings.js';
import { changeAccount } from '../account.js';
import { exclude } from '../exclusions.js';
import { prefixOf, settings } from '../settings.js';
import { exclusions } from '../state.js';

/** What SoftBet's staff and its dashboard can do to an account. */
export const accountActions = [
  defineAction({
    name: 'configure',
    accountWide: true,
    summary: "Change the operator's account: its blocks, limits and features, or an outage.",
    params: z.strictObject({
      ...accountShape,
      reset: flag.default(false).describe('Go back to the config first.'),
    }),
    result: { changes: 'All that now differs from the config.' },
    run: ({ reset, ...changes }, { scope }) =>
      scope.transact(async (tx) => ({ changes: await changeAccount(tx, changes, reset) })),
  }),
  defineAction({
    name: 'rotate-key',
    accountWide: true,
    summary: "Put the config's nextKey in force, in both directions, and revoke the first key.",
    params: z.strictObject({}),
    result: { keyPrefix: 'What X-API-Key now holds.' },
    async run(_params, { scope }) {
      const { nextKey } = settings.of(scope.sandbox);
      if (!nextKey) {
        throw new InputError('There is no key to rotate to. Add softbet.nextKey to the config.');
      }
      await scope.transact((tx) => changeAccount(tx, { keyRotated: true, keyRevoked: false }));
      return { keyPrefix: prefixOf(nextKey.apiKey) };
    },
  }),
  defineAction({
    name: 'self-exclude',
    summary: 'Exclude the player from launching games, for ever unless days are given.',
    params: z.strictObject({ days: integer(1, 36_500).optional(), reason: text.optional() }),
    result: {
      excluded: 'Always true.',
      excluded_until: 'When it ends, or null if it never does.',
      deduped: 'Whether such a term was already running.',
    },
    run: (params, { scope, player }) => scope.transact((tx) => exclude(tx, player.id, params)),
  }),
  defineAction({
    name: 'lift-exclusion',
    summary: "End the player's self-exclusion, which the API cannot do.",
    params: z.strictObject({}),
    result: { excluded: 'Always false.' },
    async run(_params, { scope, player }) {
      await scope.transact((tx) => tx.records.delete(exclusions, player.id));
      return { excluded: false };
    },
  }),
];
