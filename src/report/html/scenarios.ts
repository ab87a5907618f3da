import type { Provider } from '../../core/provider/provider.js';
import {
  summarise,
  type ScenarioFinding,
  type ScenarioResult,
  type Status,
} from '../../runner/scenario-result.js';
import { cutShortLine } from '../finding-lines.js';
import type { Replay } from '../replay-command.js';
import { exchanges } from './exchanges.js';
import { markup, type Content, type Markup } from './markup.js';
import { badge, section, type Tone } from './page.js';

export const statusTones: Record<Status, Tone> = {
  failed: 'bad',
  warned: 'warn',
  passed: 'good',
  skipped: 'quiet',
};

export function scenarioLink(id: string): Markup {
  return markup`<a href="#${encodeURIComponent(anchorOf(id))}"><code>${id}</code></a> `;
}

/** The scenarios that found something, failures first. */
export function findingsSection(results: ScenarioResult[], replay: Replay): Content {
  const found = ['failed', 'warned'].flatMap((status) =>
    results.filter((result) => result.status === status),
  );
  const each = found.map((result) => scenario(result, replay));
  return (
    found.length > 0 && section('findings', 'Findings', markup`<div class="card">${each}</div>`)
  );
}

/** The rest, by provider. */
export function scenariosSection(
  results: ScenarioResult[],
  providers: Provider[],
  replay: Replay,
): Content {
  const rest = results.filter(({ status }) => status === 'passed' || status === 'skipped');
  const groups = providers.map(({ name, title }) => {
    const own = rest.filter(({ provider }) => provider === name);
    const { passed, skipped } = summarise(own);
    return (
      own.length > 0 &&
      markup`<details class="card group" ${rest.length <= 20 && 'open'}>
        <summary><b>${title}</b> ${passed > 0 && badge('good', `${passed} passed`)}
        ${skipped > 0 && badge('quiet', `${skipped} skipped`)}</summary>
        ${own.map((result) => scenario(result, replay))}
      </details>`
    );
  });
  const heading = rest.length < results.length ? 'Other scenarios' : 'Scenarios';
  return rest.length > 0 && section('scenarios', heading, groups);
}

function scenario(result: ScenarioResult, replay: Replay): Markup {
  const { id, title, status, reason, durationMs, findings, journal } = result;
  // The anchor is inside, so that following a link opens the scenario.
  return markup`<details>
    <summary class="row">${badge(statusTones[status], status)}
    <span>${title !== id && title}<small><code>${id}</code>${status === 'skipped' && ` · ${reason ?? ''}`}</small></span>
    <span>${durationMs} ms</span></summary>
    <div class="inside" id="${anchorOf(id)}">
    ${findings.map(finding)}
    ${status !== 'skipped' && reason !== undefined && markup`<p class="notice quiet">${cutShortLine(result)}</p>`}
    <p class="muted">Replay</p><pre class="replay">${replay(result)}</pre>
    ${exchanges(journal)}
    </div></details>`;
}

export function finding(found: ScenarioFinding): Markup {
  const { rule, level, source, message, count, detail, advice, origin, known } = found;
  const tone = level === 'must' && known === undefined ? 'bad' : 'warn';
  return markup`<div class="finding ${tone}">
    <p>${badge(tone, level)} <code>${rule}</code> <span class="muted">(${source})</span></p>
    <p class="message">${message}${count > 1 && ` (Seen ${count} times.)`}</p>
    ${detail !== undefined && markup`<p><code>${detail}</code></p>`}
    <p>${advice}</p>
    ${known !== undefined && markup`<p class="notice warn">Known, from the baseline: ${known}</p>`}
    ${origin && markup`<p class="muted"><code>${origin.file}:${origin.line}</code></p>`}
  </div>`;
}

function anchorOf(id: string): string {
  return `scenario-${id.replace(/\p{Cs}/gu, '_')}`;
}
