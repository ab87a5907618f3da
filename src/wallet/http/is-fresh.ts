/** Whether a timestamp in Unix seconds is close to now, on either side. */
export function isFresh(timestamp: string | undefined, toleranceSeconds: number): boolean {
  if (timestamp === undefined || !/^\d{1,12}$/.test(timestamp)) return false;
  return Math.abs(Date.now() / 1000 - Number(timestamp)) <= toleranceSeconds;
}
