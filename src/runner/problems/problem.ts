import type { Origin } from '../../core/journal/journal-entry.js';
import type { Level, Money } from '../../core/rules/rule.js';

/** One cause in the wallet, with all the findings that one fix would end. */
export interface Problem {
  /** What the wallet does wrong. */
  title: string;
  level: Level;
  provider: string;
  /** The ids of the rules that it breaks. The evidence is of the first. */
  rules: string[];
  kind?: string;
  /** Where the first rule comes from. */
  source: string;
  /** The ids of the scenarios that it showed in. The evidence is from the first. */
  scenarios: string[];
  /** What the evidence created or lost. */
  money?: Money;
  /** The shortest sequence of calls that shows it, then what is wrong with the last. */
  evidence: string[];
  origin?: Origin;
  advice: string;
  /** The reason that a baseline gives, if it excuses all of the findings. */
  known?: string;
}
