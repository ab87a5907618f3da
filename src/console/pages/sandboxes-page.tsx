import { control, type Schemas } from '../api/control.js';
import { useLiveLoad } from '../api/use-load.js';
import { countOf, dateTimeOf, wordsOf } from '../format.js';
import { Card } from '../parts/card.js';
import { Facts } from '../parts/facts.js';
import { Field, Form } from '../parts/form.js';
import { Loaded } from '../parts/states.js';
import { Table, type Row } from '../parts/table.js';
import { TaskButton } from '../parts/task-button.js';
import { hrefOf } from '../place.js';
import { useWorkspace } from '../workspace.js';

const pageOf = (sandbox: string, page: string) => hrefOf({ sandbox, page, query: {} });

export function SandboxesPage() {
  const { about, sandbox: current, titleOf, reload } = useWorkspace();
  const sandboxes = useLiveLoad('', () => control('get', '/_sim/sandboxes', {}));
  const create = async ({ name = '', walletUrl = '' }) => {
    await control('post', '/_sim/sandboxes', { body: { name, walletUrl } });
    location.assign(pageOf(name, 'credentials'));
  };
  const rowOf = ({ name, providers, fromConfig }: Schemas['SandboxSummary']): Row => {
    const path = { sandbox: name };
    const reset = () => control('post', '/_sim/sandboxes/{sandbox}/reset', { path }).then(reload);
    const remove = async () => {
      await control('delete', '/_sim/sandboxes/{sandbox}', { path });
      if (name === current.name) location.assign(pageOf('default', 'sandboxes'));
      sandboxes.reload();
    };
    return {
      key: name,
      cells: [
        <a href={pageOf(name, 'timeline')}>{name}</a>,
        providers.map(titleOf).join(', '),
        fromConfig ? 'The config' : 'The control API',
      ],
      buttons: (
        <>
          <TaskButton
            confirm={`Reset ${name}? Its state and timeline go. Its credentials stay.`}
            work={reset}
          >
            Reset
          </TaskButton>
          {!fromConfig && (
            <TaskButton confirm={`Delete ${name}, with its state and credentials?`} work={remove}>
              Delete
            </TaskButton>
          )}
        </>
      ),
    };
  };
  const limits = Object.entries(about.retention).map(
    ([name, most]) => [wordsOf(name), most.toLocaleString('en-GB')] as const,
  );
  return (
    <>
      <div class="card">
        <Loaded from={sandboxes}>
          {({ items }) => (
            <Table headings={['Name', 'Providers', 'Made by']} rows={items.map(rowOf)} />
          )}
        </Loaded>
      </div>
      <div class="columns">
        <Card title="New sandbox">
          <Form submit="Create the sandbox" onSubmit={create}>
            <Field label="Name" hint="Small letters, digits, - and _.">
              <input
                name="name"
                required
                pattern="[a-z0-9][a-z0-9_\-]{0,62}"
                placeholder="team-a"
              />
            </Field>
            <Field
              label="Wallet URL"
              hint="Providers call /softbet, /ucrm and so on under it. Its origin must be in the config or the allow-list."
            >
              <input name="walletUrl" type="url" required placeholder="http://127.0.0.1:3000" />
            </Field>
          </Form>
        </Card>
        <Card title="Retention">
          <Facts of={Object.fromEntries(limits)} />
          {current.dropped.length === 0 && (
            <p class="muted">Nothing has been dropped from {current.name}.</p>
          )}
          {current.dropped.map(({ what, count, lastAtMs }) => (
            <p key={what} class="notice warn">
              {countOf(count, 'item')} dropped from {what}, last on {dateTimeOf(lastAtMs)}.
            </p>
          ))}
        </Card>
      </div>
    </>
  );
}
