import { isSeq, YAMLSeq } from 'yaml';
import { YamlSource } from '../../core/input/yaml-source.js';
import { fails, type ScenarioResult } from '../scenario-result.js';
import { excuseKnown, isStale, type Judging } from './apply-baseline.js';
import type { Baseline } from './baseline.js';

export const EMPTY_BASELINE = `# Findings that are known, and do not fail a run. Give each its reason.
known: []
`;

/** A baseline's text with the new failures added and the stale entries gone. The rest is kept. */
export function updateBaseline(
  content: string,
  baseline: Baseline,
  results: ScenarioResult[],
  { strict = false, isWholeSuite }: Judging,
): string {
  const document = new YamlSource(baseline.file, content).readDocument();
  const written = document.get('known');
  const list = isSeq(written) ? written : new YAMLSeq();
  const stale = baseline.entries.map((entry) => isStale(entry, results, isWholeSuite));
  list.items = list.items.filter((_item, index) => !stale[index]);
  for (const result of results) {
    const failed = excuseKnown(result, baseline).findings.filter((one) => fails(one, strict));
    for (const rule of new Set(failed.map((finding) => finding.rule))) {
      list.add(document.createNode({ scenario: result.id, rule, reason: 'Not yet explained.' }));
    }
  }
  list.flow = list.items.length === 0;
  document.set('known', list);
  return baseline.file.toLowerCase().endsWith('.json')
    ? `${JSON.stringify(document, null, 2)}\n`
    : document.toString({ lineWidth: 0 });
}
