import type { Provider } from '../provider/provider.js';

/** The config, as a file spells it, of a wallet that serves every dialect and the hooks. */
export function exampleSettings(
  providers: readonly Provider[],
  walletOrigin: string,
  { id, secret } = { id: '0a1b2c3d', secret: () => 'A'.repeat(32) },
): Record<string, unknown> {
  const sections = providers.map(
    ({ name, settings }) => [name, settings.example(walletOrigin, id, secret)] as const,
  );
  return {
    ...Object.fromEntries(sections),
    hooks: { url: `${walletOrigin}/hooks`, token: `hooks_${secret()}` },
  };
}
