import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Order, Outcome } from './player.js';

/** Processes that each play one wallet at a time. No more plays may be under way than `count`. */
export function startPlayers(count: number) {
  const all = Array.from({ length: count }, () =>
    fork(new URL('player.ts', import.meta.url), {
      execArgv: ['--import', 'tsx'],
      serialization: 'advanced',
      // A wallet with defects logs its errors.
      stdio: ['ignore', 'inherit', 'ignore', 'ipc'],
    }),
  );
  const idle = [...all];
  return {
    async play(...order: Order): Promise<Outcome> {
      const player = idle.pop();
      if (!player) throw new RangeError('No player is free.');
      const ended = new AbortController();
      const onExit = () => ended.abort(new Error(`The play of ${order[0].join(' + ')} crashed.`));
      player.once('exit', onExit).send(order);
      const [outcome] = (await once(player, 'message', ended)) as [Outcome];
      idle.push(player.off('exit', onExit));
      return outcome;
    },
    close: () => all.forEach((player) => player.kill()),
  };
}
