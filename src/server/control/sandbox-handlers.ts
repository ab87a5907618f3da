import { z } from 'zod';
import { httpUrl } from '../../core/input/fields.js';
import { parseInput } from '../../core/input/parse-input.js';
import type { SandboxDirectory } from '../sandboxes/sandbox-directory.js';
import { createSandbox, endSandbox, noSuchSandbox } from '../sandboxes/change-sandboxes.js';
import { freshConfig } from '../sandboxes/fresh-config.js';
import { drops } from '../upkeep/drops.js';
import { clockOf } from './clock-handlers.js';
import type { Handlers, Schemas } from './control-call.js';

const withWalletUrl = z.object({ walletUrl: httpUrl.optional() });

export const sandboxHandlers: Handlers<
  'listSandboxes' | 'createSandbox' | 'getSandbox' | 'resetSandbox' | 'deleteSandbox'
> = {
  listSandboxes: async ({ service: { sandboxes } }) => ({
    items: (await sandboxes.all())
      .map(({ name, providers }) => ({
        name,
        fromConfig: sandboxes.configured.has(name),
        providers: providers.map((provider) => provider.name),
      }))
      .sort(
        (left, right) =>
          +right.fromConfig - +left.fromConfig || left.name.localeCompare(right.name),
      ),
  }),

  async createSandbox({ service: { sandboxes, retention }, exactBody }) {
    const { name, config = {} } = exactBody;
    const { walletUrl } = parseInput(withWalletUrl, exactBody);
    const whole = freshConfig(sandboxes.host.providers, config, walletUrl);
    await createSandbox(sandboxes, name, whole, retention.sandboxes);
    return describe(sandboxes, name);
  },

  getSandbox: ({ service, sandbox }) => describe(service.sandboxes, sandbox.name),

  async resetSandbox({ service, sandbox }) {
    await endSandbox(service.sandboxes, sandbox.name, 'reset');
    return describe(service.sandboxes, sandbox.name);
  },

  async deleteSandbox({ service, sandbox }) {
    await endSandbox(service.sandboxes, sandbox.name, 'delete');
    return undefined;
  },
};

async function describe(directory: SandboxDirectory, name: string): Promise<Schemas['Sandbox']> {
  const sandbox = await directory.find(name);
  if (!sandbox) throw noSuchSandbox(name);
  const { hooks, players } = sandbox.settings;
  return sandbox.root.transact(async (tx) => ({
    name,
    publicUrl: sandbox.host.publicUrl,
    fromConfig: directory.configured.has(name),
    providers: sandbox.providers.map((provider) => {
      const settings = provider.settings.of(sandbox);
      const { basePath, tokenPath } = provider.api;
      const apiUrl = sandbox.host.publicUrl + basePath;
      const tokenUrl = tokenPath && sandbox.host.publicUrl + tokenPath;
      const { walletUrl } = settings;
      return { name: provider.name, title: provider.title, apiUrl, tokenUrl, walletUrl, settings };
    }),
    hooks,
    players: players.map(({ id, currency }) => ({ id, currency })),
    clock: clockOf(tx.clock),
    dropped: await tx.records.list(drops),
  }));
}
