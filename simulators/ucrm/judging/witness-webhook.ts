import { check, ROOT_SCOPE, type Check, type Transaction } from '../../../src/core/index.js';
import { statusAfter, witnessBonusId, witnessStatus } from '../life-cycle.js';
import { rules } from '../rules.js';
import {
  grants,
  happenings,
  reports,
  webhooks,
  type Grant,
  type Report,
  type SeenWebhook,
} from '../state.js';
import type { WebhookMeaning } from '../understand-webhook.js';
import { checkProgression } from './assess-bonus-call.js';
import { checkAgainstGrant } from './check-reports.js';

const SECOND_MS = 1000;

/** Notes and judges a webhook as it comes off the wire, before any fault can keep it from UCRM. */
export async function witnessWebhook(
  tx: Transaction,
  grant: Grant,
  { event, ts, bonusId, data, ...webhook }: WebhookMeaning,
  signedAt: string | undefined,
): Promise<Check[]> {
  if (!event) return [];
  const { witness } = grant;
  const betId = event === 'bonus.wagered' ? data.bet_id : undefined;
  // A bonus is credited once and ends once. Two of its bets are one only if nothing tells them apart.
  const bet = [betId ?? webhook.eventId, ts, data.wagered_amount_subunit];
  const happening = JSON.stringify([grant.id, event, ...(event === 'bonus.wagered' ? bet : [])]);
  const eventId = webhook.eventId ?? happening;

  const earlier = await tx.records.get(webhooks, eventId);
  const own: SeenWebhook = { eventId, event, grantId: grant.id, betId, received: false };
  const clash = earlier && describeClash(earlier, own);
  const firstId = await tx.records.get(happenings, happening);
  await tx.records.add(happenings, happening, eventId);
  const isNew = firstId === undefined && (!earlier || clash !== undefined);
  const { count = 0, retried = false } = witness.webhooks[event] ?? {};
  witness.webhooks[event] = { count: isNew ? count + 1 : count, retried: retried || !isNew };

  const status = statusAfter[event];
  const renamed = `One ${event} came under the event_id ${firstId ?? ''}, and again under ${eventId}.`;
  const checks: Check[] = [
    { rule: rules.webhookIdUnique, problem: clash },
    check(rules.webhookIdStable, (firstId ?? eventId) === eventId, renamed),
    ...(witness.shown ? checkProgression(witness.shown, status, `${event} came`, false) : []),
  ];
  const { outage } = grant;
  const outUntilMs = outage?.event === event ? (outage.untilMs ??= Date.now() + outage.forMs) : 0;
  if (clash === undefined) {
    if (earlier) checks.push(...checkSignedAfresh(earlier, signedAt));
    await tx.records.put(webhooks, eventId, withTry(earlier ?? own, signedAt, outUntilMs));
  }

  witnessStatus(grant, { status, by: 'a webhook' });
  if (bonusId !== undefined) await witnessBonusId(tx, grant, bonusId);
  await tx.records.put(grants, grant.id, grant);

  // In a scenario the contents wait for its end, when it is known what the money really did.
  const report: Report = { grantId: grant.id, event, ts, bonusId, data };
  if (grant.scopeId === ROOT_SCOPE) checks.push(...checkAgainstGrant(grant, report));
  else if (isNew) await tx.records.put(reports, happening, report);
  return checks;
}

function describeClash(earlier: SeenWebhook, { event, eventId, grantId, betId }: SeenWebhook) {
  if (earlier.event !== event || earlier.grantId !== grantId) {
    return `${event} came under the event_id ${eventId}, which an earlier ${earlier.event} had.`;
  }
  return earlier.betId === betId
    ? undefined
    : `${event} came for two bets under the one event_id ${eventId}.`;
}

/** Notes when a try will have been answered, which during an outage is at its end. */
function withTry(seen: SeenWebhook, signedAt: string | undefined, outUntilMs: number): SeenWebhook {
  const nowMs = Date.now();
  const answeredAtMs = Math.max(nowMs, outUntilMs);
  return { ...seen, tries: { signedAt, firstAtMs: nowMs, ...seen.tries, answeredAtMs } };
}

/** A retry is made after the last answer, so if that was a second after the first try, the clock has moved on. */
function checkSignedAfresh({ event, tries }: SeenWebhook, signedAt: string | undefined): Check[] {
  if (!tries || signedAt === undefined || Date.now() < tries.answeredAtMs) return [];
  if (tries.answeredAtMs - tries.firstAtMs <= SECOND_MS) return [];
  const problem = `${event} was sent again ${Date.now() - tries.firstAtMs} ms after its first try, with that try's X-UCRM-Timestamp.`;
  return [check(rules.webhookSignedAfresh, signedAt !== tries.signedAt, problem)];
}
