export const TIMESTAMP_ADVICE =
  'Read the clock for each try, in whole seconds, and keep it in step.';

/** What is wrong with a header that should hold the present time, if anything is. */
export function timestampProblem(
  header: string,
  value: string | undefined,
  windowSeconds: number,
): string | undefined {
  const now = Math.floor(Date.now() / 1000);
  const isWhole = /^\d+$/.test(value ?? '');
  const skew = Number(value) - now;
  if (isWhole && Math.abs(skew) <= windowSeconds) return undefined;

  let fault = `is ${Math.abs(skew)} s ${skew < 0 ? 'behind' : 'ahead'}`;
  if (!value) fault = 'is missing';
  else if (!isWhole) fault = 'is not a whole number';
  else if (value.length === String(Date.now()).length) fault = 'is in milliseconds';
  return `${header} ${fault}. Send Unix seconds, within ${windowSeconds} s of our time, which is ${now}.`;
}
