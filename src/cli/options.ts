import { InvalidArgumentError, type Command } from 'commander';
import type { Shard } from '../runner/shard.js';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** For an option that may be given several times, or once with commas. */
export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

export function shard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N, with I from 1 to N, such as 2/4.');
}

/** Commander takes the next flag for the value, where that was forgotten. */
export function outputPath(text: string): string {
  if (text.trim() !== '' && !text.startsWith('--')) return text;
  throw new InvalidArgumentError('Give a path after it.');
}

export const port = wholeNumber(0, 65_535);

export interface PlayOptions {
  config?: string;
  provider?: string[];
  seed: number;
  strict?: boolean;
  json?: string;
  defect?: string[];
}

export function withConfig(command: Command): Command {
  return command.option(
    '--config <file>',
    'the config (default: wagersim.yaml or .yml, if it is there)',
  );
}

export function withProviders(command: Command): Command {
  return command.option('--provider <name>', 'only this provider; may be repeated', list);
}

export function withScenarioFilters(command: Command): Command {
  return command
    .option('--tag <tag>', 'only scenarios with this tag; may be repeated', list)
    .option('--exclude <name>', 'leave out this id, tag, file or folder; may be repeated', list);
}

/** The options of every command that plays against a wallet. */
export function withPlayOptions(command: Command): Command {
  return withProviders(withConfig(command))
    .option('--seed <n>', 'fixes drawn amounts, order and faults', wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--strict', 'fail on `should` findings too')
    .option('--json <file>', 'write a JSON report', outputPath)
    .option(
      '--defect <name>',
      'play against the reference wallet with this bug; may be repeated',
      list,
    );
}

/** The flags that a replay has to repeat. */
export function replayFlags({
  seed,
  config,
  provider = [],
  defect = [],
  strict,
}: PlayOptions): string[] {
  return [
    ...['--seed', String(seed)],
    ...(config === undefined ? [] : ['--config', config]),
    ...provider.flatMap((name) => ['--provider', name]),
    ...defect.flatMap((name) => ['--defect', name]),
    ...(strict ? ['--strict'] : []),
  ];
}
