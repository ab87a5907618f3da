import { parse as parsePath } from 'node:path';
import { YamlSource } from '../../core/input/yaml-source.js';
import { amountOf } from '../../core/money/amount.js';
import type { Provider } from '../../core/provider/provider.js';
import { checkAmount } from './check-amount.js';
import { scenarioSchema } from './scenario-schema.js';
import { MAIN_PLAYER, type Scenario } from './scenario.js';
import { StepParser } from './step-parser.js';
import { vocabularyOf } from './vocabulary.js';

export interface ScenarioText {
  /** As messages show it. */
  file: string;
  text: string;
  /** It came with the package, so its id is enough to select it. */
  shipped?: boolean;
}

/**
 * Checks a scenario, and gives one for each provider that it names. `providers` is all that there
 * are, with those preferred for `casino.` steps first.
 */
export function parseScenario(
  { file, text, shipped }: ScenarioText,
  providers: readonly Provider[],
): Scenario[] {
  const source = new YamlSource(file, text);
  const written = source.parse(scenarioSchema(providers.map(({ name }) => name)), source.value);
  if (written.id !== undefined && written.provider.length > 1) {
    throw source.errorAt(
      ['id'],
      'cannot serve several providers. Leave it out, and the file name is used.',
    );
  }
  const players = { ...written.players, [MAIN_PLAYER]: written.player };
  for (const [name, player] of Object.entries(players)) {
    const path = name === MAIN_PLAYER ? [name] : ['players', name];
    for (const field of ['cash', 'bonus'] as const)
      checkAmount(source, [...path, field], player[field], player);
  }

  return providers
    .filter(({ name }) => written.provider.includes(name))
    .map((provider) => {
      const parser = new StepParser(source, vocabularyOf(provider, providers), players);
      const steps = parser.steps(written.steps, ['steps']);
      const verbs = [...parser.verbsUsed];
      const id = written.id ?? `${provider.name}/${parsePath(file).name}`;
      return {
        ...{ id, title: written.title ?? id, tags: written.tags, file, provider, players, steps },
        selector: shipped ? id : file,
        providers: [...new Set([provider, ...verbs.map((verb) => verb.provider)])],
        requires: [
          ...new Set([
            provider,
            ...verbs.filter(({ byRole }) => !byRole).map((verb) => verb.provider),
          ]),
        ],
        needsHooks:
          parser.needsHooks || Object.values(players).some(({ bonus }) => amountOf(bonus) > 0n),
      };
    });
}
