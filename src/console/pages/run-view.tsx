import { useEffect, useState } from 'preact/hooks';
import { control, send, type Schemas } from '../api/control.js';
import { follow } from '../api/follow.js';
import { download } from '../download.js';
import { countOf, dateTimeOf, wordsOf } from '../format.js';
import { Status } from '../parts/badge.js';
import { Card } from '../parts/card.js';
import { Finding } from '../parts/finding.js';
import { ProblemList } from '../parts/problem-list.js';
import { Empty, Problem, Waiting } from '../parts/states.js';
import { TaskButton } from '../parts/task-button.js';
import { EntryList } from '../timeline/entry-list.js';
import { Feed } from '../timeline/feed.js';
import type { Entry } from '../timeline/entry.js';
import { useWorkspace } from '../workspace.js';

const WORST_FIRST = ['failed', 'warned', 'passed', 'skipped'] as const;
const MOST_CALLS_SHOWN = 200;
const REPORTS = [
  ['HTML report', 'html', 'html'],
  ['JSON', 'json', 'json'],
  ['JUnit', 'junit', 'xml'],
] as const;

export function verdictOf({ state, summary, interrupted }: Schemas['Run']): string {
  if (state !== 'finished') return state;
  return interrupted ? 'stopped' : (WORST_FIRST.find((status) => summary[status] > 0) ?? state);
}

function useRun(id: string) {
  const path = { ...useWorkspace().path, id };
  const [run, setRun] = useState<Schemas['Run']>();
  const [results, setResults] = useState<Schemas['ScenarioResult'][]>([]);
  const [problem, setProblem] = useState<string>();
  const [readings, setReadings] = useState(1);
  useEffect(() => {
    let after: number | undefined;
    let wasPlaying = false;
    return follow({
      connect: (signal) =>
        send('get', '/_sim/sandboxes/{sandbox}/runs/{id}/stream', {
          path,
          query: { after },
          signal,
        }),
      onEvent(event, data) {
        if (event === 'run' || event === 'end') setRun(data as Schemas['Run']);
        wasPlaying ||= event === 'run';
        // A run's end revises the results that a problem was in the way of.
        if (event === 'end' && wasPlaying) setReadings(2);
        if (event !== 'result') return;
        const result = data as Schemas['ScenarioResult'];
        after = result.cursor;
        setResults((earlier) => [
          ...earlier.filter(({ cursor }) => cursor !== result.cursor),
          result,
        ]);
      },
      onState: setProblem,
    });
  }, [id, readings]);
  const stop = () => control('post', '/_sim/sandboxes/{sandbox}/runs/{id}/stop', { path });
  return { run, results, problem, stop };
}

export function RunView({ id }: { id: string }) {
  const { href, query, path } = useWorkspace();
  const { run, results, problem, stop } = useRun(id);
  if (!run) return problem === undefined ? <Waiting /> : <Problem text={problem} />;
  const { state, summary, scenarios, notices = [], problems = [] } = run;
  const isOver = state === 'finished' || state === 'failed';
  const sorted = WORST_FIRST.flatMap((status) => results.filter((one) => one.status === status));
  const saveReport = async (format: string, extension: string) => {
    const request = { path: { ...path, id }, query: { format } };
    const response = await send('get', '/_sim/sandboxes/{sandbox}/runs/{id}/report', request);
    download(`wagersim-report.${extension}`, await response.blob());
  };

  return (
    <>
      <Problem text={problem} />
      <Card
        title={`Run of ${countOf(scenarios.length, 'scenario')}`}
        tools={
          <>
            <span role="status">
              <Status is={verdictOf(run)} />
            </span>
            {state === 'playing' && <TaskButton work={stop}>Stop</TaskButton>}
            {isOver &&
              REPORTS.map(([title, format, extension]) => (
                <TaskButton key={format} work={() => saveReport(format, extension)}>
                  ↓ {title}
                </TaskButton>
              ))}
            <a class="button small" href={href('timeline', { runId: id })}>
              Its calls
            </a>
            <a class="button small" href={href('scenarios', { ...query, run: undefined })}>
              All scenarios
            </a>
          </>
        }
      >
        <dl class="tiles">
          {WORST_FIRST.map((status) => (
            <div key={status} class={summary[status] > 0 ? status : undefined}>
              <dt>{wordsOf(status)}</dt>
              <dd class="figure">{summary[status]}</dd>
            </div>
          ))}
        </dl>
        <progress aria-label="Scenarios played" max={scenarios.length} value={results.length} />
        <small class="muted">
          Started {dateTimeOf(run.startedAt)} · seed {run.seed}
        </small>
        <Problem text={run.error} />
        {notices.map((notice) => (
          <p key={notice} class="notice warn">
            {notice}
          </p>
        ))}
      </Card>
      <ProblemList
        problems={problems}
        footer={({ scenarios: [first, ...others] }) => (
          <small class="muted">
            In <code>{first}</code>
            {others.length > 0 && ` and ${countOf(others.length, 'other')}`}
          </small>
        )}
      />
      <div class={isOver ? undefined : 'columns'}>
        <Card title="Results" flush>
          {results.length === 0 && (
            <Empty title="No results">
              {isOver ? 'No scenario was played.' : 'The first scenario is under way.'}
            </Empty>
          )}
          <ul class="rows">
            {sorted.map((result) => (
              <Result key={result.cursor} result={result} alone={scenarios.length === 1} />
            ))}
          </ul>
        </Card>
        {!isOver && <Feed filters={{ runId: id }} empty={<Waiting />} />}
      </div>
    </>
  );
}

function Result({ result, alone }: { result: Schemas['ScenarioResult']; alone: boolean }) {
  const [open, setOpen] = useState(alone);
  const { id, title, status, reason, findings } = result;
  const calls = (result.journal as unknown[] as Entry[]).filter(
    (entry) => !entry.housekeeping || entry.findings.length > 0,
  );
  return (
    <li>
      <button class="row" aria-expanded={open} onClick={() => setOpen(!open)}>
        <span class="titled">
          {title}
          <code class="muted">{id}</code>
        </span>
        <Status is={status} />
      </button>
      {open && (
        <div class="opened stack">
          {reason && <p class="notice quiet">{reason}</p>}
          {findings.map((finding, index) => (
            <Finding key={index} finding={finding} />
          ))}
          {calls.length > 0 && (
            <div class="card">
              <EntryList entries={calls.slice(0, MOST_CALLS_SHOWN)} />
            </div>
          )}
          {calls.length > MOST_CALLS_SHOWN && (
            <small class="muted">
              These are the first {MOST_CALLS_SHOWN} of {calls.length}.
            </small>
          )}
        </div>
      )}
    </li>
  );
}
