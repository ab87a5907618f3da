import type { Provider } from '../../core/provider/provider.js';
import { generalRules } from '../../core/rules/general-rules.js';
import type { Rule } from '../../core/rules/rule.js';
import { counted } from '../../core/text.js';
import type { ScenarioResult } from '../../runner/scenario-result.js';
import { markup, type Markup } from './markup.js';
import { badge, section } from './page.js';
import { scenarioLink } from './scenarios.js';

const tones = { broken: 'bad', 'never reached': 'quiet', held: 'good' } as const;
const states = Object.keys(tones) as (keyof typeof tones)[];

/** Which rules were broken, which held, and which no exchange reached. */
export function rulesSection(results: ScenarioResult[], providers: Provider[]): Markup {
  const groups = [...providers, { title: 'General', rules: Object.values(generalRules) }];
  return section('rules', 'Rules', [
    markup`<p class="muted">A rule is never reached if nothing called for it, if it is turned off, or if it is judged only once something has gone wrong.</p>`,
    groups.map(({ title, rules }) => group(title, rules, results)),
  ]);
}

export function ruleLink(id: string): Markup {
  return markup`<a href="#rule-${id}"><code>${id}</code></a> `;
}

function group(title: string, rules: Rule[], results: ScenarioResult[]): Markup {
  const judged = rules.map((rule) => {
    const checks = results.filter(({ checked }) => checked.includes(rule.id)).length;
    const brokenIn = results.filter(({ findings }) => findings.some((one) => one.rule === rule.id));
    const unbroken = checks > 0 ? 'held' : 'never reached';
    return { rule, checks, brokenIn, state: brokenIn.length > 0 ? 'broken' : unbroken };
  });
  const byState = states
    .map((state) => ({ state, members: judged.filter((one) => one.state === state) }))
    .filter(({ members }) => members.length > 0);
  const rows = byState.map(({ state, members }) =>
    members.map(
      ({
        rule,
        checks,
        brokenIn,
      }) => markup`<div class="row" id="rule-${rule.id}">${badge(tones[state], state)}
        <span>${rule.summary}<small><code>${rule.id}</code> · ${rule.source}</small>
        <small>${brokenIn.map(({ id }) => scenarioLink(id))}</small></span>
        <small>${checks > 0 && counted(checks, 'scenario')}</small></div>`,
    ),
  );
  const totals = byState.map(({ state, members }) => [
    badge(tones[state], `${members.length} ${state}`),
    ' ',
  ]);
  return markup`<details class="card group"><summary><b>${title}</b> ${totals}</summary>${rows}</details>`;
}
