import { counted } from '../../core/text.js';
import type { Problem } from '../../runner/problems/problem.js';
import { describeMoney } from '../problem-lines.js';
import { markup, type Content, type Markup } from './markup.js';
import { badge, section } from './page.js';

const MOST_OPEN = 1;
const MOST_LINKED = 8;

/** What a run's page adds to a problem. */
export interface ProblemLinks {
  rule(id: string): Markup;
  scenario(id: string): Markup;
  replay(problem: Problem): string | undefined;
}

/** A row for each problem, so that all fit on the first screen. Each opens to its evidence. */
export function problemsSection(problems: Problem[], links?: ProblemLinks): Content {
  const rows = problems.map((problem, index) =>
    row(problem, index, problems.length <= MOST_OPEN, links),
  );
  return (
    rows.length > 0 && section('problems', 'Problems', markup`<div class="card">${rows}</div>`)
  );
}

function row(problem: Problem, index: number, open: boolean, links?: ProblemLinks): Markup {
  const { title, level, provider, rules, source, scenarios, evidence, advice, known } = problem;
  const tone = level === 'must' && known === undefined ? 'bad' : 'warn';
  const replay = links?.replay(problem);
  const more = scenarios.length - MOST_LINKED;
  const facts = [provider, describeMoney(problem)].filter(Boolean).join(' · ');
  return markup`<details ${open && 'open'}>
    <summary class="problem">${badge(tone, known === undefined ? level : 'known')}
    <b>${index + 1}. ${title}</b><span class="muted">${facts}</span></summary>
    <div class="inside"><pre>${evidence.map((line) => markup`${line}\n`)}</pre>
    <p><b>Fix:</b> ${advice}</p>
    ${known !== undefined && markup`<p class="notice warn">Known, from the baseline: ${known}</p>`}
    <p class="muted">Breaks ${rules.map((id) => links?.rule(id) ?? markup`<code>${id}</code> `)}(${source})</p>
    ${links && markup`<p class="muted">Seen in ${scenarios.slice(0, MOST_LINKED).map((id) => links.scenario(id))}${more > 0 && `and ${counted(more, 'other')}`}</p>`}
    ${replay !== undefined && markup`<pre class="replay">${replay}</pre>`}
    </div></details>`;
}
