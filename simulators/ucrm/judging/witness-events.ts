import { isObject, type Check, type Transaction, type Violation } from '../../../src/core/index.js';
import { learnedIn } from '../learned.js';
import { hasCamelCase, hasDecimals } from '../loose-json.js';
import { rules } from '../rules.js';
import { blame, CAMEL_CASE, WRONG_UNIT } from './causes.js';

export const EVENTS_TOPIC = 'events';

/** Once events about money have been refused, none is waited for at length, or missed. */
export function witnessRefusedEvent({ sandbox, scopeId }: Transaction, event?: unknown): void {
  const name = isObject(event) ? event.event : undefined;
  if (typeof name === 'string' && !/bet|deposit/i.test(name)) return;
  const learned = learnedIn(sandbox.scope(scopeId));
  learned.eventsRefused = true;
  learned.missed.add(EVENTS_TOPIC);
}

/** Notes that these players' events have come again, under their first Idempotency-Key. */
export async function witnessReplay(tx: Transaction, playerIds: string[]): Promise<void> {
  for (const playerId of playerIds) {
    const { scopeId } = await tx.forPlayer(playerId);
    learnedIn(tx.sandbox.scope(scopeId)).replayedIn.add(scopeId);
  }
}

/** Names what is wrong with an event, or a batch, that its schema refuses. */
export function blameInvalidEvent(event: unknown, { field }: Violation, problem: string): Check {
  const fields = isObject(event) ? event : {};
  const properties = isObject(fields.properties) ? fields.properties : {};
  const name = field.split('.').at(-1) ?? '';
  if (/(amount|payout)$/.test(name) && properties[name] !== undefined) {
    if (hasDecimals(properties[name])) return blame(rules.eventValid, problem, WRONG_UNIT);
    const advice = 'Send amounts as integers in the smallest unit.';
    return blame(rules.eventValid, problem, { kind: 'amount', advice });
  }
  const isMisspelt = hasCamelCase(fields) || hasCamelCase(properties);
  return blame(rules.eventValid, problem, isMisspelt ? CAMEL_CASE : {});
}
