import { isObject } from '../../src/core/index.js';
import { statusAfter } from './life-cycle.js';
import { amountsIn, asId, asWord, snakeCased, type Fields } from './loose-json.js';
import type { ApiSchemas } from './specs.js';
import type { WebhookName } from './state.js';

/** What a webhook means, as far as that can be made out. */
export interface WebhookMeaning {
  event?: WebhookName;
  eventId?: string;
  ts?: string;
  grantId?: string;
  bonusId?: string;
  /** Its `data`, with the keys spelt rightly and the values as they came. */
  fields: Fields;
  data: ApiSchemas['BonusEventData'];
}

const LONGEST_TEXT = 255;
const names = Object.keys(statusAfter) as WebhookName[];

function asText(value: unknown): string | undefined {
  return asId(value)?.slice(0, LONGEST_TEXT);
}

export function understandWebhook(json: unknown): WebhookMeaning {
  const top = isObject(json) ? snakeCased(json) : {};
  const fields = isObject(top.data) ? top.data : top;
  const step = asWord(top.event ?? top.type ?? top.event_type).replace(/^bonus[._-]?/, '');
  return {
    event: names.find((name) => name === `bonus.${step}`),
    eventId: asText(top.event_id),
    ts: asText(top.ts),
    grantId: asText(top.grant_id ?? fields.grant_id),
    bonusId: asText(top.platform_bonus_id ?? fields.platform_bonus_id),
    fields,
    data: {
      ...amountsIn(fields),
      currency: asText(fields.currency),
      bet_id: asText(fields.bet_id),
    },
  };
}
