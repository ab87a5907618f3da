import { z } from 'zod';
import { oneOrMore } from '../../../src/core/input/fields.js';
import { defineAction } from '../../../src/core/provider/action.js';
import { receiveWebhook } from '../receive-webhook.js';
import { holds } from '../state.js';
import { webhookName } from './common.js';

export const hold = defineAction({
  name: 'hold',
  summary:
    "Acknowledge the player's webhooks of these kinds, but keep them back, so that others overtake.",
  params: z.strictObject({ webhook: oneOrMore(webhookName) }),
  run: ({ webhook }, { scope, player }) =>
    scope.transact(async (tx) => {
      const { held = [] } = (await tx.records.get(holds, player.id)) ?? {};
      const events = webhook.map((name) => `bonus.${name}` as const);
      await tx.records.put(holds, player.id, { events, held });
      return { held: held.length };
    }),
});

export const release = defineAction({
  name: 'release',
  summary: "Stop holding the player's webhooks, and apply those that were held, newest first.",
  params: z.strictObject({}),
  run: (_params, { scope, player }) =>
    scope.transact(async (tx) => {
      const { held = [] } = (await tx.records.get(holds, player.id)) ?? {};
      await tx.records.delete(holds, player.id);
      let applied = 0;
      for (const webhook of held.toReversed()) {
        if ((await receiveWebhook(tx, webhook))?.applied) applied++;
      }
      return { released: held.length, applied };
    }),
});
