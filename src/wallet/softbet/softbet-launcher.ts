import { randomBytes } from 'node:crypto';
import type { components } from '../../generated/softbet-api.js';
import type { Launcher } from '../hooks/hooks.js';
import { isId } from '../http/is-id.js';
import { signSoftbet } from './sign-softbet.js';
import type { SoftbetSettings } from './softbet-dialect.js';

type Schemas = components['schemas'];

const timeoutMs = 5000;

export function createSoftbetLauncher(providerUrl: string, settings: SoftbetSettings): Launcher {
  return async (player, gameUuid) => {
    const fields = {
      game_uuid: gameUuid,
      player_id: player.id,
      player_name: player.id,
      currency: player.currency,
    } satisfies Schemas['LaunchRequest'];
    const headers = {
      'X-API-Key': settings.apiKey,
      'X-Timestamp': String(Math.floor(Date.now() / 1000)),
      'X-Nonce': randomBytes(16).toString('hex'),
    };
    const response = await fetch(`${providerUrl.replace(/\/$/, '')}/api/v1/games/init`, {
      method: 'POST',
      headers: { ...headers, 'X-Sign': signSoftbet({ ...fields, ...headers }, settings.secret) },
      body: new URLSearchParams(fields),
      redirect: 'error',
      signal: AbortSignal.timeout(timeoutMs),
    });
    const reply = (await response.json()) as Partial<
      Schemas['Error'] & { data: Schemas['Launch'] }
    >;
    const sessionId = reply.data?.session_id;
    if (response.ok && isId(sessionId)) return sessionId;
    throw new Error(
      `SoftBet answered ${response.status} ${reply.error?.code ?? 'with no session'}`,
    );
  };
}
