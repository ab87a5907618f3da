import { describeGap } from '../core/audit/describe-money.js';
import { SkipScenario } from '../core/errors.js';
import type { Finding, Origin } from '../core/journal/journal-entry.js';
import { amountOf } from '../core/money/amount.js';
import { inCash, minus, plus, sameBalances } from '../core/money/balances.js';
import type { ActionResult } from '../core/provider/action.js';
import { generalRules } from '../core/rules/general-rules.js';
import { findMismatch } from './find-mismatch.js';
import { placeOf, type Step, type StepOf } from './scenario/scenario.js';
import { isShipped } from './scenario/shipped-files.js';
import { playerOf, type Stage } from './stage.js';

/** Checks a step's result against its `expect`, and tells of a call that was not sent. */
export async function expectResult(
  stage: Stage,
  step: StepOf<'action'>,
  result: ActionResult,
): Promise<void> {
  const { expect, origin } = step;
  let problem = expect && findMismatch(expect, { ...result, sent: result.sent ?? true });
  if (result.sent === false && !isShipped(stage.scenario)) {
    const unsent = `not sent: ${String(result.reason)} ${adviceOnUnsent(step, result)}`;
    if (expect?.sent === undefined) {
      stage.notices.add(`${placeOf(origin)}: ${step.action.name} was ${unsent}`);
      stage.unsent = origin;
    }
    if (expect?.outcome === 'refused' && Object.keys(expect).length === 1) {
      problem = 'Expected the wallet to refuse.';
    }
    problem &&= `${problem} The call was ${unsent}`;
  }
  if (!expect) return;
  if (await isChecked(stage, problem)) await noteExpectation(stage, origin, problem);
  else if (problem !== undefined) leaveUnreached(stage, [step]);
}

function adviceOnUnsent({ params }: StepOf<'action'>, { outcome }: ActionResult): string {
  const force = params.force === false && outcome === 'refused';
  return `If that is meant, add \`expect: { sent: false }\`.${force ? ' `force: true` sends a call in any state.' : ''}`;
}

export async function expectBalances(stage: Stage, step: StepOf<'expect'>): Promise<void> {
  const { account, offset } = playerOf(stage, step.as);
  if (!account.read) throw new SkipScenario('It needs the balance: add the test hooks.');
  const held = isExcused(stage) ? undefined : await account.read(account.balances);
  if (!held) {
    leaveUnreached(stage, [step]);
    return;
  }
  const actual = minus(held, inCash(offset));
  const expected = {
    cash: step.cash === undefined ? actual.cash : amountOf(step.cash),
    bonus: step.bonus === undefined ? actual.bonus : amountOf(step.bonus),
  };
  const hint = stage.unsent ? ` The step at ${placeOf(stage.unsent)} was not sent.` : '';
  const problem = sameBalances(expected, actual)
    ? undefined
    : `The balance is not what the scenario expects.${hint}`;
  const detail = describeGap(plus(expected, inCash(offset)), held, account.currency);
  if (await isChecked(stage, problem)) await noteExpectation(stage, step.origin, problem, detail);
}

/** Remembers the first expectation among steps that a halt has cut off. */
export function leaveUnreached(stage: Stage, steps: Step[]): void {
  for (const step of steps) {
    if (!stage.scope.halted || stage.unreached) return;
    if (step.kind === 'sequence') leaveUnreached(stage, step.steps);
    else if (step.kind === 'parallel') leaveUnreached(stage, step.branches);
    else if (step.kind === 'expect' || (step.kind === 'action' && step.expect)) {
      stage.unreached = step.origin;
    }
  }
}

/** Fails a user's scenario that a mere warning has ended before one of its expectations. */
export async function failUnreached(stage: Stage): Promise<void> {
  const { scope, scenario, unreached } = stage;
  if (!unreached || scope.halted?.cause === 'skip' || isShipped(scenario)) return;
  const findings = await findingsOf(stage);
  if (findings.length === 0 || findings.some(isMust)) return;
  const problem = 'This expectation could not be checked, as a broken rule ended the scenario.';
  await noteExpectation(stage, unreached, problem);
}

/** A shipped scenario must not turn a wallet's straying, which may be only a warning, into a failure. */
function isExcused(stage: Stage): boolean {
  return stage.scope.halted !== undefined || (hasStrayed(stage) && isShipped(stage.scenario));
}

/** Where a rule has failed the scenario for the straying, a mismatch would only report that again. */
async function isChecked(stage: Stage, problem: string | undefined): Promise<boolean> {
  if (isExcused(stage)) return false;
  if (problem === undefined || !hasStrayed(stage)) return true;
  stage.failed ||= (await findingsOf(stage)).some(isMust);
  return !stage.failed;
}

function hasStrayed({ players }: Stage): boolean {
  return [...players.values()].some(({ account }) => account.diverged);
}

async function findingsOf({ scope }: Stage): Promise<Finding[]> {
  const journal = await scope.transact((tx) => tx.journal.read());
  return journal.flatMap(({ findings }) => findings);
}

const isMust = ({ level }: Finding) => level === 'must';

function noteExpectation(
  { scope, scenario }: Stage,
  origin: Origin,
  problem?: string,
  detail?: string,
): Promise<void> {
  const checks = [{ rule: generalRules.expectationMet, problem, detail }];
  return scope.note({ provider: scenario.provider.name, label: 'an expectation', origin, checks });
}
