import { useState } from 'preact/hooks';
import { downloadSpec } from '../download.js';
import { wordsOf } from '../format.js';
import { Card } from '../parts/card.js';
import { CopyButton } from '../parts/copy-button.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';

const CREDENTIAL = /(key|secret|token|id|slug|url)$/i;
const SECRET = /(key|secret|token)$/i;

export function CredentialsPage() {
  const { sandbox, providers } = useWorkspace();
  const [revealed, setRevealed] = useState(false);
  const card = (title: string, settings: object, specs: string[] = []) => (
    <Card
      key={title}
      title={title}
      flush
      tools={specs.map((file) => (
        <TaskButton key={file} work={() => downloadSpec(file)}>
          ↓ {file}
        </TaskButton>
      ))}
    >
      <dl class="rows credentials">
        {credentialsIn(settings).map(([name, value]) => (
          <div key={name} class="row">
            <dt class="muted">{name}</dt>
            <dd>
              <code>{SECRET.test(name) && !revealed ? '•'.repeat(24) : value}</code>
            </dd>
            <dd>
              <CopyButton text={value} what={`${title} ${name}`} />
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
  return (
    <>
      <div class="spread">
        <label class="inline">
          <input type="checkbox" checked={revealed} onChange={() => setRevealed(!revealed)} />
          Show secrets
        </label>
        <TaskButton work={() => downloadSpec('control.yaml')}>↓ control.yaml</TaskButton>
      </div>
      {sandbox.providers.map(({ name, title, apiUrl, tokenUrl, settings }) =>
        card(
          title,
          { apiUrl, tokenUrl, ...settings },
          providers.find((one) => one.name === name)?.specs,
        ),
      )}
      {sandbox.hooks && card('Test hooks', sandbox.hooks, ['hooks.yaml'])}
    </>
  );
}

function credentialsIn(settings: object, within = ''): [string, string][] {
  return Object.entries(settings).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (typeof value === 'object' && value !== null) {
      return credentialsIn(value, `${within}${key}-`);
    }
    return typeof value === 'string' && CREDENTIAL.test(key)
      ? [[wordsOf(within + key), value]]
      : [];
  });
}
