/** Real time, with a fraction of a millisecond, so that it orders what happens. */
export function realNowMs(): number {
  return performance.timeOrigin + performance.now();
}
