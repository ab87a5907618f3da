import { z } from 'zod';
import {
  check,
  defineAction,
  isObject,
  parseJson,
  realNowMs,
  SkipScenario,
} from '../../../src/core/index.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { waitFor } from '../wait-for.js';
import { grantRef, inScenario, note, webhookName } from './common.js';
import { grantIdField } from './result-fields.js';

// A try that was under way when the wallet stopped may stay reserved for a while.
const SHORTEST_WAIT_MS = 15_000;
const STEEPEST_BACKOFF = 5;
const LONGEST_PAUSE_MS = 100;

export const awaitRedelivery = defineAction({
  name: 'await-redelivery',
  summary:
    'Wait, in real time, for another try of a webhook that has failed: one after the latest restart, or else after now.',
  params: z.strictObject({ of: grantRef, webhook: webhookName }),
  result: { ...grantIdField, seen: 'Whether another try came.' },
  async run({ of, webhook }, play) {
    const { scope } = play;
    const event = `bonus.${webhook}`;
    const sinceMs = scope.walletStoppedAtMs ?? realNowMs();
    const triedAtMs = async () =>
      (await scope.transact((tx) => tx.journal.read())).flatMap(
        ({ direction, request, startedAtMs }) => {
          const body = direction === 'inbound' && parseJson(request?.body ?? '');
          return isObject(body) && body.event === event && body.grant_id === of ? startedAtMs : [];
        },
      );

    const { retriesWithinMs } = settings.of(scope.sandbox);
    const failingMs = realNowMs() - Math.min(sinceMs, ...(await triedAtMs()));
    const waitMs = Math.round(
      (retriesWithinMs ?? 0) + Math.max(SHORTEST_WAIT_MS, STEEPEST_BACKOFF * failingMs),
    );
    const hasComeAgain = async () => (await triedAtMs()).some((atMs) => atMs > sinceMs);
    const seen = await waitFor(scope, waitMs, hasComeAgain, LONGEST_PAUSE_MS);
    const problem = `${event} failed, and no further try was seen within ${waitMs} ms.`;
    if (!seen && retriesWithinMs === undefined) {
      const reason = `${problem} Set ucrm.retriesWithinMs to have that judged.`;
      if (inScenario(play)) throw new SkipScenario(reason);
    } else if (!scope.halted) {
      const checks = [check(rules.webhookRetried, seen, problem)];
      await note(play, `the wait for another try of ${event}`, checks);
    }
    return { id: of, seen };
  },
});
