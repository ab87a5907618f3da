import { realNowMs } from '../real-now.js';
import type { JournalEntry } from './journal-entry.js';
import type { Draft } from './to-entry.js';

/** What a scope journals itself, if its journal ends with it: nothing is gained by storing that. */
export class HeldEntries {
  /** As JSON, like those that are stored. */
  readonly bodies: string[] = [];
  private readonly undated: Draft[] = [];

  add(draft: Draft): void {
    this.undated.push(draft.startedAtMs ? draft : { startedAtMs: realNowMs(), ...draft });
  }

  /** For the start of the scope's next transaction, as its clock cannot have moved before that. */
  date(toEntry: (draft: Draft) => JournalEntry): void {
    for (const draft of this.undated.splice(0)) this.bodies.push(JSON.stringify(toEntry(draft)));
  }
}
