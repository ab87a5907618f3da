import type { Verdict } from '../../contracts/verify/trial.js';
import { colours, marks } from './colours.js';
import { escapeMarkup } from './escape-markup.js';
import { attributes } from './junit-report.js';
import { printable } from './printable.js';

export function countOf(verdicts: Verdict[], status: Verdict['status']): number {
  return verdicts.filter((one) => one.status === status).length;
}

export function pactTerminalReport(verdicts: Verdict[]): string {
  const lines = verdicts.flatMap(({ file, description, status, reasons }, index) => [
    ...(file === verdicts[index - 1]?.file ? [] : [colours.bold(printable(file))]),
    `  ${status === 'unverified' ? colours.yellow('?') : marks[status]} ${printable(description)}`,
    ...reasons.map((reason) => `      ${printable(reason)}`),
  ]);
  const totals = (['passed', 'failed', 'skipped', 'unverified'] as const)
    .filter((status) => status !== 'unverified' || countOf(verdicts, status) > 0)
    .map((status) => `${countOf(verdicts, status)} ${status}`);
  return [...lines, '', totals.join(', ')].join('\n');
}

/** A suite for each pact file, and a case for each interaction. `error` is why there is no verdict. */
export function pactJunitReport(given: Verdict[], error?: string): string {
  const verdicts = [...given];
  if (error !== undefined) {
    // A case of its own, since CI servers count cases and nothing else.
    verdicts.push({
      file: 'wagersim',
      description: 'pact verify',
      status: 'unverified',
      reasons: [error],
    });
  }
  const suites = [...new Set(verdicts.map(({ file }) => file))].flatMap((name) => {
    const own = verdicts.filter(({ file }) => file === name);
    return [
      `  <testsuite ${attributes({ name, ...counts(own) })}>`,
      ...own.map((verdict) => `    ${testCase(verdict)}`),
      '  </testsuite>',
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: 'wagersim pact verify', ...counts(verdicts) })}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}

function testCase({ file, description, status, reasons }: Verdict): string {
  const message = attributes({ message: reasons[0] ?? '' });
  const text = reasons.map(escapeMarkup).join('\n');
  const content = {
    passed: '',
    skipped: `<skipped ${message}/>`,
    failed: `<failure ${message}>${text}</failure>`,
    unverified: `<error type="no-verdict" ${message}>${text}</error>`,
  }[status];
  return `<testcase ${attributes({ name: description, classname: file })}>${content}</testcase>`;
}

function counts(verdicts: Verdict[]) {
  return {
    tests: verdicts.length,
    failures: countOf(verdicts, 'failed'),
    errors: countOf(verdicts, 'unverified'),
    skipped: countOf(verdicts, 'skipped'),
  };
}
