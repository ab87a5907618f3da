import { Choice } from '../parts/form.js';
import { cursorOf } from '../parts/pager.js';
import { ProviderChoice } from '../parts/provider-choice.js';
import { QueryField } from '../parts/query-field.js';
import { Empty } from '../parts/states.js';
import { Feed } from '../timeline/feed.js';
import { LinkedCall } from '../timeline/linked-call.js';
import { useWorkspace } from '../workspace.js';

export function TimelinePage() {
  const { query, refine, href } = useWorkspace();
  const { provider, playerId, contains, runId, show, before } = query;
  const linked = cursorOf(query.call);
  const direction = (['outbound', 'inbound'] as const).find((one) => one === show);
  const hasFindings = show === 'findings' || undefined;
  const filter = (name: string) => (value: string) => refine({ [name]: value, before: undefined });

  const empty =
    Object.keys(query).length > 0 ? (
      <Empty title="No call matches">
        <a href={href('timeline')}>Clear the filters</a>
      </Empty>
    ) : (
      <Empty title="No calls yet">
        <p>Point your staging at this service, or make the first calls yourself.</p>
        <div class="buttons">
          <a class="button primary" href={href('play')}>
            Play a slot
          </a>
          <a class="button" href={href('scenarios')}>
            Run scenarios
          </a>
          <a class="button" href={href('credentials')}>
            Get credentials
          </a>
        </div>
      </Empty>
    );
  return (
    <>
      {linked !== undefined && <LinkedCall key={linked} cursor={linked} />}
      <div class="fields" role="search">
        <ProviderChoice value={provider} onChange={filter('provider')} />
        <Choice
          label="Show"
          value={show}
          onChange={filter('show')}
          options={[
            ['', 'Everything'],
            ['outbound', 'Calls to the wallet'],
            ['inbound', 'Calls to providers'],
            ['findings', 'Calls with findings'],
          ]}
        />
        <QueryField name="playerId" label="Player" placeholder="Any" />
        <QueryField name="contains" label="Containing" placeholder="An id, or any text" />
      </div>
      {runId && (
        <p class="notice busy">
          These are the calls of one run. <a href={href('timeline')}>Show all</a>
        </p>
      )}
      <Feed
        paged
        empty={empty}
        filters={{
          provider,
          playerId,
          contains,
          runId,
          direction,
          hasFindings,
          before: cursorOf(before),
        }}
      />
    </>
  );
}
