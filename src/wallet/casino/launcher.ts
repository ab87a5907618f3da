import { randomBytes } from 'node:crypto';
import { postText, type ProviderReply } from '../http/post-text.js';
import type { Player } from '../ledger/player.js';

/** Opens a game at the provider, and gives the id of its session. */
export type Launcher = (player: Player, gameUuid: string) => Promise<string>;

/** What both casino providers ask for. The wallet keeps no names, so the id stands in for one. */
export function launchFields({ id, currency }: Player, gameUuid: string) {
  return { game_uuid: gameUuid, player_id: id, player_name: id, currency };
}

/** Calls a casino provider. `identity` is the header that says who is calling. */
export async function postSignedForm(
  url: string,
  fields: Record<string, string>,
  identity: Record<string, string>,
  sign: (signed: Record<string, string>) => string,
): Promise<ProviderReply & { json: unknown }> {
  const headers = {
    ...identity,
    'X-Timestamp': String(Math.floor(Date.now() / 1000)),
    'X-Nonce': randomBytes(16).toString('hex'),
  };
  const reply = await postText(
    url,
    {
      ...headers,
      'X-Sign': sign({ ...fields, ...headers }),
      'Content-Type': 'application/x-www-form-urlencoded',
    },
    String(new URLSearchParams(fields)),
  ).catch((cause: unknown) => {
    throw new Error(`${url} cannot be reached`, { cause });
  });
  return { ...reply, json: jsonOf(reply.body) ?? {} };
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
