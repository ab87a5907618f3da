import { useState } from 'preact/hooks';
import { control, type Schemas } from '../api/control.js';
import { textOf, wordsOf } from '../format.js';
import { Status } from '../parts/badge.js';
import { Card } from '../parts/card.js';
import { Facts } from '../parts/facts.js';
import { useFaultFields } from '../parts/fault-fields.js';
import { Choice, Form, Suggestions, type Values } from '../parts/form.js';
import { PlayerFields } from '../parts/player-fields.js';
import { readFields, SchemaFields } from '../parts/schema-fields.js';
import { Empty } from '../parts/states.js';
import { Feed } from '../timeline/feed.js';
import { useWorkspace } from '../workspace.js';

const MOST_REMEMBERED = 20;

const nameOf = (actionId: string) => wordsOf(actionId.slice(actionId.indexOf('.') + 1));

export function ActionsPage() {
  const { providers, path, query, player, refine } = useWorkspace();
  const [results, setResults] = useState<{ id: string; result: Schemas['ActionResult'] }[]>([]);
  const fault = useFaultFields('');
  const provider =
    providers.find(({ name }) => query.action?.split('.')[0] === name) ?? providers[0];
  const action = provider?.actions.find(({ id }) => id === query.action) ?? provider?.actions[0];
  if (!provider || !action) return <Empty title="No actions">This sandbox has no provider.</Empty>;

  const run = async (values: Values) => {
    const chosen = fault.read(values);
    const params = readFields(action.params, 'params', values);
    const result = await control('post', '/_sim/sandboxes/{sandbox}/actions/{action}', {
      path: { ...path, action: action.id },
      body: { player, params, faults: chosen ? [chosen] : [] },
    });
    setResults([{ id: action.id, result }, ...results].slice(0, MOST_REMEMBERED));
  };
  const own = results.filter(({ id }) => id.startsWith(`${provider.name}.`));
  const [last] = own;

  return (
    <div class="columns">
      <Card title="Action">
        <div class="fields">
          <Choice
            label="Provider"
            value={provider.name}
            options={providers.map(({ name, title }) => [name, title])}
            onChange={(name) => refine({ action: name, of: undefined })}
          />
          <Choice
            label="Action"
            value={action.id}
            options={provider.actions.map(({ id }) => [id, nameOf(id)])}
            onChange={(id) => refine({ action: id })}
          />
        </div>
        <p class="notice quiet">{action.summary}</p>
        <Form key={`${action.id} ${query.of ?? ''}`} submit="Run the action" onSubmit={run}>
          <div class="fields">
            <PlayerFields withToken={provider.role === 'sportsbook'} />
          </div>
          <SchemaFields schema={action.params} prefix="params" preset={{ of: query.of }} />
          <Suggestions id="params.of" values={own.flatMap(({ result }) => result.id ?? [])} />
          <div class="stack ruled">{fault.fields}</div>
        </Form>
      </Card>
      <div class="stack">
        <div aria-live="polite" hidden={!last}>
          {last && <Result {...last} />}
        </div>
        <Feed
          filters={{ provider: provider.name }}
          empty={<Empty title="No calls yet">The action's calls appear here.</Empty>}
        />
      </div>
    </div>
  );
}

function Result({
  id,
  result: { outcome, calls = [], ...rest },
}: {
  id: string;
  result: Schemas['ActionResult'];
}) {
  const facts = Object.entries(rest).map(
    ([name, value]) => [wordsOf(name), textOf(value)] as const,
  );
  return (
    <Card title={`Result: ${nameOf(id)}`} tools={<Status is={outcome ?? 'done'} />}>
      <Facts of={Object.fromEntries(facts)} />
      {calls.map(({ cursor, label, status, body, failure, faults, finding }) => (
        <div key={cursor} class="stack ruled">
          <Facts
            of={{
              Call: label,
              'HTTP status': status,
              Failure: failure,
              Faults: faults?.join(', '),
              Finding: finding,
            }}
          />
          {body && <pre>{body}</pre>}
        </div>
      ))}
    </Card>
  );
}
