import { generalRules } from '../../core/rules/general-rules.js';
import type { Scope } from '../../core/sandbox/scope.js';
import { HookFailure } from './hooks-client.js';

/** Makes a finding of a hook's failure, and ends the scenario. Any other error is thrown on. */
export async function reportHookFailure(scope: Scope, error: unknown): Promise<undefined> {
  if (!(error instanceof HookFailure)) throw error;
  const { advice, silent, absence: kind } = error.unserved ?? {};
  const checks = [{ rule: generalRules.hooksAnswer, problem: error.message, kind, advice }];
  await scope.note({ provider: 'hooks', label: 'a test hook', checks });
  scope.halt(silent ? 'silence' : 'fault', error.message);
  return undefined;
}
