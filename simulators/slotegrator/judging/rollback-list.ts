import { capitalise, check, type Check } from '../../../src/core/index.js';
import type { CasinoCall } from '../../casino/call.js';
import type { Trait } from '../../casino/judging/trait.js';
import type { Case } from '../../casino/judging/case.js';
import { rules } from '../rules.js';

// The lowest limit that a common form parser has.
const LONGEST_ALWAYS_PARSED = 20;

export function listEchoed({ call, reply: { unechoed } }: Case<CasinoCall>): Check[] {
  if (call.action !== 'rollback' || !call.listed || unechoed === undefined) return [];
  const problem = `${capitalise(call.label)} was answered without ${unechoed} of its ${call.listed.length} ids in rollback_transactions.`;
  return [check(rules.rollbackListEchoed, unechoed === 0, problem)];
}

export function longList({ call }: Case<CasinoCall>): Trait | undefined {
  const length = call.action === 'rollback' ? (call.listed?.length ?? 0) : 0;
  if (length <= LONGEST_ALWAYS_PARSED) return undefined;
  return { text: `with ${length} entries`, rule: rules.wholeListRead, controlledBy: 'action' };
}
