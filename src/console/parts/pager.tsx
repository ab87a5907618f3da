import { useWorkspace } from '../workspace.js';

/** Moves through a list that is read newest first, by the `before` of the page's query. */
export function Pager({ items, more }: { items: { cursor: number }[]; more: boolean }) {
  const { query, refine } = useWorkspace();
  if (!more && query.before === undefined) return null;
  return (
    <div class="buttons pager">
      {query.before && (
        <button class="small" onClick={() => refine({ before: undefined })}>
          Back to the newest
        </button>
      )}
      {more && (
        <button class="small" onClick={() => refine({ before: String(items.at(-1)?.cursor) })}>
          Older
        </button>
      )}
    </div>
  );
}

export function cursorOf(written: string | undefined): number | undefined {
  return written !== undefined && /^\d{1,15}$/.test(written) ? Number(written) : undefined;
}
