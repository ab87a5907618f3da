import { randomUUID } from 'node:crypto';
import type { components } from '../../generated/slotegrator-api.js';
import { launchFields, postSignedForm, type Launcher } from '../casino/launcher.js';
import { signSlotegrator } from './sign-slotegrator.js';
import type { SlotegratorSettings } from './slotegrator-dialect.js';

type Schemas = components['schemas'];

export function createSlotegratorLauncher(
  providerUrl: string,
  settings: SlotegratorSettings,
): Launcher {
  return async (player, gameUuid) => {
    const fields = {
      ...launchFields(player, gameUuid),
      session_id: randomUUID(),
    } satisfies Schemas['LaunchRequest'];
    const response = await postSignedForm(
      `${providerUrl.replace(/\/$/, '')}/api/index.php/v1/games/init`,
      fields,
      { 'X-Merchant-Id': settings.merchantId },
      (signed) => signSlotegrator(signed, settings.merchantKey),
    );
    const reply = response.json as Partial<Schemas['Error'] & Schemas['Launch']>;
    if (response.ok && reply.url) return fields.session_id;
    throw new Error(
      `${response.url} answered ${response.status} ${reply.message ?? 'with no URL'}`,
    );
  };
}
