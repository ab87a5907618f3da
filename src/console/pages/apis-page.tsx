import { send } from '../api/control.js';
import { useLoad } from '../api/use-load.js';
import { downloadSpec } from '../download.js';
import { Card } from '../parts/card.js';
import { Choice } from '../parts/form.js';
import { Loaded } from '../parts/states.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';

const KINDS: Partial<Record<string, string>> = {
  'api.yaml': 'what you call',
  'wallet.yaml': 'what your wallet answers',
  'back-office.graphql': 'the back office',
};

export function ApisPage() {
  const { providers, query, refine } = useWorkspace();
  const options = [
    ...providers.flatMap(({ name, title, specs }) =>
      specs.map(
        (file) => [file, `${title}: ${KINDS[file.slice(name.length + 1)] ?? file}`] as const,
      ),
    ),
    ['hooks.yaml', 'Test hooks'] as const,
    ['control.yaml', "wagersim's control API"] as const,
  ];
  const [file = '', title = ''] = options.find(([one]) => one === query.spec) ?? options[0] ?? [];
  const tools = <TaskButton work={() => downloadSpec(file)}>↓ {file}</TaskButton>;
  return (
    <>
      <div class="fields wide">
        <Choice label="API" value={file} options={options} onChange={(spec) => refine({ spec })} />
      </div>
      <Card title={title} tools={tools} flush>
        {file.endsWith('.yaml') ? (
          <iframe
            key={file}
            class="api-browser"
            title={title}
            src={`api-browser?file=${encodeURIComponent(file)}`}
          />
        ) : (
          <Schema file={file} />
        )}
      </Card>
    </>
  );
}

function Schema({ file }: { file: string }) {
  const text = useLoad(file, async () =>
    (await send('get', '/_sim/specs/{file}', { path: { file } })).text(),
  );
  return <Loaded from={text}>{(schema) => <pre class="source whole">{schema}</pre>}</Loaded>;
}
