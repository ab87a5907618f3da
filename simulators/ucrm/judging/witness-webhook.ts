import { check, type Check } from '../../../src/core/rules/rule.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { statusAfter, witnessBonusId, witnessStatus } from '../life-cycle.js';
import { rules } from '../rules.js';
import type { ApiSchemas } from '../specs.js';
import { grants, happenings, webhooks, type Grant } from '../state.js';
import { addSubunits } from '../subunits.js';
import { checkProgression } from './assess-bonus-call.js';

type Webhook = ApiSchemas['BonusEvent'];

/** Notes and judges a webhook as it comes off the wire, before any fault can keep it from UCRM. */
export async function witnessWebhook(
  tx: Transaction,
  grant: Grant,
  webhook: Webhook,
): Promise<Check[]> {
  const { event, event_id: eventId } = webhook;
  const { witness } = grant;
  const betId = event === 'bonus.wagered' ? webhook.data?.bet_id : undefined;
  const earlier = await tx.records.get(webhooks, eventId);
  if (earlier && (earlier.event !== event || earlier.grantId !== grant.id)) {
    const problem = `${event} came under the event_id ${eventId}, which an earlier ${earlier.event} had.`;
    return [{ rule: rules.webhookIdUnique, problem }];
  }
  if (earlier && earlier.betId !== betId) {
    const problem = `${event} came for two bets under the one event_id ${eventId}.`;
    return [{ rule: rules.webhookIdUnique, problem }];
  }
  if (!earlier) {
    await tx.records.put(webhooks, eventId, {
      eventId,
      event,
      grantId: grant.id,
      betId,
      received: false,
    });
  }

  const key = happeningOf(webhook);
  const firstId = (await tx.records.get(happenings, key)) ?? eventId;
  await tx.records.add(happenings, key, eventId);
  const isNew = !earlier && firstId === eventId;
  const { count = 0, retried = false } = witness.webhooks[event] ?? {};
  witness.webhooks[event] = { count: isNew ? count + 1 : count, retried: retried || !isNew };

  const status = statusAfter[event];
  const renamed = `One ${event} came under the event_id ${firstId}, and again under ${eventId}.`;
  const checks = [
    { rule: rules.webhookIdUnique },
    check(rules.webhookIdStable, firstId === eventId, renamed),
    ...(witness.shown ? checkProgression(witness.shown, status, `${event} came`, false) : []),
    ...checkCredit(grant, webhook),
  ];
  witnessStatus(grant, { status, by: 'a webhook' });
  await witnessBonusId(tx, grant, webhook.platform_bonus_id);
  if (isNew && event === 'bonus.wagered') {
    witness.wagered = addSubunits(witness.wagered, webhook.data?.wagered_amount_subunit);
  }
  await tx.records.put(grants, grant.id, grant);
  return checks;
}

function checkCredit({ call }: Grant, { event, data }: Webhook): Check[] {
  const { type, amount_subunit: granted } = call.body.template;
  const reported = data?.credited_amount_subunit;
  const isMoney = type !== 'free_spins' && call.rawAmount === undefined;
  if (event !== 'bonus.credited' || reported === undefined || !isMoney) return [];
  const problem = `${event} reports ${reported} subunits, but ${call.label} was for ${granted}.`;
  return [check(rules.creditReported, reported === granted, problem)];
}

/** A bonus is credited once and ends once. Two of its bets are one only if nothing tells them apart. */
function happeningOf({ event, event_id, grant_id, ts, data }: Webhook): string {
  const bet = [data?.bet_id ?? event_id, ts, data?.wagered_amount_subunit];
  return JSON.stringify([grant_id, event, ...(event === 'bonus.wagered' ? bet : [])]);
}
