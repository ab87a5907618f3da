import { useState } from 'preact/hooks';
import { control, type Schemas } from '../api/control.js';
import { useLiveLoad, useLoad } from '../api/use-load.js';
import { wordsOf } from '../format.js';
import { Card } from '../parts/card.js';
import { useFaultFields } from '../parts/fault-fields.js';
import { Choice, Field, Form, Suggestions, type Values } from '../parts/form.js';
import { ProviderChoice } from '../parts/provider-choice.js';
import { Empty, Loaded } from '../parts/states.js';
import { Table, type Row } from '../parts/table.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';
import { ClockCard } from './clock-card.js';

const directions = { outbound: 'To the wallet', inbound: 'To a provider' };

export function FaultsPage() {
  const { path, titleOf } = useWorkspace();
  const waiting = useLiveLoad('', () =>
    control('get', '/_sim/sandboxes/{sandbox}/faults', { path }),
  );
  const remove = (id: string) =>
    control('delete', '/_sim/sandboxes/{sandbox}/faults/{id}', { path: { ...path, id } }).then(
      waiting.reload,
    );
  const clear = () =>
    control('delete', '/_sim/sandboxes/{sandbox}/faults', { path }).then(waiting.reload);
  const rowOf = (one: Schemas['StandingFault']): Row => ({
    key: one.id,
    cells: [
      wordsOf(one.fault.kind),
      directions[one.direction],
      titleOf(one.provider ?? 'Any'),
      one.operation ?? 'Any',
      one.playerId ?? 'Any',
      one.fault.times,
    ],
    buttons: <TaskButton work={() => remove(one.id)}>Remove</TaskButton>,
    raw: one,
  });
  return (
    <>
      <div class="columns">
        <NewFault onAdded={waiting.reload} />
        <ClockCard />
      </div>
      <Card
        title="Waiting faults"
        flush
        tools={
          Boolean(waiting.data?.items.length) && <TaskButton work={clear}>Remove all</TaskButton>
        }
      >
        <Loaded from={waiting}>
          {({ items }) =>
            items.length === 0 ? (
              <Empty title="No fault is waiting">Calls go through untouched.</Empty>
            ) : (
              <Table
                headings={['Fault', 'Direction', 'Provider', 'Operation', 'Player', 'Calls left']}
                rows={items.map(rowOf)}
              />
            )
          }
        </Loaded>
      </Card>
    </>
  );
}

function NewFault({ onAdded }: { onAdded: () => void }) {
  const { path, providers } = useWorkspace();
  const [inbound, setInbound] = useState(false);
  const [provider, setProvider] = useState<string>();
  const fault = useFaultFields('drop-request');
  const direction = inbound ? 'inbound' : 'outbound';
  const query = { direction, provider } as const;
  const seen = useLoad(JSON.stringify(query), () =>
    control('get', '/_sim/sandboxes/{sandbox}/journal', { path, query }),
  );
  const operations = [
    ...(seen.data?.items.map(({ operation }) => operation) ?? []),
    ...providers.flatMap((one) =>
      inbound && one.name === (provider ?? one.name) ? one.operations : [],
    ),
  ];
  const add = async (values: Values) => {
    const { operation, playerId } = values;
    const body = { ...query, operation, playerId, fault: fault.read(values) ?? '' };
    await control('post', '/_sim/sandboxes/{sandbox}/faults', { path, body });
    onAdded();
  };
  return (
    <Card title="Add a fault">
      <Form submit="Add the fault" onSubmit={add}>
        {fault.fields}
        <div class="fields ruled">
          <Choice
            label="Direction"
            value={direction}
            options={Object.entries(directions)}
            onChange={(value) => setInbound(value === 'inbound')}
          />
          <ProviderChoice value={provider} onChange={(name) => setProvider(name || undefined)} />
          <Field
            label="Operation"
            hint={
              inbound
                ? 'Such as launchGame, or a webhook: bonus.cancelled.'
                : 'Such as bet, win or grant.'
            }
          >
            <input name="operation" list="operations" placeholder="Any" autocomplete="off" />
          </Field>
          <Field label="Player">
            <input name="playerId" placeholder="Any" />
          </Field>
        </div>
        <Suggestions id="operations" values={operations} />
      </Form>
    </Card>
  );
}
