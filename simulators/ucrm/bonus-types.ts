import type { Scope } from '../../src/core/index.js';
import type { GrantCall, UcrmReply } from './call.js';
import { learnedIn } from './learned.js';
import { moneyTypes, settings } from './settings.js';

/** The types for a step that names none, in the order in which they are tried. */
export function typesToTry(scope: Scope) {
  const known = learnedIn(scope).bonusType;
  const { bonusType } = settings.of(scope.sandbox);
  if (known !== undefined || scope === scope.sandbox.root) return [known ?? bonusType];
  return [...new Set([bonusType, ...moneyTypes])];
}

export function learnOfType(scope: Scope, { body, typeIsFree }: GrantCall, reply: UcrmReply): void {
  if (!typeIsFree) return;
  const learned = learnedIn(scope);
  if (reply.outcome === 'accepted') learned.bonusType ??= body.template.type;
  if (reply.code === 'TEMPLATE_NOT_SUPPORTED') learned.unsupported.add(body.grant_id);
}
