import type { RunReport } from '../runner/run-suite.js';
import { fails, summarise, type ScenarioResult } from '../runner/scenario-result.js';
import { escapeMarkup } from './escape-markup.js';
import { findingLines } from './finding-lines.js';
import { noticesOf } from './notices-of.js';
import type { Replay } from './replay-command.js';
import { whyNoVerdict } from './why-no-verdict.js';

/** A suite for each provider, and a case for each scenario. Warnings go in `system-out`. */
export function junitReport(report: RunReport, replay: Replay): string {
  const providers = [...new Set(report.scenarios.map(({ provider }) => provider))];
  const notices = noticesOf(report).map(escapeMarkup).join('\n');
  const suites = providers.flatMap((name, index) => {
    const results = report.scenarios.filter(({ provider }) => provider === name);
    const durationMs = results.reduce((sum, result) => sum + result.durationMs, 0);
    return [
      `  <testsuite ${attributes({ name, ...counts(results, durationMs), timestamp: report.startedAt })}>`,
      ...properties(report, name),
      ...results.map((result) => `    ${testCase(result, replay)}`),
      ...(index === 0 && notices !== '' ? [`    <system-out>${notices}</system-out>`] : []),
      '  </testsuite>',
    ];
  });
  const error = whyNoVerdict(report);
  const errors = error === undefined ? 0 : 1;
  const totals = counts(report.scenarios, report.durationMs, errors);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: 'wagersim', ...totals })}>`,
    ...suites,
    ...(error === undefined ? [] : errorSuite(error, report)),
    '</testsuites>\n',
  ].join('\n');
}

/** A case of its own, since CI servers count cases and nothing else. */
function errorSuite(message: string, report: RunReport): string[] {
  const error = `<error ${attributes({ type: 'no-verdict', message })}>${escapeMarkup(message)}</error>`;
  return [
    `  <testsuite ${attributes({ name: 'wagersim', ...counts([], 0, 1), timestamp: report.startedAt })}>`,
    ...properties(report),
    `    <testcase name="run" classname="wagersim" time="0">${error}</testcase>`,
    '  </testsuite>',
  ];
}

/** What tested which wallet: with one provider, or with all. */
function properties({ version, target }: RunReport, provider?: string): string[] {
  const urls = Object.entries(target?.urls ?? {})
    .filter(([name]) => name === (provider ?? name))
    .map(([name, url]) => ({ name: `target.urls.${name}`, value: url }));
  const all = [
    ...(version === undefined ? [] : [{ name: 'version', value: version }]),
    ...(target ? [{ name: 'target.builtIn', value: String(target.builtIn) }] : []),
    ...urls,
  ];
  return [
    '    <properties>',
    ...all.map((property) => `      <property ${attributes(property)}/>`),
    '    </properties>',
  ];
}

function testCase(result: ScenarioResult, replay: Replay): string {
  const { id: name, provider: classname, file, durationMs, findings, reason = '' } = result;
  const text = [...findings.flatMap(findingLines), `Replay: ${replay(result)}`]
    .map(escapeMarkup)
    .join('\n');
  const cause =
    findings.find((one) => fails(one, false)) ?? findings.find((one) => fails(one, true));
  const content = {
    passed: '',
    skipped: `<skipped ${attributes({ message: reason })}/>`,
    warned: `<system-out>${text}</system-out>`,
    failed: `<failure ${attributes({ type: cause?.rule ?? '', message: cause?.message ?? '' })}>${text}</failure>`,
  }[result.status];
  return `<testcase ${attributes({ name, classname, file, time: durationMs / 1000 })}>${content}</testcase>`;
}

function counts(results: ScenarioResult[], durationMs: number, errors = 0) {
  const { failed, skipped } = summarise(results);
  return {
    tests: results.length + errors,
    failures: failed,
    errors,
    skipped,
    time: durationMs / 1000,
  };
}

export function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeMarkup(String(value))}"`)
    .join(' ');
}
