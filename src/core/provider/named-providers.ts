import { InputError } from '../errors.js';
import { suggest } from '../input/suggest.js';
import type { Provider } from './provider.js';

/** The providers with these names, or all of them if none is named. */
export function namedProviders(providers: readonly Provider[], names: string[] = []): Provider[] {
  const known = providers.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`"${unknown}" is not a provider. ${suggest(unknown, known)}`);
  }
  return providers.filter(({ name }) => names.length === 0 || names.includes(name));
}
