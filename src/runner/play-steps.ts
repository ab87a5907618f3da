import { parse } from 'lossless-json';
import { InputError } from '../core/errors.js';
import { advance, drain } from '../core/sandbox/run-timers.js';
import { playRestart } from './crashes/play-restart.js';
import { endAt, expectBalances, expectResult, leaveUnreached } from './expectations.js';
import { inject } from './injected-faults.js';
import { lookupIn, MissingValue } from './look-up.js';
import { resumeResting } from './operator-api/call-operator.js';
import { playHttp, playWait } from './operator-api/play-http.js';
import { callHook, type SeatedPlayer } from './players/seated-player.js';
import { replyFieldsOf } from './reply-fields.js';
import { runAction } from './run-action.js';
import { scenarioPlay } from './scenario-play.js';
import { placeOf, type Step, type StepOf } from './scenario/scenario.js';
import { haltOf, playerOf, type Branch, type Stage } from './stage.js';
import { startingGates } from './starting-gates.js';

/** A step asks for what its provider cannot do. That ends its scenario, and no other. */
export class UnplayableStep extends InputError {}

export async function playSteps(stage: Stage, branch: Branch, steps: Step[]): Promise<void> {
  for (const [index, step] of steps.entries()) {
    if (haltOf(stage)) {
      leaveUnreached(stage, steps.slice(index));
      return;
    }
    try {
      const filled = step.late ? { ...step, ...step.late(lookupIn(stage, branch)) } : step;
      await playStep(stage, branch, filled);
    } catch (error) {
      if (error instanceof MissingValue) {
        await endAt(stage, step, error.message);
        continue;
      }
      if (!(error instanceof InputError) || error instanceof UnplayableStep) throw error;
      throw new UnplayableStep(`${placeOf(step.origin)}: ${withStepNames(error.message, branch)}`);
    }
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
    case 'http':
      return playHttp(stage, branch, step);
    case 'wait':
      return playWait(stage, branch, step);
    case 'advance':
      return advance(scope, step.byMs);
    case 'drain':
      return drain(scope);
    case 'expect':
      return expectBalances(stage, step);
    case 'inject':
      return inject(stage, step);
    case 'restart':
      return playRestart(stage, step, () => playSteps(stage, branch, step.during));
    case 'hook':
      return callHook(playerOf(stage, step.as), step.hook);
  }
}

async function playAction(stage: Stage, branch: Branch, step: StepOf<'action'>): Promise<void> {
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
    scenarioPlay(stage, branch, step, playerOf(stage, step.as)),
  );
  const whole = { ...result, ...replyFieldsOf(exchange, parse) };
  if (step.name !== undefined) branch.results.set(step.name, whole);
  await expectResult(stage, step, whole, exchange);
}

/** An action knows an earlier step by its id, and the author by its name. */
function withStepNames(message: string, { results }: Branch): string {
  const names = new Map([...results].map(([name, { id }]) => [id, name]));
  return message.replace(/(?<=`of` names ).+?(?=, which)/, (id) => names.get(id) ?? id);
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
  if (!outer.burstStakes) await resumeResting(stage);
}
