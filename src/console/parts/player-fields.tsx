import { control } from '../api/control.js';
import { useWorkspace } from '../workspace.js';
import { Field, Suggestions } from './form.js';
import { TaskButton } from './task-button.js';

/** Whom to act as. Only a sportsbook asks for the player's token. */
export function PlayerFields({ withToken }: { withToken: boolean }) {
  const { sandbox, path, player, setPlayer } = useWorkspace();
  const choose = (id: string) =>
    setPlayer(sandbox.players.find((one) => one.id === id) ?? { id, currency: player.currency });
  const create = async () => {
    const body = { currency: player.currency, cash: '1000' };
    setPlayer(await control('post', '/_sim/sandboxes/{sandbox}/players', { path, body }));
  };
  return (
    <>
      <Field label="Player">
        <input
          required
          list="players"
          value={player.id}
          onInput={(event) => choose(event.currentTarget.value)}
        />
      </Field>
      <Suggestions id="players" values={sandbox.players.map(({ id }) => id)} />
      <Field label="Player's currency">
        <input
          required
          value={player.currency}
          onInput={(event) => setPlayer({ ...player, currency: event.currentTarget.value })}
        />
      </Field>
      {withToken && (
        <Field label="Player's token">
          <input
            placeholder="Optional"
            autocomplete="off"
            value={player.token ?? ''}
            onInput={(event) =>
              setPlayer({ ...player, token: event.currentTarget.value || undefined })
            }
          />
        </Field>
      )}
      {sandbox.hooks && (
        <div class="beside-fields">
          <TaskButton work={create}>New test player</TaskButton>
        </div>
      )}
    </>
  );
}
