import {
  parseJsonFields,
  REFUSABLE,
  unclearIn,
  type Editing,
  type Fields,
  type Irregularity,
} from '../../src/core/index.js';
import type { UcrmCall, UcrmReply } from './call.js';
import { operations } from './encode-call.js';
import { rules } from './rules.js';
import { walletSpec } from './specs.js';

const AMOUNT = 'template.amount_subunit';
// A wallet has no ground to refuse another value of these, or else has a rule of its own for it.
const FREE = /^(grant_id|player_external_id|template\.currency|granted_by\.\w+|reason)$/;
// The wallet needs none of these in order to apply a call.
const DISPENSABLE = /^(tenant_id|granted_by|reason)\b/;

export const editing: Editing<UcrmCall, UcrmReply> = {
  fieldsOf: (call) => (call.action === 'status' ? {} : call.body),
  parse: parseJsonFields,
  playerField: 'player_external_id',
  essentialFields: ['grant_id', 'player_external_id', AMOUNT, 'template.currency'],
  headersOf: () => ({
    credential: 'X-UCRM-Signature',
    timestamp: 'X-UCRM-Timestamp',
    others: ['Authorization'],
  }),
  reread(call, { replaced, missing }, sent) {
    if (call.action === 'status') return { call, found: [] };
    const changed = [...replaced.keys(), ...missing];
    const target = changed.find((field) => field === 'grant_id' || field === 'platform_bonus_id');
    if (call.action === 'cancel' && target !== undefined) {
      return { call, found: [unclearIn(target)] };
    }
    const violation = walletSpec.checkBody(operations[call.action], sent);
    if (violation?.field === AMOUNT && replaced.has(AMOUNT) && changed.length === 1) {
      return { call: { ...call, rawAmount: JSON.stringify(replaced.get(AMOUNT)) }, found: [] };
    }
    if (violation) {
      const vital = changed.find((field) => !DISPENSABLE.test(field));
      return { call, found: [vital === undefined ? REFUSABLE : unclearIn(vital)] };
    }
    const isOdd =
      [...replaced.keys()].some((field) => !FREE.test(field)) ||
      missing.some((field) => field.startsWith('template.config'));
    const found: Irregularity[] = isOdd ? [REFUSABLE] : [];
    return { call: { ...call, body: ownPartOf(sent, call.body) } as UcrmCall, found };
  },
  decisionOf: ({ outcome }) => (outcome === 'failed' ? 'unknown' : outcome),
  refusalRule: rules.refusalMovesNothing,
};

function ownPartOf(sent: Fields, own: Fields): Fields {
  return Object.fromEntries(Object.keys(own).map((name) => [name, sent[name]]));
}
