import type { Provider } from '../core/provider/provider.js';
import { counted } from '../core/text.js';
import { describeProvenance } from '../runner/provenance.js';
import type { RunReport } from '../runner/run-suite.js';
import type { Status } from '../runner/scenario-result.js';
import { checklistSection } from './html/checklist.js';
import { markup } from './html/markup.js';
import { page, tiles, utcText, warnings, type Tone } from './html/page.js';
import { problemsSection } from './html/problems.js';
import { ruleLink, rulesSection } from './html/rules.js';
import { runStyles } from './html/run-styles.js';
import { findingsSection, scenarioLink, scenariosSection, statusTones } from './html/scenarios.js';
import { noticesOf } from './notices-of.js';
import { replayOfProblem, type Replay } from './replay-command.js';
import { NOT_MADE, whyNoVerdict } from './why-no-verdict.js';

/** One file with the verdict, the checklists, every scenario's exchanges and the rules. */
export function htmlReport(
  report: RunReport,
  replay: Replay,
  allProviders: readonly Provider[],
): string {
  const { scenarios: results, summary, seed, startedAt, durationMs } = report;
  const providers = allProviders.filter(({ name, rules }) =>
    results.some(
      ({ provider, checked }) => provider === name || rules.some(({ id }) => checked.includes(id)),
    ),
  );
  const tested = providers.filter(({ name }) => results.some(({ provider }) => provider === name));
  const figures = (['passed', 'warned', 'failed', 'skipped'] satisfies Status[]).map((status) => ({
    label: status,
    value: summary[status],
    tone: summary[status] > 0 ? statusTones[status] : 'quiet',
  }));
  return page({
    kind: 'Run report',
    ...verdictOf(report),
    facts: [
      describeProvenance(report),
      tested.map(({ title }) => title).join(', '),
      utcText(startedAt),
      `${(durationMs / 1000).toFixed(1)} s`,
      `seed ${seed}`,
    ],
    styles: runStyles,
    body: [
      results.length > 0 &&
        markup`<nav>${tested.map(({ name, title, checklist }) => checklist && markup`<a href="#checklist-${name}">${title} checklist</a>`)}<a href="#rules">Rules</a></nav>`,
      warnings([whyNoVerdict(report) ?? [], noticesOf(report)].flat()),
      problemsSection(report.problems, {
        rule: ruleLink,
        scenario: scenarioLink,
        replay: (problem) => replayOfProblem(problem, report, replay),
      }),
      tiles(figures),
      findingsSection(results, replay),
      tested.map((provider) => checklistSection(results, provider)),
      scenariosSection(results, tested, replay),
      results.length > 0 && rulesSection(results, providers),
    ],
  });
}

function verdictOf({ summary, interrupted, error, scenarios, problems }: RunReport): {
  verdict: string;
  tone: Tone;
} {
  const { passed, warned, failed } = summary;
  if (error !== undefined) return { verdict: NOT_MADE, tone: 'bad' };
  if (failed > 0) {
    return {
      verdict: `${counted(problems.length, 'problem')}: ${failed} of ${counted(scenarios.length, 'scenario')} failed`,
      tone: 'bad',
    };
  }
  if (interrupted) return { verdict: 'No verdict: the run was interrupted', tone: 'quiet' };
  if (warned > 0) {
    return { verdict: `Passed, with findings in ${counted(warned, 'scenario')}`, tone: 'warn' };
  }
  return passed > 0
    ? { verdict: `${counted(passed, 'scenario')} passed`, tone: 'good' }
    : { verdict: 'No verdict: every scenario was skipped', tone: 'quiet' };
}
