import { useState } from 'preact/hooks';
import { countOf, timeOf } from '../format.js';
import { Badge } from '../parts/badge.js';
import { Icon } from '../parts/icon.js';
import { useWorkspace } from '../workspace.js';
import { Exchange } from './exchange.js';
import { amountIn, groupTries, labelOf, replyOf, type Entry } from './entry.js';
import { isSelectable, type Selection } from './selection.js';

const directions = {
  outbound: { icon: 'M4 12h16m-6-6 6 6-6 6', route: (title: string) => `${title} → wallet` },
  inbound: { icon: 'M20 12H4m6-6-6 6 6 6', route: (title: string) => `Operator → ${title}` },
  note: { icon: 'M5 7h14M5 12h14M5 17h8', route: () => '' },
};

interface Options {
  selection?: Selection;
  opened?: boolean;
}

export function EntryList({ entries, ...options }: { entries: Entry[] } & Options) {
  return (
    <ol class="entries">
      {groupTries(entries).map((tries) => {
        const last = tries.at(-1);
        const key = last?.deliveryId ?? last?.cursor ?? last?.startedAtMs;
        return last && <Call key={key} tries={tries} last={last} {...options} />;
      })}
    </ol>
  );
}

function Call({
  tries,
  last,
  selection,
  opened = false,
}: { tries: Entry[]; last: Entry } & Options) {
  const { titleOf } = useWorkspace();
  const [open, setOpen] = useState(opened);
  const [chosen, setChosen] = useState<number>();
  const { direction, provider, playerId } = last;
  const findings = tries.flatMap((one) => one.findings);
  const faults = [...new Set(tries.flatMap((one) => one.faults ?? []))];
  const reply = replyOf(last);
  const shown = tries[chosen ?? tries.findIndex((one) => one.findings.length > 0)] ?? last;
  const label = labelOf(last);
  const amount = amountIn(last);
  return (
    <li>
      <div class={selection && 'selectable'}>
        {selection && isSelectable(last) && (
          <input
            type="checkbox"
            aria-label={`Select ${label} ${amount}`}
            checked={selection.has(tries)}
            onChange={({ currentTarget }) => selection.set(tries, currentTarget.checked)}
          />
        )}
        <button class={`entry ${direction}`} aria-expanded={open} onClick={() => setOpen(!open)}>
          <time class="muted">{timeOf(last.startedAtMs)}</time>
          <span class={`direction ${direction}`}>
            <Icon path={directions[direction].icon} />
          </span>
          <span class="what">
            <strong>{label}</strong>
            <span class="amount">{amount}</span>
          </span>
          {direction !== 'note' && (
            <span class="who muted">
              {directions[direction].route(titleOf(provider))}
              {playerId !== undefined && ` · ${playerId}`}
            </span>
          )}
          <span class="marks">
            {faults.map((fault) => (
              <Badge key={fault} tone="busy">
                {fault}
              </Badge>
            ))}
            {tries.length > 1 && <Badge tone="quiet">{tries.length} tries</Badge>}
            {findings.length > 0 && (
              <Badge tone={findings.some(({ level }) => level === 'must') ? 'bad' : 'warn'}>
                {countOf(findings.length, 'finding')}
              </Badge>
            )}
            <Badge tone={reply.tone}>{reply.text}</Badge>
          </span>
        </button>
      </div>
      {open && (
        <div class="opened stack">
          {tries.length > 1 && (
            <div class="inline" role="group" aria-label="Tries">
              {tries.map((one, index) => (
                <button
                  key={index}
                  class="small"
                  aria-pressed={one === shown}
                  onClick={() => setChosen(index)}
                >
                  Try {index + 1}: {[replyOf(one).text, ...(one.faults ?? [])].join(', ')}
                </button>
              ))}
            </div>
          )}
          <Exchange key={shown.startedAtMs} entry={shown} />
        </div>
      )}
    </li>
  );
}
