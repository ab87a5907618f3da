import { z } from 'zod';
import { flag, integer, oneOrMore } from '../../../src/core/input/fields.js';
import { defineAction } from '../../../src/core/provider/action.js';
import type { Play } from '../../../src/core/provider/play.js';
import { receiveWebhook } from '../receive-webhook.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { holds, type WebhookName } from '../state.js';
import { waitFor } from '../wait-for.js';
import { findGrant, grantRef, inScenario, note, webhookName } from './common.js';
import { waitForWebhook, whyUnearned } from './wait-for-webhook.js';

const awaitWebhook = defineAction({
  name: 'await',
  summary: "Wait, in real time, for one of a bonus's webhooks. One that a fault drops counts too.",
  params: z.strictObject({
    of: grantRef,
    webhook: webhookName,
    count: integer(1, 10_000).default(1).describe('How many distinct ones.'),
    retried: flag
      .default(false)
      .describe('Also wait for a second try, if `retriesWithinMs` is set.'),
    ifEarned: flag
      .default(false)
      .describe("Where the wallet's bets give no cause for it, go on instead of skipping."),
  }),
  async run({ of, webhook, count, retried, ifEarned }, play) {
    const event = `bonus.${webhook}` as const;
    if (ifEarned && inScenario(play) && whyUnearned(play, await findGrant(play, of), event)) {
      return { id: of, seen: false, retried: undefined };
    }
    const seen = await waitForWebhook(play, of, event, count);
    return {
      id: of,
      seen,
      retried: seen && retried ? await waitForRetry(play, of, event) : undefined,
    };
  },
});

const hold = defineAction({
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

const release = defineAction({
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

export const webhookActions = [awaitWebhook, hold, release];

async function waitForRetry(
  play: Play,
  id: string,
  event: WebhookName,
): Promise<boolean | undefined> {
  const { retriesWithinMs } = settings.of(play.scope.sandbox);
  if (retriesWithinMs === undefined) return undefined;
  const hasRetried = async () =>
    (await findGrant(play, id)).witness.webhooks[event]?.retried === true;
  const retried = await waitFor(play.scope, retriesWithinMs, hasRetried);
  const problem = retried
    ? undefined
    : `${event} failed, and no retry was seen within ${retriesWithinMs} ms.`;
  await note(play, `the wait for a retry of ${event}`, [{ rule: rules.webhookRetried, problem }]);
  return retried;
}
