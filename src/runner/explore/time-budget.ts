/**
 * Shares `--time` between playing and shrinking. Playing is sure of half of it, and gets what
 * shrinking does not need. Without a limit, every failure is shrunk at once and in full.
 */
export class TimeBudget {
  private readonly startedAtMs = performance.now();
  private shrinkingMs = 0;

  constructor(private readonly totalMs: number) {}

  get isSpent(): boolean {
    return this.elapsedMs >= this.totalMs;
  }

  /**
   * How long the next of the `waiting` failures may be shrunk, or 0 if it is playing's turn.
   *
   * @param hasMoreRuns Runs are left to play, and may find more.
   */
  shareFor(waiting: number, hasMoreRuns: boolean): number {
    if (this.totalMs === Infinity) return Infinity;
    const leftMs = Math.max(this.totalMs - this.elapsedMs, 0);
    const playingMs = this.elapsedMs - this.shrinkingMs;
    const owedToPlayingMs = this.totalMs / 2 - playingMs;
    if (!hasMoreRuns || owedToPlayingMs <= 0) return leftMs / waiting;
    if (this.shrinkingMs > playingMs) return 0;
    // One share is kept for failures that are yet to be found.
    return Math.max(leftMs - owedToPlayingMs, 0) / (waiting + 1);
  }

  async shrinking<Result>(shrink: () => Promise<Result>): Promise<Result> {
    const fromMs = performance.now();
    const result = await shrink();
    this.shrinkingMs += performance.now() - fromMs;
    return result;
  }

  private get elapsedMs(): number {
    return performance.now() - this.startedAtMs;
  }
}
