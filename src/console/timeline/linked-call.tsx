import { control } from '../api/control.js';
import { useLoad } from '../api/use-load.js';
import { Card } from '../parts/card.js';
import { Loaded } from '../parts/states.js';
import { useWorkspace } from '../workspace.js';
import { EntryList } from './entry-list.js';

/** The call that a link names, however far back it is. */
export function LinkedCall({ cursor }: { cursor: number }) {
  const { path, href, query } = useWorkspace();
  const entry = useLoad(String(cursor), () =>
    control('get', '/_sim/sandboxes/{sandbox}/journal/{cursor}', { path: { ...path, cursor } }),
  );
  const playerId = entry.data?.playerId;
  const tools = (
    <>
      {playerId !== undefined && (
        <a class="button small" href={href('timeline', { playerId, before: String(cursor + 1) })}>
          What led up to it
        </a>
      )}
      <a class="button small" href={href('timeline', { ...query, call: undefined })}>
        Close
      </a>
    </>
  );
  return (
    <Card title="Linked call" tools={tools} flush>
      <Loaded from={entry}>{(found) => <EntryList entries={[found]} opened />}</Loaded>
    </Card>
  );
}
