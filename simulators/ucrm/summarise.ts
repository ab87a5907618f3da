import type { CallSummary } from '../../src/core/index.js';
import type { UcrmCall } from './call.js';
import { inMajorUnits } from './subunits.js';

export function summarise(call: UcrmCall): CallSummary {
  const summary = { operation: call.action, label: call.label, player: call.player };
  if (call.action === 'status') return { ...summary, ids: [call.grantId ?? call.bonusId] };
  if (call.action === 'cancel') return { ...summary, ids: [call.body.grant_id] };
  const { grant_id: id, template } = call.body;
  const amount = call.rawAmount ?? inMajorUnits(template.amount_subunit, call.player.currency);
  return { ...summary, amount, ids: [id] };
}
