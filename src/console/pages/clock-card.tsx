import { control } from '../api/control.js';
import { dateTimeOf } from '../format.js';
import { Badge } from '../parts/badge.js';
import { Card } from '../parts/card.js';
import { Field, Form } from '../parts/form.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';

export function ClockCard() {
  const { sandbox, path, reload } = useWorkspace();
  const { nowMs, frozen } = sandbox.clock;
  const toggle = () =>
    control('put', '/_sim/sandboxes/{sandbox}/clock', { path, body: { frozen: !frozen } }).then(
      reload,
    );
  const advance = (by = '') =>
    control('post', '/_sim/sandboxes/{sandbox}/clock/advance', { path, body: { by } }).then(reload);
  return (
    <Card
      title="Clock"
      tools={<Badge tone={frozen ? 'warn' : 'good'}>{frozen ? 'Frozen' : 'Running'}</Badge>}
    >
      <div class="spread">
        <time class="figure">{dateTimeOf(nowMs)}</time>
        <TaskButton work={toggle}>{frozen ? 'Let it run' : 'Freeze'}</TaskButton>
      </div>
      <div class="inline">
        {['30s', '5m', '1h', '1d'].map((by) => (
          <TaskButton key={by} work={() => advance(by)}>
            +{by}
          </TaskButton>
        ))}
      </div>
      <Form submit="Advance" onSubmit={({ by }) => advance(by)}>
        <Field
          label="Advance by"
          hint="Whatever falls due on the way is sent. Only a reset turns the clock back."
        >
          <input name="by" required placeholder="90s, 15m, 7d" />
        </Field>
      </Form>
    </Card>
  );
}
