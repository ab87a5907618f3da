import { useState } from 'preact/hooks';
import { control, type Schemas } from '../api/control.js';
import { useLiveLoad, useLoad } from '../api/use-load.js';
import { useTask } from '../api/use-task.js';
import { ScenarioSource } from '../editor/scenario-source.js';
import { countOf, dateTimeOf } from '../format.js';
import { Status } from '../parts/badge.js';
import { Card } from '../parts/card.js';
import { Choice, Field } from '../parts/form.js';
import { ProviderChoice } from '../parts/provider-choice.js';
import { Empty, Loaded, Problem } from '../parts/states.js';
import { useWorkspace } from '../workspace.js';
import { RunView, verdictOf } from './run-view.js';

export function ScenariosPage() {
  const { path, query } = useWorkspace();
  const scenarios = useLoad('', () =>
    control('get', '/_sim/sandboxes/{sandbox}/scenarios', { path }),
  );
  if (query.run) return <RunView key={query.run} id={query.run} />;
  return <Loaded from={scenarios}>{({ items }) => <Chooser scenarios={items} />}</Loaded>;
}

function Chooser({ scenarios }: { scenarios: Schemas['Scenario'][] }) {
  const { path, query, refine } = useWorkspace();
  const [search, setSearch] = useState('');
  const { busy, error, run } = useTask();
  const tags = [...new Set(scenarios.flatMap((one) => one.tags))].sort();
  const matching = scenarios.filter(
    ({ id, title, provider, tags: own }) =>
      provider === (query.provider ?? provider) &&
      (query.tag === undefined || own.includes(query.tag)) &&
      `${id} ${title}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const start = (chosen: Schemas['Scenario'][]) =>
    run(async () => {
      const body = { scenarios: chosen.map(({ id }) => id) };
      refine({ run: (await control('post', '/_sim/sandboxes/{sandbox}/runs', { path, body })).id });
    });
  return (
    <>
      <div class="fields" role="search">
        <ProviderChoice value={query.provider} onChange={(provider) => refine({ provider })} />
        <Choice
          label="Tag"
          value={query.tag}
          options={[['', 'Any'], ...tags.map((tag) => [tag, tag] as const)]}
          onChange={(tag) => refine({ tag })}
        />
        <Field label="Search">
          <input
            type="search"
            placeholder="refund, race, …"
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
        </Field>
      </div>
      <Problem text={error} />
      <div class="columns uneven">
        <Card
          title={countOf(matching.length, 'scenario')}
          flush
          tools={
            matching.length > 0 && (
              <button class="primary small" aria-disabled={busy} onClick={() => start(matching)}>
                Run these
              </button>
            )
          }
        >
          {matching.length === 0 && <Empty title="No scenario matches">Try fewer words.</Empty>}
          <ul class="rows scrolling">
            {matching.map((scenario) => (
              <Shipped key={scenario.id} scenario={scenario} onRun={() => start([scenario])} />
            ))}
          </ul>
        </Card>
        <Runs />
      </div>
    </>
  );
}

function Shipped({ scenario, onRun }: { scenario: Schemas['Scenario']; onRun: () => void }) {
  const [open, setOpen] = useState(false);
  const { id, title } = scenario;
  return (
    <li>
      <div class="row">
        <span class="titled">
          {title}
          <code class="muted">{id}</code>
        </span>
        <div class="buttons unbroken">
          <button
            class="small"
            aria-label={`Source of ${id}`}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            Source
          </button>
          <button class="small" aria-label={`Run ${id}`} onClick={onRun}>
            Run
          </button>
        </div>
      </div>
      {open && (
        <div class="opened stack">
          <ScenarioSource id={id} />
        </div>
      )}
    </li>
  );
}

function Runs() {
  const { path, href } = useWorkspace();
  const runs = useLiveLoad('', () => control('get', '/_sim/sandboxes/{sandbox}/runs', { path }));
  return (
    <Card title="Recent runs" flush>
      {runs.data?.items.length === 0 && (
        <Empty title="No runs yet">Run a scenario to watch it here.</Empty>
      )}
      <Loaded from={runs}>
        {({ items }) => (
          <ul class="rows scrolling">
            {items.map((run) => (
              <li key={run.id}>
                <a class="row" href={href('scenarios', { run: run.id })}>
                  <span class="titled">
                    {run.scenarios.length === 1
                      ? run.scenarios[0]
                      : countOf(run.scenarios.length, 'scenario')}
                    <small class="muted">{dateTimeOf(run.startedAt)}</small>
                  </span>
                  <Status is={verdictOf(run)} />
                </a>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
