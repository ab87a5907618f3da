import { betmakers } from '../../simulators/betmakers/index.js';
import { openProvider } from '../support/open-provider.js';

export const withApiKey = { apiKey: 'the-api-key', clientId: undefined, clientSecret: undefined };

/** BetMakers outside any scenario, with `section` merged into its config. */
export async function openBetMakers(section = {}, setup = {}) {
  const rig = await openProvider(betmakers, { config: { betmakers: section }, ...setup });

  async function cash() {
    const headers = { Authorization: `Bearer ${rig.sandbox.settings.hooks!.token!}` };
    const reply = await fetch(`${rig.walletUrl}/hooks/players/p_1`, { headers });
    return JSON.parse(await reply.text()).cash;
  }

  return { ...rig, cash };
}
