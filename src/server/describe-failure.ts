import { DatabaseUnavailable } from '../core/store/database.js';
import type { Log } from './log.js';

/** Logs an error that is no fault of the caller's, and gives what the caller is told. */
export function describeFailure(error: unknown, log: Log): { status: number; message: string } {
  // The upkeep logs an outage once, rather than for each request.
  if (error instanceof DatabaseUnavailable) {
    return {
      status: 503,
      message: "The simulator's database cannot be used just now. Its log says why.",
    };
  }
  log('error', 'A request failed.', { err: error });
  return { status: 500, message: 'The simulator failed. Its log says why.' };
}
