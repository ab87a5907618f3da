import type { ComponentChildren } from 'preact';
import { countOf } from '../format.js';
import { Badge } from '../parts/badge.js';
import { Card } from '../parts/card.js';
import { Pager } from '../parts/pager.js';
import { Problem, Waiting } from '../parts/states.js';
import { EntryList } from './entry-list.js';
import { SelectionBar, useSelection } from './selection.js';
import { useJournal, type Filters } from './use-journal.js';

const MOST_BESIDE_A_PAGE = 30;

/** The live journal: all of it in pages, or only its newest calls, beside something else. */
export function Feed(props: { filters: Filters; paged?: boolean; empty: ComponentChildren }) {
  const { filters, paged, empty } = props;
  const { items, more, dropped, problem } = useJournal(filters);
  const selection = useSelection(items ?? []);
  const flowing =
    filters.before === undefined ? (
      <Badge tone="good">● Live</Badge>
    ) : (
      <Badge tone="quiet">Earlier calls</Badge>
    );
  const state = problem === undefined ? items && flowing : <Badge tone="warn">Reconnecting…</Badge>;
  return (
    <Card title="Calls" tools={<span role="status">{state}</span>} flush>
      {!items && (problem === undefined ? <Waiting /> : <Problem text={problem} />)}
      {items?.length === 0 && empty}
      {paged && items && <SelectionBar selection={selection} shown={items} />}
      {paged && items && <EntryList entries={items} selection={selection} />}
      {!paged && items && <EntryList entries={items.slice(0, MOST_BESIDE_A_PAGE)} />}
      {paged && items && <Pager items={items} more={more} />}
      {paged && dropped && (
        <p class="pager muted">
          The retention has dropped {countOf(dropped.count, 'older entry', 'older entries')}.
        </p>
      )}
    </Card>
  );
}
