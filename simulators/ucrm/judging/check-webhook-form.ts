import { isObject, type Check, type Violation } from '../../../src/core/index.js';
import { amountsWithDecimals, hasCamelCase } from '../loose-json.js';
import { rules } from '../rules.js';
import type { ApiSchemas } from '../specs.js';
import type { WebhookName } from '../state.js';
import type { WebhookMeaning } from '../understand-webhook.js';
import { blame, CAMEL_CASE, WRONG_UNIT, type Cause } from './causes.js';

const DOCUMENTED: Record<WebhookName, (keyof ApiSchemas['BonusEventData'])[]> = {
  'bonus.credited': ['credited_amount_subunit', 'currency'],
  'bonus.wagered': ['wagered_amount_subunit', 'weighted_progress_subunit', 'bet_id'],
  // One of UCRM's two examples has no total_won_from_bonus_subunit.
  'bonus.completed': ['completed_at', 'total_wagered_subunit'],
  'bonus.expired': [],
  'bonus.cancelled': ['reason'],
  'bonus.forfeited': ['reason'],
};

export const WRONG_GRANT_ID: Cause = {
  kind: 'grant_id',
  title: 'Webhooks do not name their grant',
  advice: 'Store the grant_id with the bonus, and send it back as it came.',
};

/** Names what is wrong with a webhook that its schema refuses. */
export function blameInvalid(
  json: unknown,
  { fields }: WebhookMeaning,
  violation: Violation,
): Check {
  const problem = `The webhook is invalid: ${violation.message}.`;
  const field = violation.field.split('.').at(-1) ?? '';
  if (amountsWithDecimals(fields).includes(field)) {
    return blame(rules.webhookValid, problem, WRONG_UNIT);
  }
  if (isObject(json) && hasCamelCase(json)) return blame(rules.webhookValid, problem, CAMEL_CASE);
  if (field === 'grant_id') return blame(rules.webhookValid, problem, WRONG_GRANT_ID);
  return blame(rules.webhookValid, problem, {
    kind: /_subunit$|^total/.test(field) ? 'amount' : field || undefined,
  });
}

/** For a webhook that its schema takes, though UCRM would find fields of it absent. */
export function checkComplete({ event, data = {} }: ApiSchemas['BonusEvent']): Check {
  const given = { total_wagered_subunit: data.total_wagered, ...data };
  const absent = DOCUMENTED[event].filter((name) => given[name] === undefined);
  if (absent.length === 0) return { rule: rules.webhookComplete };
  const problem = `${event} came without ${absent.map((name) => `data.${name}`).join(', ')}.`;
  return blame(rules.webhookComplete, problem, hasCamelCase(data) ? CAMEL_CASE : {});
}
