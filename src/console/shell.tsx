import { useEffect, useState } from 'preact/hooks';
import { dropToken, heldToken } from './api/admin-token.js';
import { control, type Schemas } from './api/control.js';
import { useLiveLoad, useLoad } from './api/use-load.js';
import { dateTimeOf } from './format.js';
import { pages } from './pages/pages.js';
import { Badge } from './parts/badge.js';
import { Brand } from './parts/brand.js';
import { Icon } from './parts/icon.js';
import { Empty, Loaded } from './parts/states.js';
import { hrefOf, usePlace, type Place } from './place.js';
import { WorkspaceContext, type Workspace } from './workspace.js';

const DEMO_PLAYER = { id: 'p_1', currency: 'EUR' };

export function Shell() {
  const place = usePlace();
  const path = { sandbox: place.sandbox };
  const about = useLoad('', () => control('get', '/_sim/about', {}));
  const sandboxes = useLiveLoad(place.sandbox, () => control('get', '/_sim/sandboxes', {}));
  const sandbox = useLiveLoad(place.sandbox, () =>
    control('get', '/_sim/sandboxes/{sandbox}', { path }),
  );
  const [players, setPlayers] = useState(new Map<string, Schemas['Player']>());
  const page = pages.find(({ name }) => name === place.page);
  useEffect(() => {
    document.title = `${page?.title ?? 'Not found'} · ${place.sandbox} · wagersim`;
  }, [page, place.sandbox]);

  const href = (name: string, query: Place['query'] = {}) =>
    hrefOf({ ...place, page: name, query });
  const workspaceOf = (service: Schemas['About'], own: Schemas['Sandbox']): Workspace => ({
    about: service,
    sandbox: own,
    path,
    query: place.query,
    href,
    reload: sandbox.reload,
    providers: service.providers.filter(({ name }) =>
      own.providers.some((one) => one.name === name),
    ),
    player: players.get(own.name) ?? own.players[0] ?? DEMO_PLAYER,
    setPlayer: (player) => setPlayers(new Map(players).set(own.name, player)),
    titleOf: (provider) =>
      service.providers.find(({ name }) => name === provider)?.title ?? provider,
    refine: (changes) => location.assign(href(place.page, { ...place.query, ...changes })),
  });
  const names = new Set([...(sandboxes.data?.items.map(({ name }) => name) ?? []), place.sandbox]);
  const clock = sandbox.data?.clock;

  return (
    <div class="shell">
      <aside class="sidebar">
        <Brand />
        <label class="sandbox-choice">
          <span>Sandbox</span>
          <select
            value={place.sandbox}
            onChange={({ currentTarget }) =>
              location.assign(hrefOf({ ...place, sandbox: currentTarget.value, query: {} }))
            }
          >
            {[...names].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <nav aria-label="Pages">
          {pages.map(({ name, title, icon }) => (
            <a key={name} href={href(name)} aria-current={name === place.page ? 'page' : undefined}>
              <Icon path={icon} />
              {title}
            </a>
          ))}
        </nav>
        <footer>
          {about.data && <span>Version {about.data.version}</span>}
          {heldToken() !== null && (
            <button class="small" onClick={dropToken}>
              Sign out
            </button>
          )}
        </footer>
      </aside>
      <main>
        <header class="page-head">
          <div>
            <h1>{page?.title ?? 'Not found'}</h1>
            <p class="muted">{page?.purpose}</p>
          </div>
          {clock?.frozen && (
            <a href={href('faults')}>
              <Badge tone="warn">Clock frozen at {dateTimeOf(clock.nowMs)}</Badge>
            </a>
          )}
        </header>
        <Loaded from={about}>
          {(service) => (
            <Loaded from={sandbox}>
              {(own) => (
                <WorkspaceContext.Provider key={own.name} value={workspaceOf(service, own)}>
                  {page ? (
                    <page.View />
                  ) : (
                    <Empty title="There is no such page">Choose one from the menu.</Empty>
                  )}
                </WorkspaceContext.Provider>
              )}
            </Loaded>
          )}
        </Loaded>
      </main>
    </div>
  );
}
