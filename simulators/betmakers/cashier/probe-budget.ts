import type { Scope } from '../../../src/core/index.js';

const FREE_SEARCH_CALLS = 1500;
const unspent = () => new ProbeBudget();

/** Keeps a wallet that loses track of money from making a run more than twice as long. */
export class ProbeBudget {
  private foreseen = 0;
  private searched = 0;

  /** One serves a whole run. */
  static of({ learned }: Scope): ProbeBudget {
    return learned.about(unspent);
  }

  get hasSearched(): boolean {
    return this.searched > 0;
  }

  get isSpent(): boolean {
    return this.searched > FREE_SEARCH_CALLS + this.foreseen / 2;
  }

  /** `isSearch` says that the wallet's own fault made these calls necessary. */
  spend(calls: number, isSearch: boolean): void {
    if (isSearch) this.searched += calls;
    else this.foreseen += calls;
  }
}
