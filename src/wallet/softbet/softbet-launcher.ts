import type { components } from '../../generated/softbet-api.js';
import { launchFields, postSignedForm, type Launcher } from '../casino/launcher.js';
import { isId } from '../http/is-id.js';
import { signSoftbet } from './sign-softbet.js';
import type { SoftbetSettings } from './softbet-dialect.js';

type Schemas = components['schemas'];

export function createSoftbetLauncher(providerUrl: string, settings: SoftbetSettings): Launcher {
  return async (player, gameUuid) => {
    const fields = launchFields(player, gameUuid) satisfies Schemas['LaunchRequest'];
    const response = await postSignedForm(
      `${providerUrl.replace(/\/$/, '')}/api/v1/games/init`,
      fields,
      { 'X-API-Key': settings.apiKey },
      (signed) => signSoftbet(signed, settings.secret),
    );
    const reply = response.json as Partial<Schemas['Error'] & { data: Schemas['Launch'] }>;
    const sessionId = reply.data?.session_id;
    if (response.ok && isId(sessionId)) return sessionId;
    throw new Error(
      `${response.url} answered ${response.status} ${reply.error?.code ?? 'with no session'}`,
    );
  };
}
