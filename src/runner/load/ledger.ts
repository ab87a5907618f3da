import type { Amount } from '../../core/money/amount.js';
import type { Applied } from '../../core/provider/traffic.js';
import type { Rule } from '../../core/rules/rule.js';

export interface Range {
  least: Amount;
  most: Amount;
}

/** What one player's calls add up to. Sums do not depend on order, so no call is kept. */
export class Ledger {
  /** One figure, unless some calls stayed unresolved. */
  readonly moved: Range = { least: 0n, most: 0n };
  /** By a milder rule: what a wallet that breaks only that one may have moved besides. */
  readonly suspected = new Map<Rule, Range>();
  /** The calls that are known to have moved money. */
  applied = 0;
  unresolved = 0;

  book(amount: Amount, applied: Applied): void {
    if (applied === 'no' || amount === 0n) return;
    if (applied === 'maybe') {
      this.unresolved++;
      widen(this.moved, amount);
      return;
    }
    this.applied++;
    this.moved.least += amount;
    this.moved.most += amount;
  }

  suspect(amount: Amount, rule: Rule): void {
    const range = this.suspected.get(rule) ?? { least: 0n, most: 0n };
    widen(range, amount);
    this.suspected.set(rule, range);
  }
}

function widen(range: Range, by: Amount): void {
  if (by < 0n) range.least += by;
  else range.most += by;
}
