import type { RunReport } from '../runner/run-suite.js';
import { PLAIN_COMMAND, replayOfProblem, type Replay } from './replay-command.js';
import { whyNoVerdict } from './why-no-verdict.js';

export function jsonReport(report: RunReport, replay: Replay): string {
  const scenarios = report.scenarios.map((result) => {
    const { journal, selector, ...facts } = result;
    return { ...facts, replay: replay(result, PLAIN_COMMAND) };
  });
  const problems = report.problems.map((problem) => ({
    ...problem,
    replay: replayOfProblem(problem, report, replay, PLAIN_COMMAND),
  }));
  return `${JSON.stringify({ ...report, error: whyNoVerdict(report), problems, scenarios }, null, 2)}\n`;
}
