import { control, type Schemas } from '../api/control.js';
import { useLiveLoad } from '../api/use-load.js';
import { wordsOf } from '../format.js';
import { Choice } from '../parts/form.js';
import { QueryField } from '../parts/query-field.js';
import { Empty, Loaded } from '../parts/states.js';
import { Deliveries } from '../state/deliveries.js';
import { Records } from '../state/records.js';
import { views } from '../state/views.js';
import { useWorkspace } from '../workspace.js';

const tabs = [...Object.keys(views), 'pending-deliveries', 'all-records'];

export function StatePage() {
  const { path, query, href } = useWorkspace();
  const view = tabs.find((tab) => tab === query.view) ?? 'sessions';
  const collections = useLiveLoad('', () =>
    control('get', '/_sim/sandboxes/{sandbox}/state', { path }),
  );
  return (
    <>
      <nav class="tabs" aria-label="Kinds of record">
        {tabs.map((tab) => (
          <a
            key={tab}
            href={href('state', { view: tab })}
            aria-current={tab === view ? 'page' : undefined}
          >
            {wordsOf(tab)}
          </a>
        ))}
      </nav>
      {view === 'pending-deliveries' ? (
        <Deliveries />
      ) : (
        <Loaded from={collections}>
          {({ items }) => <View key={view} view={view} collections={items} />}
        </Loaded>
      )}
    </>
  );
}

function View({ view, collections }: { view: string; collections: Schemas['Collection'][] }) {
  const { query, refine } = useWorkspace();
  const sources = views[view];
  const sourceOf = (name: string) => sources?.find(({ collection }) => collection === name);
  const offered = collections.filter(({ name }) => !sources || sourceOf(name));
  const chosen =
    offered.find(({ name }) => name === query.collection) ??
    offered.find(({ count }) => count > 0) ??
    offered[0];
  if (!chosen) {
    return <Empty title={`No ${view} here`}>None of this sandbox's providers keeps them.</Empty>;
  }
  return (
    <>
      <div class="fields">
        <Choice
          label={sources ? 'Provider' : 'Collection'}
          value={chosen.name}
          options={offered.map(({ name, count }) => [
            name,
            `${sourceOf(name)?.title ?? name} (${count})`,
          ])}
          onChange={(collection) => refine({ collection, before: undefined })}
        />
        {sources && <QueryField name="group" label="Player" placeholder="Any" />}
      </div>
      <div class="card">
        <Records collection={chosen.name} source={sourceOf(chosen.name)} />
      </div>
    </>
  );
}
