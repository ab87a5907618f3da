import { z } from 'zod';
import { text } from '../../core/input/fields.js';
import { suggest } from '../../core/input/suggest.js';
import { YamlSource } from '../../core/input/yaml-source.js';
import type { Provider } from '../../core/provider/provider.js';
import { allRules } from '../../core/sandbox/settings.js';

export const EVERY_SCENARIO = '*';

export interface BaselineEntry {
  /** An id, or `*` for every scenario. */
  scenario: string;
  rule: string;
  reason: string;
  line: number;
}

/** Findings that a team knows of, and that no longer fail its runs. */
export interface Baseline {
  file: string;
  entries: BaselineEntry[];
}

// Removing the last entry by hand leaves `known:` with no value.
const schema = z.strictObject({
  known: z.preprocess(
    (value) => (value === '' || value === null ? [] : value),
    z.array(z.strictObject({ scenario: text.default(EVERY_SCENARIO), rule: text, reason: text })),
  ),
});

export function parseBaseline(
  file: string,
  content: string,
  providers: readonly Provider[],
): Baseline {
  const source = new YamlSource(file, content);
  const ruleIds = allRules(providers).map(({ id }) => id);
  const entries = source.parse(schema, source.value).known.map((entry, index) => {
    if (!ruleIds.includes(entry.rule)) {
      throw source.errorAt(
        ['known', index, 'rule'],
        `"${entry.rule}" is not a rule. ${suggest(entry.rule, ruleIds)}`,
      );
    }
    return { ...entry, line: source.lineOf(['known', index]) };
  });
  return { file, entries };
}
