import { useState } from 'preact/hooks';
import { control, type Schemas } from '../api/control.js';
import { useLiveLoad, useLoad } from '../api/use-load.js';
import { countOf, dateTimeOf } from '../format.js';
import { Finding } from '../parts/finding.js';
import { cursorOf, Pager } from '../parts/pager.js';
import { ProblemList } from '../parts/problem-list.js';
import { ProviderChoice } from '../parts/provider-choice.js';
import { Empty, Loaded } from '../parts/states.js';
import { Exchange } from '../timeline/exchange.js';
import { useWorkspace } from '../workspace.js';

export function FindingsPage() {
  const { path, query, refine, href } = useWorkspace();
  const { provider, rule } = query;
  const filters = { provider, rule, before: cursorOf(query.before) };
  const findings = useLiveLoad(JSON.stringify(filters), () =>
    control('get', '/_sim/sandboxes/{sandbox}/findings', { path, query: filters }),
  );
  return (
    <>
      <div class="fields">
        <ProviderChoice
          value={provider}
          onChange={(name) => refine({ provider: name, before: undefined })}
        />
      </div>
      {rule && (
        <p class="notice busy">
          Only {rule}. <a href={href('findings')}>Show every rule</a>
        </p>
      )}
      {!rule && !query.before && <Problems />}
      <Loaded from={findings}>
        {({ items, more }) => (
          <>
            {items.length === 0 && (
              <div class="card">
                <Empty title="No findings">
                  Ordinary traffic is judged by its signatures and replies. To have the money
                  audited too, <a href={href('scenarios')}>run scenarios</a>.
                </Empty>
              </div>
            )}
            {items.length > 0 && <h2>Findings, by rule</h2>}
            {items.map((finding, index) => {
              const alike = items.filter((other) => other.rule === finding.rule);
              const key = rule ? `${finding.cursor} ${alike.length - index}` : finding.rule;
              return (
                (rule || alike[0] === finding) && (
                  <Found key={key} finding={finding} others={rule ? 0 : alike.length - 1} />
                )
              );
            })}
            <Pager items={items} more={more} />
          </>
        )}
      </Loaded>
    </>
  );
}

function Problems() {
  const { path, query, href } = useWorkspace();
  const { data } = useLiveLoad('', () =>
    control('get', '/_sim/sandboxes/{sandbox}/problems', { path }),
  );
  const problems = data?.items.filter(({ provider }) => provider === (query.provider ?? provider));
  return (
    <ProblemList
      problems={problems ?? []}
      footer={({ seenAtMs, runId, rules }) => (
        <>
          <small class="muted">Last seen {dateTimeOf(seenAtMs)}</small>
          {runId && (
            <a class="button small" href={href('scenarios', { run: runId })}>
              Its run
            </a>
          )}
          <a class="button small" href={href('findings', { rule: rules[0] })}>
            Its findings
          </a>
        </>
      )}
    />
  );
}

function Found({ finding, others }: { finding: Schemas['JournalFinding']; others: number }) {
  const { titleOf, refine } = useWorkspace();
  const [open, setOpen] = useState(false);
  const { cursor, rule, startedAtMs, provider, label, playerId, scenario } = finding;
  const context = [dateTimeOf(startedAtMs), titleOf(provider), label, playerId, scenario];
  return (
    <Finding finding={finding}>
      <div class="spread">
        <small class="muted">{context.filter(Boolean).join(' · ')}</small>
        <div class="buttons">
          {others > 0 && (
            <button class="small" onClick={() => refine({ rule })}>
              {countOf(others, 'other')} like it
            </button>
          )}
          <button class="small" aria-expanded={open} onClick={() => setOpen(!open)}>
            Show the call
          </button>
        </div>
      </div>
      {open && <CallAt cursor={cursor} />}
    </Finding>
  );
}

function CallAt({ cursor }: { cursor: number }) {
  const path = { ...useWorkspace().path, cursor };
  const entry = useLoad(String(cursor), () =>
    control('get', '/_sim/sandboxes/{sandbox}/journal/{cursor}', { path }),
  );
  return <Loaded from={entry}>{(found) => <Exchange entry={{ ...found, findings: [] }} />}</Loaded>;
}
