import { randomUUID } from 'node:crypto';
import { InputError } from '../../core/errors.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { provenanceOf } from '../../runner/provenance.js';
import { runSuite } from '../../runner/run-suite.js';
import { summarise, type ScenarioResult } from '../../runner/scenario-result.js';
import type { Scenario } from '../../runner/scenario/scenario.js';
import { describeFailure } from '../describe-failure.js';
import { HttpError } from '../http-error.js';
import type { ServiceContext } from '../route.js';
import {
  addResult,
  changeRun,
  countPlaying,
  findRun,
  insertRun,
  reviseResults,
  type Run,
} from './run-store.js';
import { scenariosOf, type NewRun } from './scenarios-of.js';

const MOST_PLAYING = 8;
// Any replica may be the one that is asked to stop it.
const LOOK_FOR_STOP_MS = 100;

/** Stores a run, and plays it in the background. */
export async function startRun(
  service: ServiceContext,
  sandbox: Sandbox,
  wanted: NewRun,
): Promise<Run> {
  const { stopping, playing, retention, log } = service;
  if (stopping.aborted) throw new HttpError(503, 'The service is shutting down.');
  const scenarios = scenariosOf(sandbox, wanted);
  const run: Run = {
    id: randomUUID(),
    ...provenanceOf({ sandbox }, wanted.providers),
    state: 'playing',
    scenarios: scenarios.map(({ id }) => id),
    summary: summarise([]),
    seed: wanted.seed ?? 1,
    startedAt: new Date().toISOString(),
  };
  // Two runs as the same existing players would each find the other's money.
  const most = sandbox.settings.hooks && wanted.waitForLaunchMs === undefined ? MOST_PLAYING : 1;

  const stored = sandbox.root.transact(async (tx) => {
    if ((await countPlaying(tx.sql, sandbox.id)) < most) return insertRun(tx, run, retention.runs);
    throw new HttpError(409, 'The sandbox is playing all the runs that it can. Wait, or stop one.');
  });
  const ended = stored
    .then(
      () => play(service, sandbox, run, scenarios, wanted),
      () => undefined,
    )
    .catch((error: unknown) => log('error', 'The end of a run was not stored.', { err: error }))
    .finally(() => playing.delete(run.id));
  playing.set(run.id, ended);
  if ((await stored) > 0) {
    log('info', 'The retention dropped something.', { sandbox: sandbox.name, what: 'runs' });
  }
  return run;
}

async function play(
  { stopping, log }: ServiceContext,
  sandbox: Sandbox,
  { id, seed, startedAt }: Run,
  scenarios: Scenario[],
  { strict, jobs, waitForLaunchMs }: NewRun,
): Promise<void> {
  const stopped = new AbortController();
  const { signal } = stopped;
  const lookout = setInterval(() => {
    if (stopping.aborted) stopped.abort();
    findRun(sandbox, id).then(
      (run) => {
        if (run?.state !== 'playing') stopped.abort();
      },
      // The scenarios meet the same error, and end the run with it.
      () => undefined,
    );
  }, LOOK_FOR_STOP_MS);

  const writes: Promise<unknown>[] = [];
  const store = (write: Promise<unknown>) => {
    writes.push(write);
    write.catch(() => stopped.abort());
  };
  const results = new Map<string, ScenarioResult>();
  let ending: Partial<Run>;
  try {
    const report = await runSuite(sandbox, scenarios, {
      seed,
      strict,
      jobs,
      signal,
      runId: id,
      onResult(result) {
        results.set(result.id, result);
        store(addResult(sandbox, id, result));
      },
      waitForLaunch:
        waitForLaunchMs === undefined
          ? undefined
          : {
              signal,
              timeoutMs: waitForLaunchMs,
              sinceMs: Date.parse(startedAt),
              onWaiting: ({ title }) =>
                store(changeRun(sandbox, id, () => ({ waitingFor: title }))),
            },
    });
    await Promise.all(writes);
    await reviseResults(sandbox, id, results, report.scenarios);
    const { durationMs, interrupted, walletStopped, notices, problems, error } = report;
    const state = error === undefined ? 'finished' : 'failed';
    ending = { state, durationMs, interrupted, walletStopped, notices, problems, error };
  } catch (error) {
    const { message } = error instanceof InputError ? error : describeFailure(error, log);
    ending = { state: 'failed', error: sandbox.redactor.text(message) };
  } finally {
    clearInterval(lookout);
  }
  await changeRun(sandbox, id, () => ending);
  log('info', 'A run ended.', { sandbox: sandbox.name, run: id, state: ending.state });
}
