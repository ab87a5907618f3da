import { pause } from '../alterations/pause.js';
import type { Foundation } from '../wallet-parts.js';

/** The gap between a read and its write: calls that overlap fall into it, and no others do. */
export function raceWindow(foundation: Foundation): Promise<void> {
  return pause(15, foundation);
}
