import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  loadFaults,
  percentiles,
  type LoadFault,
  type Thresholds,
} from '../runner/load/load-options.js';
import { list, outputPath, wholeNumber, withPlayOptions, type PlayOptions } from './options.js';

const DECIMAL = /^\d{1,9}(\.\d{1,2})?$/;

export interface LoadFlags extends PlayOptions {
  rate: number;
  maxInFlight: number;
  concurrency?: number;
  duration: string;
  players: number;
  faultShare: number;
  fault?: LoadFault[];
  maxLatency?: Thresholds['maxLatencyMs'];
  maxErrors?: number;
  minThroughput?: number;
  html?: string;
}

export function withLoadOptions(command: Command): Command {
  return withPlayOptions(command)
    .option('--html <file>', 'write an HTML report, with charts', outputPath)
    .option('--rate <n>', 'calls a second, however slow the replies', wholeNumber(1, 100_000), 100)
    .option(
      '--max-in-flight <n>',
      'the most rounds under way at that rate',
      wholeNumber(1, 10_000),
      256,
    )
    .addOption(
      new Option('--concurrency <n>', 'in place of a rate: keep this many rounds under way')
        .argParser(wholeNumber(1, 10_000))
        .conflicts(['rate', 'maxInFlight']),
    )
    .option('--duration <time>', 'from 1s to 24h', '10s')
    .option('--players <n>', 'how many share the load', wholeNumber(1, 1000), 10)
    .option('--fault-share <percent>', 'of calls that meet a fault', percent(50), 5)
    .option(
      '--fault <kind>',
      `only this fault, of ${loadFaults.join(', ')}; may be repeated`,
      faults,
    )
    .option('--max-latency <pN=ms>', 'fail above this, such as p99=250; may be repeated', latencies)
    .option('--max-errors <percent>', 'fail above this share of failed calls', percent(100))
    .option(
      '--min-throughput <n>',
      'fail below so many good calls a second',
      wholeNumber(1, 100_000),
    );
}

function percent(most: number): (text: string) => number {
  return (text) => {
    const digits = text.replace(/%$/, '');
    if (DECIMAL.test(digits) && Number(digits) <= most) return Number(digits);
    throw new InvalidArgumentError(`Give a percentage from 0 to ${most}, such as 0.5.`);
  };
}

function faults(text: string, earlier: LoadFault[] = []): LoadFault[] {
  const named = list(text, earlier);
  if (named.every((name) => loadFaults.some((kind) => kind === name))) {
    return loadFaults.filter((kind) => named.includes(kind));
  }
  throw new InvalidArgumentError(`Give any of ${loadFaults.join(', ')}.`);
}

function latencies(text: string, earlier: LoadFlags['maxLatency']): LoadFlags['maxLatency'] {
  const limits = list(text).map((item) => {
    const [, name = '', ms = ''] = /^(\w+)=(.*?)(?:ms)?$/.exec(item) ?? [];
    if (Object.hasOwn(percentiles, name) && DECIMAL.test(ms)) return [name, Number(ms)] as const;
    throw new InvalidArgumentError(
      `Give one of ${Object.keys(percentiles).join(', ')} and its milliseconds, such as p99=250.`,
    );
  });
  return { ...earlier, ...Object.fromEntries(limits) };
}
