import { shownPath } from '../../core/package-path.js';
import type { ScenarioResult } from '../scenario-result.js';

/**
 * Names a shipped scenario's files as they are found from the working folder. Until then they are
 * named from the package's folder, since a service may have played them on another machine.
 */
export function locateShipped(result: ScenarioResult): ScenarioResult {
  // A user's own file, which may have a shipped one's name, is selected by that name.
  if (result.selector.startsWith(result.file)) return result;
  const located = <Item extends { origin?: { file: string } }>(item: Item): Item =>
    item.origin ? { ...item, origin: { ...item.origin, file: shownPath(item.origin.file) } } : item;
  return {
    ...result,
    file: shownPath(result.file),
    findings: result.findings.map(located),
    journal: result.journal.map(located),
  };
}
