import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { htmlReport } from '../../report/html-report.js';
import { jsonReport } from '../../report/json-report.js';
import { junitReport } from '../../report/junit-report.js';
import { PLAIN_COMMAND, replayCommand } from '../../report/replay-command.js';
import type { ScenarioResult } from '../../runner/scenario-result.js';
import { HttpError } from '../http-error.js';
import { reportOfRun } from '../runs/report-of-run.js';
import { changeRun, findRun, isPlaying, listRuns, type Run } from '../runs/run-store.js';
import { shippedFor } from '../runs/scenarios-of.js';
import { startRun } from '../runs/start-run.js';
import { attachment } from './attachment.js';
import type { Handlers, Schemas } from './control-call.js';
import { lastEventId, streamEvents } from './event-stream.js';
import { readPage, type Paging } from './read-page.js';

export const runHandlers: Handlers<
  | 'listScenarios'
  | 'listRuns'
  | 'startRun'
  | 'getRun'
  | 'stopRun'
  | 'listResults'
  | 'streamRun'
  | 'getReport'
> = {
  listScenarios: ({ sandbox }) => ({
    items: shippedFor(sandbox).map(({ id, title, provider, tags }) => ({
      id,
      title,
      tags,
      provider: provider.name,
    })),
  }),

  listRuns: async ({ sandbox }) => ({ items: await listRuns(sandbox) }),

  startRun: ({ service, sandbox, body }) => startRun(service, sandbox, body),

  getRun: ({ sandbox, params }) => runOf(sandbox, params.id),

  async stopRun({ sandbox, params: { id } }) {
    await changeRun(sandbox, (await runOf(sandbox, id)).id, () => ({ state: 'stopping' }));
    return runOf(sandbox, id);
  },

  listResults: async ({ sandbox, params, query }) =>
    readResults(sandbox, (await runOf(sandbox, params.id)).id, query),

  async getReport({ sandbox, params, query: { format = 'html' } }) {
    const run = await runOf(sandbox, params.id);
    if (isPlaying(run)) throw new HttpError(409, 'The run has not ended. Wait for it, or stop it.');
    const results: unknown[] = [];
    for (let after = 0, more = true; more;) {
      const page = await readResults(sandbox, run.id, { after });
      results.push(...page.items.map(({ cursor, ...result }) => result));
      after = page.items.at(-1)?.cursor ?? after;
      more = page.more;
    }
    // They were stored as the runner gave them.
    const report = reportOfRun(run, results as ScenarioResult[]);
    const replay = replayCommand(['--seed', String(run.seed)], PLAIN_COMMAND);
    const write = { html: htmlReport, json: jsonReport, junit: junitReport }[format];
    const text = write(report, replay, sandbox.host.providers);
    return attachment(`wagersim-report.${format === 'junit' ? 'xml' : format}`, text);
  },

  async streamRun(call) {
    const { sandbox, params, query } = call;
    const { id } = await runOf(sandbox, params.id);
    let after = lastEventId(call) ?? query.after ?? 0;
    let told = '';
    return streamEvents(call, after, async (emit) => {
      // Read first: once it has ended, no result is still to come.
      const run = await runOf(sandbox, id);
      const { items, more } = await readResults(sandbox, id, { after, limit: 20 });
      for (const result of items) emit('result', result, (after = result.cursor));
      if (more) return 'more';
      const text = JSON.stringify(run);
      if (text !== told) emit(isPlaying(run) ? 'run' : 'end', run);
      told = text;
      return isPlaying(run) ? 'idle' : 'end';
    });
  },
};

async function runOf(sandbox: Sandbox, id: string): Promise<Run> {
  const run = await findRun(sandbox, id);
  if (run) return run;
  throw new HttpError(404, `There is no run ${id}. The retention may have dropped it.`);
}

async function readResults(sandbox: Sandbox, runId: string, paging: Paging) {
  const { rows, more } = await readPage<{ seq: number; body: string }>(
    sandbox.database,
    'SELECT seq, body FROM run_results',
    { 'sandbox = ?': sandbox.id, 'run_id = ?': runId },
    paging,
  );
  const items = rows.map(({ seq, body }) => ({
    ...(JSON.parse(body) as Schemas['ScenarioResult']),
    cursor: seq,
  }));
  return { items, more };
}
