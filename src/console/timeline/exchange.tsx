import { countOf, dateTimeOf } from '../format.js';
import { Facts } from '../parts/facts.js';
import { Finding } from '../parts/finding.js';
import { CallTools } from './call-tools.js';
import type { Entry } from './entry.js';
import { Message } from './message.js';

/** One try in full: its findings, and the request and the reply as they were on the wire. */
export function Exchange({ entry }: { entry: Entry }) {
  const { request, response, failure, durationMs, balances, findings, checked } = entry;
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
      <CallTools entry={entry} />
    </div>
  );
}
