import { describeGap } from '../core/audit/describe-money.js';
import { SkipScenario } from '../core/errors.js';
import type { Exchange } from '../core/http/exchange.js';
import type { Finding, Origin } from '../core/journal/journal-entry.js';
import { amountOf, formatMoney } from '../core/money/amount.js';
import { inCash, minus, plus } from '../core/money/balances.js';
import type { ActionResult } from '../core/provider/action.js';
import { generalRules } from '../core/rules/general-rules.js';
import type { Check } from '../core/rules/rule.js';
import { compareFields, type Compared } from './assertions/compare-fields.js';
import { placeOf, type Step, type StepOf } from './scenario/scenario.js';
import { isShipped } from './scenario/shipped-files.js';
import { playerOf, type ScenarioContext } from './scenario-context.js';

const LONGEST_QUOTE = 300;

type Expecting = StepOf<'action' | 'http'>;

/** Checks a step's result against its `expect`, and tells of a call that was not sent. */
export async function expectResult(
  context: ScenarioContext,
  step: StepOf<'action'>,
  result: ActionResult,
  exchange: Exchange | undefined,
): Promise<void> {
  const { expect, origin } = step;
  const compared = compareFields(expect ?? {}, { ...result, sent: result.sent ?? true });
  let problem = describeMismatches(context, compared);
  if (result.sent === false && !isShipped(context.scenario)) {
    const unsent = `not sent: ${String(result.reason)} ${adviceOnUnsent(step, result)}`;
    if (expect?.sent === undefined) {
      context.notices.add(`${placeOf(origin)}: ${step.action.name} was ${unsent}`);
      context.unsent = origin;
    }
    if (expect?.outcome === 'refused' && Object.keys(expect).length === 1) {
      problem = 'Expected the wallet to refuse.';
    }
    problem &&= `${problem} The call was ${unsent}`;
  }
  if (problem && result.sent !== false && result.outcome === 'failed' && !exchange?.response) {
    problem += ` No reply came: ${exchange?.failure?.message ?? "the step's fault kept its first try from the wallet"}.`;
  }
  if (expect) await judge(context, step, compared, problem, exchange);
}

/** Unless an `http` step says what status it expects, it has to succeed, or else it ends the scenario. */
export async function expectReply(
  context: ScenarioContext,
  step: StepOf<'http'>,
  result: ActionResult,
  exchange: Exchange,
): Promise<void> {
  const { expect } = step;
  const { request, response, failure } = exchange;
  const mayFail = (expect?.outcome ?? (failure ? undefined : expect?.httpStatus)) !== undefined;
  if (result.outcome !== 'accepted' && !mayFail) {
    const ending = failure
      ? `got no usable reply: ${failure.message}`
      : `was answered with HTTP ${response?.status ?? 0}`;
    const problem = `Expected ${request.method} ${request.url} to succeed, but it ${ending}.`;
    await endAt(context, step, problem, quoteReply(context, exchange));
  } else if (expect) {
    const compared = compareFields(expect, result);
    await judge(context, step, compared, describeMismatches(context, compared), exchange);
  }
}

/** Fails a step without which the rest of the scenario would not test what it says. */
export async function endAt(
  context: ScenarioContext,
  { origin }: Step,
  problem: string,
  detail?: string,
): Promise<void> {
  if (await isChecked(context, problem)) {
    await noteExpectation(context, origin, { problem, detail });
  }
  context.scope.halt('fault', problem);
}

async function judge(
  context: ScenarioContext,
  step: Expecting,
  compared: Compared[],
  problem: string | undefined,
  exchange: Exchange | undefined,
): Promise<void> {
  if (await isChecked(context, problem)) {
    const detail = problem && quoteReply(context, exchange);
    await noteExpectation(context, step.origin, { problem, detail }, summarise(context, compared));
  } else if (problem !== undefined) leaveUnreached(context, [step]);
}

/** What was expected and found, for the journal. */
function summarise(context: ScenarioContext, compared: Compared[]): string {
  const parts = compared.map(
    ({ field, wanted, found }) =>
      `${field} to ${quote(context, wanted)}, found ${quote(context, found)}`,
  );
  return `expected ${parts.join('; ')}`;
}

function describeMismatches(context: ScenarioContext, compared: Compared[]): string | undefined {
  const sentences = compared.flatMap(({ field, wanted, found, holds, others }) => {
    if (holds) return [];
    const sentence = `Expected ${field} to ${quote(context, wanted)}, but it is ${quote(context, found) || 'empty'}.`;
    return others?.length ? `${sentence} The fields there are: ${others.join(', ')}.` : sentence;
  });
  return sentences.join(' ') || undefined;
}

function quoteReply(context: ScenarioContext, exchange: Exchange | undefined): string | undefined {
  const response = exchange?.response;
  return (
    response && `the reply was HTTP ${response.status} ${quote(context, response.body)}`.trimEnd()
  );
}

/** Secrets are masked first, as a cut could leave half of one. */
function quote({ scope }: ScenarioContext, text: string): string {
  const masked = scope.sandbox.redactor.text(text);
  return masked.length > LONGEST_QUOTE ? `${masked.slice(0, LONGEST_QUOTE)}…` : masked;
}

function adviceOnUnsent({ params }: StepOf<'action'>, { outcome }: ActionResult): string {
  const force = params.force === false && outcome === 'refused';
  return `If that is meant, add \`expect: { sent: false }\`.${force ? ' `force: true` sends a call in any state.' : ''}`;
}

export async function expectBalances(
  context: ScenarioContext,
  step: StepOf<'expect'>,
): Promise<void> {
  const { account, offset } = playerOf(context, step.as);
  if (!account.read) throw new SkipScenario('It needs the balance: add the test hooks.');
  const held = isExcused(context) ? undefined : await account.read(account.balances);
  if (!held) {
    leaveUnreached(context, [step]);
    return;
  }
  const actual = minus(held, inCash(offset));
  const expected = {
    cash: step.cash === undefined ? actual.cash : amountOf(step.cash),
    bonus: step.bonus === undefined ? actual.bonus : amountOf(step.bonus),
  };
  const hint = context.unsent ? ` The step at ${placeOf(context.unsent)} was not sent.` : '';
  const figures = (['cash', 'bonus'] as const)
    .filter((kind) => step[kind] !== undefined)
    .map((kind) => ({
      field: kind,
      wanted: `be ${formatMoney(expected[kind], account.currency)}`,
      found: formatMoney(actual[kind], account.currency),
      holds: expected[kind] === actual[kind],
    }));
  const problem = describeMismatches(context, figures)?.concat(hint);
  const detail = describeGap(plus(expected, inCash(offset)), held, account.currency);
  if (await isChecked(context, problem)) {
    await noteExpectation(context, step.origin, { problem, detail }, summarise(context, figures));
  }
}

/** Remembers the first expectation among steps that a halt has cut off. */
export function leaveUnreached(context: ScenarioContext, steps: Step[]): void {
  for (const step of steps) {
    if (!context.scope.halted || context.unreached) return;
    if (step.kind === 'sequence') leaveUnreached(context, step.steps);
    else if (step.kind === 'parallel') leaveUnreached(context, step.branches);
    else if (step.kind === 'expect' || ('expect' in step && step.expect)) {
      context.unreached = step.origin;
    }
  }
}

/** Fails a user's scenario that a mere warning has ended before one of its expectations. */
export async function failUnreached(context: ScenarioContext): Promise<void> {
  const { scope, scenario, unreached } = context;
  if (!unreached || scope.halted?.cause === 'skip' || isShipped(scenario)) return;
  const findings = await findingsOf(context);
  if (findings.length === 0 || findings.some(isMust)) return;
  const problem = 'This expectation could not be checked, as a broken rule ended the scenario.';
  await noteExpectation(context, unreached, { problem });
}

/** A shipped scenario must not turn a wallet's straying, which may be only a warning, into a failure. */
function isExcused(context: ScenarioContext): boolean {
  return context.scope.halted !== undefined || (hasStrayed(context) && isShipped(context.scenario));
}

/** Where a rule has failed the scenario for the straying, a mismatch would only report that again. */
async function isChecked(context: ScenarioContext, problem: string | undefined): Promise<boolean> {
  if (isExcused(context)) return false;
  if (problem === undefined || !hasStrayed(context)) return true;
  context.failed ||= (await findingsOf(context)).some(isMust);
  return !context.failed;
}

function hasStrayed({ players }: ScenarioContext): boolean {
  return [...players.values()].some(({ account }) => account.diverged);
}

async function findingsOf({ scope }: ScenarioContext): Promise<Finding[]> {
  const journal = await scope.transact((tx) => tx.journal.read());
  return journal.flatMap(({ findings }) => findings);
}

const isMust = ({ level }: Finding) => level === 'must';

function noteExpectation(
  { scope, scenario }: ScenarioContext,
  origin: Origin,
  failure: Pick<Check, 'problem' | 'detail'>,
  label = 'an expectation',
): Promise<void> {
  const checks = [{ rule: generalRules.expectationMet, ...failure }];
  return scope.note({ provider: scenario.provider.name, label, origin, checks });
}
