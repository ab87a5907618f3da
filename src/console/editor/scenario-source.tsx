import { control } from '../api/control.js';
import { useLoad } from '../api/use-load.js';
import { CopyButton } from '../parts/copy-button.js';
import { Loaded } from '../parts/states.js';
import { useWorkspace } from '../workspace.js';
import { openDraft } from './draft.js';

/** The file of a shipped scenario, and those that it takes steps from. */
export function ScenarioSource({ id }: { id: string }) {
  const { path, href } = useWorkspace();
  const source = useLoad(id, () =>
    control('get', '/_sim/sandboxes/{sandbox}/scenarios/source', { path, query: { id } }),
  );
  return (
    <Loaded from={source}>
      {(shipped) => (
        <>
          <div class="spread">
            <code class="muted">{shipped.file}</code>
            <div class="buttons">
              <CopyButton text={shipped.text} what="the source" />
              <a
                class="button small"
                href={href('editor')}
                onClick={() => openDraft(path.sandbox, shipped)}
              >
                Edit a copy
              </a>
            </div>
          </div>
          <pre class="source">{shipped.text}</pre>
          {Object.entries(shipped.stepFiles ?? {}).map(([file, text]) => (
            <pre key={file} class="source">{`# ${file}\n${text}`}</pre>
          ))}
        </>
      )}
    </Loaded>
  );
}
