import { randomBytes } from 'node:crypto';
import { exampleSettings } from '../../core/config/example-settings.js';
import { InputError } from '../../core/errors.js';
import { isObject } from '../../core/http/parse-json.js';
import type { Provider } from '../../core/provider/provider.js';

/**
 * Fills fresh credentials into a new sandbox's config. With `walletUrl`, every provider and the
 * hooks are added too, at the paths that the reference wallet has; `null` leaves one out.
 */
export function freshConfig(
  providers: readonly Provider[],
  given: Record<string, unknown>,
  walletUrl: string | undefined,
): Record<string, unknown> {
  const secrets = { id: randomBytes(4).toString('hex'), secret: randomBytes(16).toString('hex') };
  const fresh = exampleSettings(providers, walletUrl?.replace(/\/$/, '') ?? '', secrets);
  const config = { ...given };
  for (const [key, example] of Object.entries(fresh)) {
    const section = given[key] ?? (walletUrl === undefined ? undefined : {});
    if (given[key] === null || !isObject(section) || !isObject(example)) continue;
    const noUrl = walletUrl === undefined && { [key === 'hooks' ? 'url' : 'walletUrl']: undefined };
    const filled = withoutNulls({ ...example, ...noUrl, ...section });
    const alone = { walletUrl: filled.walletUrl, ...section };
    // The section may have credentials of another kind, which cannot stand beside the fresh ones.
    const schema = providers.find(({ name }) => name === key)?.settings.schema;
    const clashes = !schema?.safeParse(filled).success && schema?.safeParse(alone).success;
    config[key] = clashes ? alone : filled;
  }
  if (providers.some(({ name }) => config[name])) return withoutNulls(config);
  throw new InputError('The sandbox has no provider. Give `walletUrl`, or a section in `config`.');
}

function withoutNulls(fields: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}
