import type { Amount } from '../../core/money/amount.js';
import type { Applied, TrackedCall, LoadChannel, Round } from '../../core/provider/traffic.js';
import type { Rule } from '../../core/rules/rule.js';
import { LoadCall } from './load-call.js';
import type { LoadFault, LoadOptions } from './load-options.js';
import type { PlannedRound } from './plan-rounds.js';
import type { Wire } from './wire.js';

export class LoadRound implements Round {
  readonly stake: Amount;
  readonly payout: Amount;

  constructor(
    private readonly planned: PlannedRound,
    readonly wire: Wire,
    private readonly options: Pick<LoadOptions, 'faults' | 'faultPercent'>,
    /** When its first call should go out. Each later one is due as soon as it can be made. */
    private dueMs: number | undefined,
  ) {
    this.stake = planned.stake;
    this.payout = planned.payout;
  }

  oneIn(count: number): boolean {
    return this.planned.draw(count) === 0;
  }

  drawsDuplicate(): boolean {
    return this.drawFault('duplicate') !== undefined;
  }

  track<Call, Reply>(
    loadChannel: LoadChannel<Call, Reply>,
    call: Call,
    repeatRule?: Rule,
  ): TrackedCall<Reply> {
    return new LoadCall(this, loadChannel, call, repeatRule);
  }

  book(amount: Amount, applied: Applied): void {
    this.planned.loadPlayer.ledger.book(amount, applied);
  }

  suspect(amount: Amount, rule: Rule): void {
    this.planned.loadPlayer.ledger.suspect(amount, rule);
  }

  notice(text: string): void {
    this.wire.findings.notice(`${this.planned.workload.provider.title}: ${text}.`);
  }

  drawFault(only?: LoadFault): LoadFault | undefined {
    const { faults, faultPercent } = this.options;
    const { draw } = this.planned;
    if (draw(10_000) >= faultPercent * 100) return undefined;
    const fault = faults[draw(faults.length)];
    if (fault === undefined || (only ?? fault) !== fault) return undefined;
    const counts = this.wire.meter.faults;
    counts[fault] = (counts[fault] ?? 0) + 1;
    return fault;
  }

  postpone(byMs: number): void {
    if (this.dueMs !== undefined) this.dueMs += byMs;
  }

  takeDueMs(): number | undefined {
    const { dueMs } = this;
    this.dueMs = undefined;
    return dueMs;
  }
}
