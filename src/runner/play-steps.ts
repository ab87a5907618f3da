import { describeGap } from '../core/audit/describe-money.js';
import { InputError, SkipScenario } from '../core/errors.js';
import { addFault } from '../core/faults/standing-faults.js';
import { amountOf } from '../core/money/amount.js';
import { inCash, minus, plus, sameBalances } from '../core/money/balances.js';
import { generalRules } from '../core/rules/general-rules.js';
import { advance, drain } from '../core/sandbox/run-timers.js';
import { findMismatch } from './find-mismatch.js';
import { callHook, type SeatedPlayer } from './players/seated-player.js';
import { scenarioPlay } from './scenario-play.js';
import type { Step } from './scenario/scenario.js';
import { haltOf, playerOf, type Branch, type Stage } from './stage.js';
import { startingGates } from './starting-gates.js';

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

export async function playSteps(stage: Stage, branch: Branch, steps: Step[]): Promise<void> {
  for (const step of steps) {
    if (haltOf(stage)) return;
    await playStep(stage, branch, step);
  }
}

async function playStep(stage: Stage, branch: Branch, step: Step): Promise<void> {
  const { scope } = stage;
  switch (step.kind) {
    case 'action':
      return playAction(stage, branch, step);
    case 'sequence':
      for (let turn = 0; turn < step.times; turn++) await playSteps(stage, branch, step.steps);
      return;
    case 'parallel':
      return branch.burstStakes
        ? playTogether(stage, branch, step)
        : stage.inTurn(() => playTogether(stage, branch, step));
    case 'advance':
      return advance(scope, step.byMs);
    case 'drain':
      return drain(scope);
    case 'expect':
      return expectBalances(stage, step);
    case 'inject':
      await scope.transact((tx) => addFault(tx, step.fault));
      return;
    case 'hook':
      return callHook(playerOf(stage, step.as), step.hook);
  }
}

async function playAction(stage: Stage, branch: Branch, step: StepOf<'action'>): Promise<void> {
  const { params, origin } = step;
  const idOf = (name: unknown) => {
    const id = branch.results.get(String(name))?.id;
    if (id === undefined) {
      throw new InputError(`The step named ${String(name)} made nothing that \`of\` can refer to.`);
    }
    return id;
  };
  let result;
  try {
    const of =
      params.of === undefined
        ? {}
        : { of: Array.isArray(params.of) ? params.of.map(idOf) : idOf(params.of) };
    result = await step.action.run(
      { ...params, ...of },
      scenarioPlay(stage, branch, step, playerOf(stage, step.as)),
    );
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${origin.file}:${origin.line}: ${error.message}`)
      : error;
  }
  if (step.name !== undefined) branch.results.set(step.name, result);
  if (step.expect && onScript(stage)) {
    await noteExpectation(stage, step, findMismatch(step.expect, result));
  }
}

async function playTogether(
  stage: Stage,
  outer: Branch,
  { branches }: StepOf<'parallel'>,
): Promise<void> {
  const { sandbox } = stage.scope;
  const urls = stage.scenario.providers.map(({ settings }) => settings.of(sandbox).walletUrl);
  const burstStakes = outer.burstStakes ?? new Map<SeatedPlayer, bigint>();
  const before = [...outer.results];
  const endings = await sandbox.host.http.withOpenConnections(urls, branches.length, () => {
    const gates = startingGates(branches.length);
    return Promise.allSettled(
      branches.map(async (step, index) => {
        const gate = gates[index];
        const results = new Map(before);
        const wait = async () => {
          await Promise.all([gate?.wait(), outer.gate?.()]);
        };
        await playSteps(stage, { results, burstStakes, gate: wait }, [step]).finally(gate?.leave);
        return [...results].filter(([name, result]) => result !== outer.results.get(name));
      }),
    );
  });
  for (const ending of endings) {
    if (ending.status === 'rejected') throw ending.reason;
    for (const [name, result] of ending.value) outer.results.set(name, result);
  }
}

async function expectBalances(stage: Stage, step: StepOf<'expect'>): Promise<void> {
  const { account, offset } = playerOf(stage, step.as);
  if (!account.read) throw new SkipScenario('It needs the balance: add the test hooks.');
  const held = onScript(stage) ? await account.read(account.balances) : undefined;
  if (!held) return;
  const actual = minus(held, inCash(offset));
  const expected = {
    cash: step.cash === undefined ? actual.cash : amountOf(step.cash),
    bonus: step.bonus === undefined ? actual.bonus : amountOf(step.bonus),
  };
  const problem = sameBalances(expected, actual)
    ? undefined
    : 'The balance is not what the scenario expects.';
  await noteExpectation(
    stage,
    step,
    problem,
    describeGap(plus(expected, inCash(offset)), held, account.currency),
  );
}

/** Once a rule has seen the wallet stray, an expectation would only report the same fault again. */
function onScript({ players, scope }: Stage): boolean {
  return !scope.halted && ![...players.values()].some(({ account }) => account.diverged);
}

function noteExpectation(
  { scope, scenario }: Stage,
  { origin }: Step,
  problem?: string,
  detail?: string,
): Promise<void> {
  const checks = [{ rule: generalRules.expectationMet, problem, detail }];
  return scope.note({ provider: scenario.provider.name, label: 'an expectation', origin, checks });
}
