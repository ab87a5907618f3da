import { setTimeout as sleep } from 'node:timers/promises';

/** The gap between a read and its write: calls that overlap fall into it, and no others do. */
export function raceWindow(): Promise<void> {
  return sleep(15);
}
