import { z } from 'zod';
import {
  check,
  defineAction,
  duration,
  flag,
  integer,
  oneOrMore,
  SkipScenario,
  type Play,
} from '../../../src/core/index.js';
import { receiveWebhook } from '../receive-webhook.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { grants, holds, type WebhookName } from '../state.js';
import { waitForWallet } from '../wait-for.js';
import { findGrant, grantRef, inScenario, note, webhookName } from './common.js';
import { grantIdField } from './result-fields.js';
import { waitForWebhook, watchForWebhook, whyUnearned } from './wait-for-webhook.js';

const LONGEST_OUTAGE_MS = 60_000;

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
    due: flag.default(true).describe('If it is not, wait only a moment, and do not miss it.'),
  }),
  result: {
    ...grantIdField,
    seen: 'Whether it came.',
    retried: 'Whether a second try came, if that was awaited.',
  },
  async run({ of, webhook, count, retried, ifEarned, due }, play) {
    const event = `bonus.${webhook}` as const;
    if (!due) return { id: of, seen: await watchForWebhook(play, of, event), retried: undefined };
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
  result: { held: 'How many are being held.' },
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
  result: { released: 'How many were held.', applied: 'How many of them took effect.' },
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

const outage = defineAction({
  name: 'outage',
  summary: "Keep one of a bonus's webhooks waiting, in real time, and then answer it with 503.",
  params: z.strictObject({
    of: grantRef,
    webhook: webhookName,
    for: duration
      .refine((ms) => ms <= LONGEST_OUTAGE_MS, 'is longer than a minute. Give less')
      .prefault('1100ms')
      .describe('From its first try.'),
  }),
  result: grantIdField,
  async run({ of, webhook, for: forMs }, play) {
    await findGrant(play, of);
    await play.scope.transact(async (tx) => {
      const grant = await tx.records.get(grants, of);
      const planned = { event: `bonus.${webhook}` as const, forMs };
      if (grant) await tx.records.put(grants, of, { ...grant, outage: planned });
    });
    return { id: of };
  },
});

export const webhookActions = [awaitWebhook, hold, release, outage];

async function waitForRetry(
  play: Play,
  id: string,
  event: WebhookName,
): Promise<boolean | undefined> {
  const { retriesWithinMs } = settings.of(play.scope.sandbox);
  const { outage } = await findGrant(play, id);
  const untilMs = outage?.event === event ? outage.untilMs : undefined;
  // An outage is set for the sake of the retry, so one is waited for even if none is promised.
  if (retriesWithinMs === undefined && untilMs === undefined) return undefined;
  const { seen, waitedMs } = await waitForWallet(play.scope, {
    look: async () => (await findGrant(play, id)).witness.webhooks[event]?.retried === true,
    topics: ['a retry'],
    withinMs: retriesWithinMs,
    leadMs: Math.max(0, (untilMs ?? 0) - Date.now()),
  });
  const problem = `${event} failed, and no retry was seen within ${waitedMs} ms.`;
  if (retriesWithinMs !== undefined) {
    await note(play, `the wait for a retry of ${event}`, [
      check(rules.webhookRetried, seen, problem),
    ]);
  } else if (!seen && inScenario(play)) {
    throw new SkipScenario(`${problem} Set ucrm.retriesWithinMs to wait for longer.`);
  }
  return seen;
}
