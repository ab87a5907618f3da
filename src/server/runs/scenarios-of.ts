import { LRUCache } from 'lru-cache';
import { InputError } from '../../core/errors.js';
import { suggest } from '../../core/input/suggest.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { components } from '../../generated/control.js';
import { excludeScenarios } from '../../runner/exclude-scenarios.js';
import { parseScenario } from '../../runner/scenario/parse-scenario.js';
import type { Scenario } from '../../runner/scenario/scenario.js';
import {
  byPreference,
  selectProviders,
  selectScenarios,
  type Offering,
} from '../../runner/select-scenarios.js';

export type NewRun = components['schemas']['NewRun'];

// Parsing them all holds up every other request, so it is done once.
const shippedByProviders = new LRUCache<string, Scenario[]>({ max: 16 });

/** The shipped scenarios that the sandbox can play with these providers, or with all of its own. */
export function shippedFor(sandbox: Offering, providers: string[] = []): Scenario[] {
  const key = JSON.stringify([sandbox.providers.map(({ name }) => name), providers]);
  const scenarios = shippedByProviders.get(key) ?? selectScenarios(sandbox, { providers });
  shippedByProviders.set(key, scenarios);
  return scenarios;
}

/** The scenarios that a run asks for. No name that it gives is ever looked for on the disk. */
export function scenariosOf(sandbox: Sandbox, wanted: NewRun): Scenario[] {
  const { scenarios: ids, files = [], providers, tags = [], exclude = [] } = wanted;
  const selected = selectProviders(sandbox, providers);
  const preferred = byPreference(sandbox, selected);
  const own = files
    .flatMap((file) => parseScenario(file, preferred))
    .filter(({ requires }) => requires.every((provider) => selected.includes(provider)));

  const needsShipped = ids?.some((id) => !own.some((one) => one.id === id)) ?? files.length === 0;
  const shipped = needsShipped ? shippedFor(sandbox, providers) : [];
  const byId = new Map([...shipped, ...own].map((scenario) => [scenario.id, scenario]));
  const chosen = [...new Set(ids ?? byId.keys())]
    .map((id) => {
      const scenario = byId.get(id);
      if (scenario) return scenario;
      throw new InputError(
        `${id} is not a scenario that can be played here. ${suggest(id, [...byId.keys()])}`,
      );
    })
    .filter((scenario) => tags.length === 0 || tags.some((tag) => scenario.tags.includes(tag)));
  if (chosen.length > 0) {
    const { host } = sandbox;
    const others = () => [...own, ...shippedFor({ providers: host.providers, host })];
    return excludeScenarios(chosen, exclude, others);
  }
  throw new InputError('No scenario fits the tags and providers. Ask for others.');
}
