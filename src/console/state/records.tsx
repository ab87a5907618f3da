import { control, type Schemas } from '../api/control.js';
import { useLiveLoad } from '../api/use-load.js';
import { dateTimeOf, textOf, wordsOf } from '../format.js';
import { Status } from '../parts/badge.js';
import { cursorOf, Pager } from '../parts/pager.js';
import { Empty, Loaded } from '../parts/states.js';
import { Table, type Row } from '../parts/table.js';
import { useWorkspace } from '../workspace.js';
import { valuesAt, type Source } from './views.js';

const PAGE_SIZE = 50;

/** A collection as its source describes it or, without one, as plain records. */
export function Records({ collection, source }: { collection: string; source?: Source }) {
  const { path, query, href, setPlayer } = useWorkspace();
  const filters = { group: query.group, before: cursorOf(query.before), limit: PAGE_SIZE };
  const page = useLiveLoad(JSON.stringify([collection, filters]), () =>
    control('get', '/_sim/sandboxes/{sandbox}/state/{collection}', {
      path: { ...path, collection },
      query: filters,
    }),
  );
  const rowOf = ({ id, writtenAtMs, value }: Schemas['Record']): Row => {
    const link = (
      <a class="id" title={id} href={href('timeline', { contains: id })}>
        {id}
      </a>
    );
    const row = { key: id, raw: value };
    if (!source) {
      return {
        ...row,
        cells: [link, dateTimeOf(writtenAtMs), <code class="clipped">{textOf(value)}</code>],
      };
    }
    const [playerId = '', currency = ''] = valuesAt(value, source.player).map(textOf);
    return {
      ...row,
      cells: [link, ...Object.values(source.columns).map((paths) => cellOf(value, paths))],
      buttons: source.actions.map((name) => (
        <a
          key={name}
          class="button small"
          href={href('actions', { action: collection.replace(/\..*/, `.${name}`), of: id })}
          onClick={() => setPlayer({ id: playerId, currency })}
        >
          {wordsOf(name)}
        </a>
      )),
    };
  };
  const headings = ['ID', ...(source ? Object.keys(source.columns) : ['Written', 'Value'])];
  return (
    <Loaded from={page}>
      {({ items, more }) => (
        <>
          {items.length === 0 ? (
            <Empty title="No records">
              <a href={href('play')}>Play a game</a> or <a href={href('actions')}>run an action</a>{' '}
              to make some.
            </Empty>
          ) : (
            <Table headings={headings} rows={items.map(rowOf)} />
          )}
          <Pager items={items} more={more} />
        </>
      )}
    </Loaded>
  );
}

function cellOf(record: unknown, paths: string) {
  const values = valuesAt(record, paths);
  const [first] = values;
  if (typeof first === 'number' && paths.endsWith('Ms')) return dateTimeOf(first);
  if (typeof first === 'boolean') return first ? 'Yes' : 'No';
  const text = values.map(textOf).join(' ').trim();
  if (paths === 'status') return <Status is={text} />;
  return (
    <span class="clipped" title={text}>
      {text || '–'}
    </span>
  );
}
