import { capitalise } from '../../core/text.js';
import { control, type Schemas } from '../api/control.js';
import { useLiveLoad } from '../api/use-load.js';
import { dateTimeOf, wordsOf } from '../format.js';
import { Card } from '../parts/card.js';
import { Empty, Loaded } from '../parts/states.js';
import { Table, type Row } from '../parts/table.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';

const MOST_SHOWN = 200;

export function Deliveries() {
  const { path, href, titleOf } = useWorkspace();
  const pending = useLiveLoad('', () =>
    control('get', '/_sim/sandboxes/{sandbox}/deliveries', { path }),
  );
  const cancel = (id: string) =>
    control('delete', '/_sim/sandboxes/{sandbox}/deliveries/{id}', { path: { ...path, id } }).then(
      pending.reload,
    );
  const rowOf = (delivery: Schemas['Delivery']): Row => {
    const { id, dueAtMs, kind, label, deliveryId, playerId = '–', tryNumber = '–' } = delivery;
    const what = deliveryId ? (
      <a href={href('timeline', { contains: deliveryId })}>{capitalise(label)}</a>
    ) : (
      wordsOf(label.replace(/^\w+\./, ''))
    );
    return {
      key: id,
      cells: [dateTimeOf(dueAtMs), titleOf(kind.replace(/\..*/, '')), what, playerId, tryNumber],
      buttons: (
        <TaskButton confirm={`Cancel ${label}? It will never be sent.`} work={() => cancel(id)}>
          Cancel
        </TaskButton>
      ),
      raw: delivery,
    };
  };
  return (
    <Card title="Due first" flush tools={<a href={href('faults')}>Advance the clock</a>}>
      <Loaded from={pending}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="Nothing is pending">
              Retries and scheduled jobs wait here until they fall due.
            </Empty>
          ) : (
            <>
              <Table
                headings={['Due', 'Provider', 'What', 'Player', 'Try']}
                rows={items.slice(0, MOST_SHOWN).map(rowOf)}
              />
              {items.length > MOST_SHOWN && (
                <p class="pager muted">These are the first {MOST_SHOWN}.</p>
              )}
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
