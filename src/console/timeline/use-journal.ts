import { useEffect, useState } from 'preact/hooks';
import type { operations } from '../../generated/control.js';
import { control, send, type Schemas } from '../api/control.js';
import { follow } from '../api/follow.js';
import { useWorkspace } from '../workspace.js';

const MOST_ENTRIES = 200;
const REDRAW_MS = 100;

export type Filters = NonNullable<operations['listJournal']['parameters']['query']>;

interface Journal {
  /** Newest first. Absent until they are first read. */
  items?: Schemas['JournalEntry'][];
  more: boolean;
  dropped?: Schemas['Drop'];
  /** Why it is not live. */
  problem?: string;
}

/** The newest entries that match. With `before`, it is a page of the past, and stands still. */
export function useJournal({ before, ...filters }: Filters): Journal {
  const { path } = useWorkspace();
  const [shown, setShown] = useState<Journal>({ more: false });
  useEffect(() => {
    let journal: Journal = { more: false };
    let timer: number | undefined;
    // A run writes far more entries a second than are worth drawing one by one.
    const update = (changes: Partial<Journal>) => {
      journal = { ...journal, ...changes };
      timer ??= setTimeout(() => {
        timer = undefined;
        setShown(journal);
      }, REDRAW_MS);
    };
    const stop = follow({
      // Each connection starts from a fresh page, so a reset or a long break leaves no gap.
      async connect(signal) {
        const query = { ...filters, before, limit: MOST_ENTRIES };
        const page = await control('get', '/_sim/sandboxes/{sandbox}/journal', { path, query });
        signal.throwIfAborted();
        update({ dropped: undefined, ...page });
        const after = before === undefined ? (page.items[0]?.cursor ?? 0) : undefined;
        const stream = { path, query: { ...filters, after }, signal };
        return send('get', '/_sim/sandboxes/{sandbox}/journal/stream', stream);
      },
      onEvent(event, data) {
        if (event === 'dropped') update({ dropped: data as Schemas['Drop'] });
        if (event !== 'entry' || before !== undefined) return;
        const items = [data as Schemas['JournalEntry'], ...(journal.items ?? [])];
        const more = journal.more || items.length > MOST_ENTRIES;
        update({ items: items.slice(0, MOST_ENTRIES), more });
      },
      onState: (problem) => update({ problem }),
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [JSON.stringify([path, filters, before])]);
  return shown;
}
