import { useState } from 'preact/hooks';
import { control, type Schemas } from '../api/control.js';
import { Card } from '../parts/card.js';
import { CopyButton } from '../parts/copy-button.js';
import { Choice, Form } from '../parts/form.js';
import { PlayerFields } from '../parts/player-fields.js';
import { Empty } from '../parts/states.js';
import { TaskButton } from '../parts/task-button.js';
import { Feed } from '../timeline/feed.js';
import { useWorkspace } from '../workspace.js';

interface Game {
  title: string;
  provider: Schemas['NewPlayLink']['provider'];
  demo?: boolean;
}

const games: Game[] = [
  { title: 'SoftBet slot', provider: 'softbet' },
  { title: 'Slotegrator slot', provider: 'slotegrator' },
  { title: 'BetMakers bet slip', provider: 'betmakers' },
  { title: 'SoftBet demo', provider: 'softbet', demo: true },
  { title: 'Slotegrator demo', provider: 'slotegrator', demo: true },
];

export function PlayPage() {
  const { sandbox, providers, path, player } = useWorkspace();
  const offered = games.filter((game) => providers.some(({ name }) => name === game.provider));
  const [title, setTitle] = useState<string>();
  const [address, setAddress] = useState<string>();
  const [link, setLink] = useState<string>();
  const game = offered.find((one) => one.title === title) ?? offered[0];
  if (!game) {
    return (
      <Empty title="Nothing to play">This sandbox has no slots provider and no sportsbook.</Empty>
    );
  }

  const { provider, demo } = game;
  const isSlip = provider === 'betmakers';
  const newLink = async () => {
    const body = { provider, player: demo ? undefined : player };
    return (await control('post', '/_sim/sandboxes/{sandbox}/play-links', { path, body })).url;
  };
  // The console frames only itself, and may be reached at another address than players use.
  const open = async () => setAddress(`.${(await newLink()).slice(sandbox.publicUrl.length)}`);
  const grantSpins = async () => {
    const { outcome, code } = await control('post', '/_sim/sandboxes/{sandbox}/actions/{action}', {
      path: { ...path, action: `${provider}.grant-free-spins` },
      body: { player, params: { count: 10 } },
    });
    if (outcome === 'refused') throw new Error(`The grant was refused: ${String(code)}`);
    await open();
  };

  return (
    <div class="columns">
      {address ? (
        <Card
          title={game.title}
          flush
          tools={
            <>
              {!demo && !isSlip && <TaskButton work={grantSpins}>Grant 10 free spins</TaskButton>}
              <button class="small" onClick={() => setAddress(undefined)}>
                Close
              </button>
            </>
          }
        >
          <iframe key={address} class="game" title="Game" src={address} />
        </Card>
      ) : (
        <Card title="Open a game">
          <Form submit="Open the game" onSubmit={open}>
            <div class="fields">
              <Choice
                label="Game"
                value={game.title}
                options={offered.map((one) => [one.title, one.title])}
                onChange={setTitle}
              />
            </div>
            {!demo && (
              <div class="fields">
                <PlayerFields withToken={isSlip} />
              </div>
            )}
            <p class="muted">
              {demo
                ? 'A demo uses play money, and never calls the wallet.'
                : 'The player must be one that the wallet has, in that currency.'}
            </p>
          </Form>
          <div class="inline ruled">
            <TaskButton work={async () => setLink(await newLink())}>Make a link instead</TaskButton>
            <small class="muted">
              For a phone or another tab. It opens once, within five minutes.
            </small>
          </div>
          {link && (
            <div class="spread">
              <code>{link}</code>
              <CopyButton text={link} what="the link" />
            </div>
          )}
        </Card>
      )}
      <Feed
        filters={{ provider }}
        empty={<Empty title="No calls yet">The game's calls appear here as you play.</Empty>}
      />
    </div>
  );
}
