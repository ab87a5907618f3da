import { useEffect, useRef, useState } from 'preact/hooks';
import { control, type Schemas } from '../api/control.js';
import { useLoad } from '../api/use-load.js';
import { download } from '../download.js';
import { CodeField, goToLine } from '../editor/code-field.js';
import { heldDraft, holdDraft, openDraft, type Draft } from '../editor/draft.js';
import { Card } from '../parts/card.js';
import { CopyButton } from '../parts/copy-button.js';
import { Problem } from '../parts/states.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';
import { RunView } from './run-view.js';

const PAUSE_MS = 300;

const STARTER_STEPS: Partial<Record<string, string>> = {
  casino: 'bet: { amount: 10.00 }\n  - win: { amount: 25.00 }\n  - expect: { cash: 115.00 }',
  sportsbook: 'place: { amount: 10.00 }\n    name: bet\n  - settle: { of: bet, amount: 25.00 }',
  bonuses: 'grant: { amount: 10.00 }\n    name: bonus\n  - cancel: { of: bonus }',
};

function starterFor(provider?: Schemas['Provider']): Draft {
  const steps = STARTER_STEPS[provider?.role ?? ''] ?? '';
  const text = `title: My scenario\nprovider: ${provider?.name ?? ''}\nsteps:\n  - ${steps}\n`;
  return { file: 'my-scenario.yaml', text };
}

export function EditorPage() {
  const { path, providers, query, refine } = useWorkspace();
  const [draft, setDraft] = useState(() => heldDraft(path.sandbox) ?? starterFor(providers[0]));
  const [settled, setSettled] = useState(draft);
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  const check = useLoad(settled.text, () =>
    control('post', '/_sim/sandboxes/{sandbox}/scenarios/check', { path, body: settled }),
  );
  const [error] = check.data?.errors ?? [];
  const earlier = heldDraft(path.sandbox, 'earlier');
  const name = draft.file.replace(/.*[/\\]/, '');

  const write = (text: string) => {
    setDraft({ ...draft, text });
    holdDraft(path.sandbox, { ...draft, text });
  };
  const bringBack = (other: Draft) => {
    openDraft(path.sandbox, other);
    setDraft(other);
  };
  const run = async () => {
    const body = { files: [draft] };
    refine({ run: (await control('post', '/_sim/sandboxes/{sandbox}/runs', { path, body })).id });
  };
  const tools = (
    <>
      {earlier && (
        <button class="small" onClick={() => bringBack(earlier)}>
          Bring back the last text
        </button>
      )}
      <CopyButton text={draft.text} what="the scenario" />
      <button class="small" onClick={() => download(name, draft.text)}>
        Download
      </button>
      <TaskButton primary work={run}>
        Run
      </TaskButton>
    </>
  );

  return (
    <>
      <Card title={name} tools={tools} flush>
        <CodeField
          label="Scenario"
          text={draft.text}
          markedLine={error?.line}
          area={area}
          onInput={write}
        />
        <div class="verdict" aria-live="polite">
          <Problem text={check.error} />
          {check.data?.errors.map(({ line, message }) => (
            <p key={message} class="notice bad" role="alert">
              {line !== undefined && (
                <button class="small" onClick={() => goToLine(area.current, line)}>
                  Line {line}
                </button>
              )}{' '}
              {message}
            </p>
          ))}
          {check.data && !error && (
            <p class="notice good">No errors. It plays as {check.data.scenarios.join(', ')}.</p>
          )}
        </div>
      </Card>
      {query.run && <RunView key={query.run} id={query.run} />}
    </>
  );
}
