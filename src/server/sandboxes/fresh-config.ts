import { exampleSettings } from '../../core/config/example-settings.js';
import { InputError } from '../../core/errors.js';
import { isObject } from '../../core/http/parse-json.js';
import type { Provider } from '../../core/provider/provider.js';
import { randomHex } from '../../core/random-hex.js';

/**
 * Fills fresh credentials into a new sandbox's config. With `walletUrl`, every provider and the
 * hooks are added too, at the paths that the reference wallet has; `null` leaves one out.
 */
export function freshConfig(
  providers: readonly Provider[],
  given: Record<string, unknown>,
  walletUrl: string | undefined,
): Record<string, unknown> {
  const secrets = { id: randomHex(4), secret: () => randomHex(16) };
  const fresh = exampleSettings(providers, walletUrl?.replace(/\/$/, '') ?? '', secrets);
  const config = { ...given };
  for (const [key, example] of Object.entries(fresh)) {
    const section = given[key] ?? (walletUrl === undefined ? undefined : {});
    if (given[key] === null || !isObject(section) || !isObject(example)) continue;
    const noUrl = walletUrl === undefined && { [key === 'hooks' ? 'url' : 'walletUrl']: undefined };
    const schema = providers.find(({ name }) => name === key)?.settings.schema;
    const fits = (fields: object) => schema?.safeParse(fields).success ?? true;
    config[key] = fillIn(section, { ...example, ...noUrl }, fits);
  }
  if (providers.some(({ name }) => config[name])) return withoutNulls(config);
  throw new InputError('The sandbox has no provider. Give `walletUrl`, or a section in `config`.');
}

/** A section with credentials of another kind gets only the fresh ones that can stand beside them. */
function fillIn(
  section: object,
  fresh: Record<string, unknown>,
  fits: (fields: object) => boolean,
) {
  const whole = withoutNulls({ ...fresh, ...section });
  let partial = withoutNulls({ walletUrl: fresh.walletUrl, ...section });
  if (fits(whole) || !fits(partial)) return whole;
  for (const [key, value] of Object.entries(whole)) {
    if (fits({ ...partial, [key]: value })) partial = { ...partial, [key]: value };
  }
  return partial;
}

function withoutNulls(fields: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}
