import type { RunReport } from '../runner/run-suite.js';
import { PLAIN_COMMAND, type Replay } from './replay-command.js';
import { whyNoVerdict } from './why-no-verdict.js';

export function jsonReport(report: RunReport, replay: Replay): string {
  const scenarios = report.scenarios.map((result) => {
    const { journal, selector, ...facts } = result;
    return { ...facts, replay: replay(result, PLAIN_COMMAND) };
  });
  return `${JSON.stringify({ ...report, error: whyNoVerdict(report), scenarios }, null, 2)}\n`;
}
