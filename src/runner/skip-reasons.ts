const MOST_REASONS = 100;

/** Counts why scenarios were skipped. Reasons that differ only in an amount or a name are one. */
export class SkipReasons {
  private readonly reasons = new Map<string, { reason: string; count: number }>();

  add(reason: string): void {
    const key = reason.replace(/\S*\d\S*/g, '');
    const same = this.reasons.get(key);
    if (same) same.count++;
    else if (this.reasons.size < MOST_REASONS) this.reasons.set(key, { reason, count: 1 });
  }

  /** The commonest first. */
  list(): { reason: string; count: number }[] {
    return [...this.reasons.values()].sort((one, other) => other.count - one.count);
  }
}
