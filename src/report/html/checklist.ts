import type { Provider } from '../../core/provider/provider.js';
import type { ScenarioResult } from '../../runner/scenario-result.js';
import { tickChecklist } from '../tick-checklist.js';
import { markup, type Content } from './markup.js';
import { badge, section } from './page.js';
import { scenarioLink } from './scenarios.js';

const looks = {
  passed: ['good', '✓ passed'],
  failed: ['bad', '✗ failed'],
  unseen: ['warn', 'not seen'],
  manual: ['quiet', 'manual'],
} as const;

export function checklistSection(results: ScenarioResult[], provider: Provider): Content {
  const { name, title, checklist } = provider;
  if (!checklist) return undefined;
  const isTouched = results.some(({ selector }) =>
    checklist.items.some(({ scenarios }) => scenarios?.includes(selector)),
  );
  if (!isTouched) return undefined;
  const rows = tickChecklist(name, checklist, results).map(({ text, state, shownBy, missing }) => {
    const [tone, label] = looks[state];
    return markup`<div class="row">${badge(tone, label)}<span>${text}
      <small>${shownBy.map(scenarioLink)}</small>
      ${missing.length > 0 && markup`<small>Not seen in this run: ${missing.join(', ')}</small>`}
    </span></div>`;
  });
  return section(
    `checklist-${name}`,
    `${title} go-live checklist`,
    markup`<p class="muted">Based on the ${checklist.source}. No run can see the manual items: check them yourself.</p>
      <div class="card">${rows}</div>`,
  );
}
