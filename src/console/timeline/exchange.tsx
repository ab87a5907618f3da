import { useState } from 'preact/hooks';
import { control } from '../api/control.js';
import { countOf, dateTimeOf } from '../format.js';
import { Facts } from '../parts/facts.js';
import { Finding } from '../parts/finding.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';
import type { Entry } from './entry.js';
import { Message } from './message.js';

/** One try in full: its findings, and the request and the reply as they were on the wire. */
export function Exchange({ entry }: { entry: Entry }) {
  const { path } = useWorkspace();
  const [resent, setResent] = useState(false);
  const { cursor, request, response, failure, durationMs, balances, findings, checked } = entry;
  const resend = async (at: number) => {
    await control('post', '/_sim/sandboxes/{sandbox}/journal/{cursor}/resend', {
      path: { ...path, cursor: at },
    });
    setResent(true);
  };
  return (
    <div class="stack">
      <Facts
        of={{
          Time: dateTimeOf(entry.startedAtMs),
          Took: durationMs === undefined ? undefined : `${Math.round(durationMs)} ms`,
          Player: entry.playerId,
          Faults: entry.faults?.join(', '),
          Scenario: entry.scenario,
          'Balance after': balances && `${balances.cash} cash, ${balances.bonus} bonus`,
          Checked: <span title={checked.join('\n')}>{countOf(checked.length, 'rule')}</span>,
        }}
      />
      {findings.map((finding, index) => (
        <Finding key={index} finding={finding} />
      ))}
      {failure && <p class="notice bad">{failure}</p>}
      <div class="messages">
        {request && (
          <Message title="Request" start={`${request.method} ${request.url}`} {...request} />
        )}
        {response && <Message title="Reply" start={`HTTP ${response.status}`} {...response} />}
      </div>
      {entry.resendable && cursor !== undefined && (
        <div class="inline">
          <TaskButton work={() => resend(cursor)}>Resend</TaskButton>
          <small class="muted" role="status">
            {resent
              ? 'Sent. It is the newest on the timeline.'
              : 'The same call once more, signed afresh.'}
          </small>
        </div>
      )}
    </div>
  );
}
