import picocolors from 'picocolors';
import type { Status } from '../runner/scenario-result.js';

// A pipe gets plain text even under CI, since scripts read it.
export const colours = picocolors.createColors(
  picocolors.isColorSupported && (process.stdout.isTTY || 'FORCE_COLOR' in process.env),
);

export const marks: Record<Status, string> = {
  passed: colours.green('✓'),
  warned: colours.yellow('!'),
  failed: colours.red('✗'),
  skipped: colours.dim('-'),
};
