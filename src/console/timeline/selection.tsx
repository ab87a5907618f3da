import { useState } from 'preact/hooks';
import { control } from '../api/control.js';
import { openDraft } from '../editor/draft.js';
import { countOf } from '../format.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';
import { groupTries, type Entry } from './entry.js';

export interface Selection {
  entries: Entry[];
  has(tries: Entry[]): boolean;
  set(tries: Entry[], isSelected: boolean): void;
}

export function isSelectable({ resendable, housekeeping }: Entry): boolean {
  return resendable && !housekeeping;
}

/** The selected calls, with all their tries. They stay selected when they leave the page. */
export function useSelection(shown: Entry[]): Selection {
  const [selected, setSelected] = useState<Entry[]>([]);
  const keyOf = ({ deliveryId, cursor }: Entry) => deliveryId ?? cursor;
  const keys = new Set(selected.map(keyOf));
  const all = [...selected, ...shown.filter((entry) => keys.has(keyOf(entry)))];
  const entries = [...new Map(all.map((entry) => [entry.cursor, entry])).values()];
  return {
    entries,
    has: (tries) => tries.every((entry) => keys.has(keyOf(entry))),
    set(tries, isSelected) {
      const changed = new Set(tries.map(keyOf));
      const others = entries.filter((entry) => !changed.has(keyOf(entry)));
      setSelected(isSelected ? [...others, ...tries] : others);
    },
  };
}

export function SelectionBar({ selection, shown }: { selection: Selection; shown: Entry[] }) {
  const { path, href } = useWorkspace();
  const { entries } = selection;
  const calls = shown.filter(isSelectable);
  const isAll = calls.length > 0 && selection.has(calls);
  const save = async () => {
    const { text, leftOut } = await control('post', '/_sim/sandboxes/{sandbox}/journal/scenario', {
      path,
      body: { cursors: entries.flatMap(({ cursor }) => cursor ?? []) },
    });
    const notes = leftOut.map(({ reason, count }) => `# Left out (${count}): ${reason}.\n`);
    openDraft(path.sandbox, { file: 'recorded-calls.yaml', text: notes.join('') + text });
    location.assign(href('editor'));
  };
  if (calls.length === 0 && entries.length === 0) return null;
  return (
    <div class="selection spread">
      <label class="inline">
        <input
          type="checkbox"
          aria-label="Select all"
          checked={isAll}
          onChange={() => selection.set(isAll ? entries : calls, !isAll)}
        />
        <span class={entries.length === 0 ? 'muted' : undefined}>
          {entries.length === 0
            ? 'Select calls to save them as a scenario'
            : `${countOf(groupTries(entries).length, 'call')} selected`}
        </span>
      </label>
      {entries.length > 0 && (
        <div class="buttons">
          <button class="small" onClick={() => selection.set(entries, false)}>
            Clear
          </button>
          <TaskButton primary work={save}>
            Save as a scenario
          </TaskButton>
        </div>
      )}
    </div>
  );
}
