import { createRequire } from 'node:module';
import type { Logger, pino } from 'pino';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';
export type Log = (level: LogLevel, message: string, fields?: Record<string, unknown>) => void;

const RANKS = ['debug', 'info', 'warn', 'error', 'silent'];

/** For a command with output of its own: only what has gone wrong in wagersim itself. */
export const errorsOnly: Log = (level, message, fields) => {
  if (level === 'error') console.error(message, fields?.err ?? '');
};

/** One JSON object per line, on stderr. The logger is loaded when there is something to say. */
export function structuredLog(least: LogLevel | 'silent'): Log {
  let logger: Logger | undefined;
  return (level, message, fields = {}) => {
    if (RANKS.indexOf(level) < RANKS.indexOf(least)) return;
    logger ??= (createRequire(import.meta.url)('pino') as typeof pino)(
      {
        level: least,
        formatters: { level: (label) => ({ level: label }) },
        timestamp: () => `,"time":"${new Date().toISOString()}"`,
      },
      process.stderr,
    );
    logger[level](fields, message);
  };
}
