import { parse } from 'lossless-json';
import { InputError } from '../core/errors.js';
import { advance, drain } from '../core/sandbox/run-timers.js';
import { playRestart } from './crashes/play-restart.js';
import { endAt, expectBalances, expectResult, leaveUnreached } from './expectations.js';
import { inject } from './injected-faults.js';
import { lookupIn, MissingValue } from './look-up.js';
import { resumeResting } from './operator-api/call-operator.js';
import { playHttp, playWait } from './operator-api/play-http.js';
import { callHook, type EnrolledPlayer } from './players/enrolled-player.js';
import { replyFieldsOf } from './reply-fields.js';
import { runAction } from './run-action.js';
import { scenarioPlay } from './scenario-play.js';
import { placeOf, type Step, type StepOf } from './scenario/scenario.js';
import { haltOf, playerOf, type Branch, type ScenarioContext } from './scenario-context.js';
import { startingGates } from './starting-gates.js';

/** A step asks for what its provider cannot do. That ends its scenario, and no other. */
export class UnplayableStep extends InputError {}

export async function playSteps(
  context: ScenarioContext,
  branch: Branch,
  steps: Step[],
): Promise<void> {
  for (const [index, step] of steps.entries()) {
    if (haltOf(context)) {
      leaveUnreached(context, steps.slice(index));
      return;
    }
    try {
      const filled = step.late ? { ...step, ...step.late(lookupIn(context, branch)) } : step;
      await playStep(context, branch, filled);
    } catch (error) {
      if (error instanceof MissingValue) {
        await endAt(context, step, error.message);
        continue;
      }
      if (!(error instanceof InputError) || error instanceof UnplayableStep) throw error;
      throw new UnplayableStep(`${placeOf(step.origin)}: ${withStepNames(error.message, branch)}`);
    }
  }
}

async function playStep(context: ScenarioContext, branch: Branch, step: Step): Promise<void> {
  const { scope } = context;
  switch (step.kind) {
    case 'action':
      return playAction(context, branch, step);
    case 'sequence':
      for (let turn = 0; turn < step.times; turn++) await playSteps(context, branch, step.steps);
      return;
    case 'parallel':
      return branch.burstStakes
        ? playTogether(context, branch, step)
        : context.inTurn(() => playTogether(context, branch, step));
    case 'http':
      return playHttp(context, branch, step);
    case 'wait':
      return playWait(context, branch, step);
    case 'advance':
      return advance(scope, step.byMs);
    case 'drain':
      return drain(scope);
    case 'expect':
      return expectBalances(context, step);
    case 'inject':
      return inject(context, step);
    case 'restart':
      return playRestart(context, step, () => playSteps(context, branch, step.during));
    case 'hook':
      return callHook(playerOf(context, step.as), step.hook);
  }
}

async function playAction(
  context: ScenarioContext,
  branch: Branch,
  step: StepOf<'action'>,
): Promise<void> {
  const { params } = step;
  const idOf = (name: unknown) => {
    const id = branch.results.get(String(name))?.id;
    if (id === undefined) {
      throw new InputError(`The step named ${String(name)} made nothing that \`of\` can refer to.`);
    }
    return id;
  };
  const of =
    params.of === undefined
      ? {}
      : { of: Array.isArray(params.of) ? params.of.map(idOf) : idOf(params.of) };
  const { result, exchange } = await runAction(
    step.action,
    { ...params, ...of },
    scenarioPlay(context, branch, step, playerOf(context, step.as)),
  );
  const whole = { ...result, ...replyFieldsOf(exchange, parse) };
  if (step.name !== undefined) branch.results.set(step.name, whole);
  await expectResult(context, step, whole, exchange);
}

/** An action knows an earlier step by its id, and the author by its name. */
function withStepNames(message: string, { results }: Branch): string {
  const names = new Map([...results].map(([name, { id }]) => [id, name]));
  return message.replace(/(?<=`of` names ).+?(?=, which)/, (id) => names.get(id) ?? id);
}

async function playTogether(
  context: ScenarioContext,
  outer: Branch,
  { branches }: StepOf<'parallel'>,
): Promise<void> {
  const { sandbox } = context.scope;
  const urls = context.scenario.providers.map(({ settings }) => settings.of(sandbox).walletUrl);
  const burstStakes = outer.burstStakes ?? new Map<EnrolledPlayer, bigint>();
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
        await playSteps(context, { results, burstStakes, gate: wait }, [step]).finally(gate?.leave);
        return [...results].filter(([name, result]) => result !== outer.results.get(name));
      }),
    );
  });
  for (const ending of endings) {
    if (ending.status === 'rejected') throw ending.reason;
    for (const [name, result] of ending.value) outer.results.set(name, result);
  }
  if (!outer.burstStakes) await resumeResting(context);
}
