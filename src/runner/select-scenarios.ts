import { InputError } from '../core/errors.js';
import { suggest } from '../core/input/suggest.js';
import { namedProviders } from '../core/provider/named-providers.js';
import type { Provider } from '../core/provider/provider.js';
import { excludeScenarios } from './exclude-scenarios.js';
import { findScenarios, shippedScenarios } from './scenario/find-scenarios.js';
import type { Scenario } from './scenario/scenario.js';
import { takeShard, type Shard } from './shard.js';

export interface Selection {
  /** Files, folders and ids. With none, every shipped scenario. */
  selectors?: string[];
  /** With none, every configured provider. */
  providers?: string[];
  /** A scenario needs one of them. */
  tags?: string[];
  /** Ids, tags, files and folders to leave out. */
  exclude?: string[];
  shard?: Shard;
}

/** A sandbox, or as much as is known of one in another process. */
export interface Offering {
  providers: readonly Provider[];
  host: { providers: readonly Provider[] };
}

/** The configured providers that `names` picks, or all of them. */
export function selectProviders(sandbox: Offering, names: string[] = []): Provider[] {
  const named = namedProviders(sandbox.host.providers, names);
  const configured = named.filter((provider) => sandbox.providers.includes(provider));
  const missing = named
    .filter((provider) => !configured.includes(provider))
    .map(({ name }) => name);
  if (configured.length === 0 || (names.length > 0 && missing.length > 0)) {
    throw new InputError(`The config has no section for ${missing.join(' or ')}. Add one.`);
  }
  return configured;
}

/** All the providers, in the order in which a `casino.` step is to prefer them. */
export function byPreference(sandbox: Offering, selected: Provider[]): Provider[] {
  return [...new Set([...selected, ...sandbox.providers, ...sandbox.host.providers])];
}

export function selectScenarios(
  sandbox: Offering,
  { selectors = [], providers, tags = [], exclude = [], shard }: Selection,
): Scenario[] {
  const selected = selectProviders(sandbox, providers);
  const all = byPreference(sandbox, selected);
  const found =
    selectors.length > 0 ? findScenarios(selectors, all) : shippedScenarios(all, selected);
  const playable = found.filter(({ requires }) =>
    requires.every((provider) => selected.includes(provider)),
  );
  const tagged = playable.filter(
    (scenario) => tags.length === 0 || tags.some((tag) => scenario.tags.includes(tag)),
  );

  const named = found.find(
    ({ id }) => selectors.includes(id) && !playable.some((one) => one.id === id),
  );
  const unplayable = named ?? (playable.length === 0 ? found[0] : undefined);
  if (unplayable) {
    const needs = unplayable.requires.map(({ name }) => name).join(' and ');
    throw new InputError(`${unplayable.id} needs ${needs} to be configured and selected.`);
  }
  if (tagged.length > 0) {
    const others = () => [...found, ...findScenarios([], sandbox.host.providers)];
    return takeShard(excludeScenarios(tagged, exclude, others), shard);
  }
  const known = [...new Set(playable.flatMap((scenario) => scenario.tags))];
  throw new InputError(
    `No selected scenario has the tag ${tags.join(' or ')}. ${known.length > 0 ? suggest(tags[0] ?? '', known) : ''}`.trim(),
  );
}
