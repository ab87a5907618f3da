import type { Rule } from '../../../src/core/index.js';

/** What sets a call apart from a plain one, and may send it down another path of the wallet's code. */
export interface Trait {
  /** Follows "a call". */
  text: string;
  /** Names the problem more closely than its rule can. */
  title?: string;
  /** Blamed in place of a rule that a plain call has kept. */
  rule: Rule;
  /** The rules that it stands in for. By default all on what is accepted and what moves. */
  covers?: Rule[];
  /** What a plain call must share with this one, to show that the trait is the cause. By default its action and amount. */
  controlledBy?: 'action';
}
