import type { Provider } from '../../core/provider/provider.js';
import { allRules } from '../../core/sandbox/settings.js';
import { scenarioSchema } from './scenario-schema.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** What scenario files may say, given the providers. */
interface Language {
  schema: ReturnType<typeof scenarioSchema>;
  ruleIds: Set<string>;
  vocabularies: { provider: Provider; vocabulary: Vocabulary }[];
}

// Building one takes longer than parsing a file with it.
const languages = new WeakMap<readonly Provider[], Language>();

export function languageOf(providers: readonly Provider[]): Language {
  const language = languages.get(providers) ?? {
    schema: scenarioSchema(providers.map(({ name }) => name)),
    ruleIds: new Set(allRules(providers).map(({ id }) => id)),
    vocabularies: providers.map((provider) => ({
      provider,
      vocabulary: vocabularyOf(provider, providers),
    })),
  };
  languages.set(providers, language);
  return language;
}
