import type { ScenarioResult } from '../runner/scenario-result.js';
import { colours, marks } from './colours.js';
import { progressLine } from './terminal-report.js';
import { verboseText } from './verbose-text.js';

const MOST_LISTED = 20;
const MARKS_PER_LINE = 100;

/** Shows each scenario as it ends: a line for each if there are few, and otherwise a mark. */
export class Progress {
  private total = 0;
  private marked = 0;

  constructor(private readonly verbose = false) {}

  expect(total: number): void {
    this.total = total;
  }

  show(result: ScenarioResult): void {
    if (this.verbose) console.log(verboseText(result));
    else if (this.total <= MOST_LISTED) console.log(progressLine(result));
    else {
      const mark = result.status === 'passed' ? colours.green('.') : marks[result.status];
      process.stdout.write(++this.marked % MARKS_PER_LINE === 0 ? `${mark}\n` : mark);
    }
  }

  /** Ends the line of marks, if one is open. */
  end(): void {
    if (this.marked % MARKS_PER_LINE !== 0) process.stdout.write('\n');
    this.marked = 0;
  }
}
