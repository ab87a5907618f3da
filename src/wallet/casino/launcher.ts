import { randomBytes } from 'node:crypto';
import type { Player } from '../ledger/player.js';

/** Opens a game at the provider, and gives the id of its session. */
export type Launcher = (player: Player, gameUuid: string) => Promise<string>;

const timeoutMs = 5000;

/** What both casino providers ask for. The wallet keeps no names, so the id stands in for one. */
export function launchFields({ id, currency }: Player, gameUuid: string) {
  return { game_uuid: gameUuid, player_id: id, player_name: id, currency };
}

/** Calls a casino provider. `identity` is the header that says who is calling. */
export function postSignedForm(
  url: string,
  fields: Record<string, string>,
  identity: Record<string, string>,
  sign: (signed: Record<string, string>) => string,
): Promise<Response> {
  const headers = {
    ...identity,
    'X-Timestamp': String(Math.floor(Date.now() / 1000)),
    'X-Nonce': randomBytes(16).toString('hex'),
  };
  return fetch(url, {
    method: 'POST',
    headers: { ...headers, 'X-Sign': sign({ ...fields, ...headers }) },
    body: new URLSearchParams(fields),
    redirect: 'error',
    signal: AbortSignal.timeout(timeoutMs),
  }).catch((cause: unknown) => {
    throw new Error(`${url} cannot be reached`, { cause });
  });
}
