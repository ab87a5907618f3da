import { amountOf, magnitude, subunitOf, type Amount } from '../money/amount.js';
import type { Check } from '../rules/rule.js';

type Diagnosis = Pick<Check, 'kind' | 'title' | 'advice'>;

const CENT = amountOf('0.01');
const ONE = amountOf('1');
const THOUSAND = amountOf('1000');
const MILLION = amountOf('1000000');

/** Faults of arithmetic. One of them breaks the rule of every call that meets it. */
export const arithmeticFaults = {
  rounded: {
    title: 'Amounts lose or gain a fraction',
    advice:
      'Never pass money through a float, where 0.29 * 100 is 28.999…. Parse the text into an integer or a decimal type, and store that.',
  },
  'decimals-dropped': {
    title: 'Decimals beyond the second are lost',
    advice:
      'Take the number of decimals from the currency (3 for KWD, 8 for BTC), in parsing, in the columns and in replies.',
  },
  'fraction-dropped': {
    title: 'The part of an amount below 1 is lost',
    advice: 'Look for a cast to an integer, or an integer column, on the path of this call.',
  },
  'wrong-unit': {
    title: 'Amounts are booked in the wrong unit',
    advice: "Convert between major units and subunits exactly once, at the currency's own scale.",
  },
  'thousands-separator': {
    title: 'A sum of 1,000 or more is cut off at its thousands',
    advice:
      'Format money with no thousands separator: "1,234.50" is read back as 1. PHP\'s number_format adds one by default.',
  },
  overflow: {
    title: 'Large sums are capped or wrap around',
    advice: 'Keep amounts and balances in 64-bit integers or wide decimals, also in the columns.',
  },
} satisfies Record<string, Diagnosis>;

/** The other ways in which money goes wrong. They describe a symptom, and name no bug. */
export const symptoms = [
  'wrong-balance',
  'moved',
  'wrong-sign',
  'moved-twice',
  'not-moved',
  'wrong-amount',
];

interface Gap {
  before: Amount;
  /** What the calls should have moved. */
  due: Amount;
  done: Amount;
  currency: string;
}

/** Names the way in which money went wrong, from the figures alone. */
export function classifyGap(gap: Gap): Diagnosis {
  const { due, done } = gap;
  if (due === done) return { kind: 'wrong-balance' };
  if (due === 0n) return { kind: 'moved' };
  if (done === -due) return { kind: 'wrong-sign' };
  if (done === 2n * due) return { kind: 'moved-twice' };
  const kind = arithmeticFault(gap);
  if (kind) return { kind, ...arithmeticFaults[kind] };
  return { kind: done === 0n ? 'not-moved' : 'wrong-amount' };
}

/** The same for the balance in a reply. */
export function classifyReported(
  reported: Amount,
  before: Amount,
  after: Amount,
  currency: string,
): Diagnosis | undefined {
  const kind =
    reported === before
      ? undefined
      : arithmeticFault({ before: 0n, due: after, done: reported, currency });
  return kind && { kind, ...arithmeticFaults[kind] };
}

function arithmeticFault({
  before,
  due,
  done,
  currency,
}: Gap): keyof typeof arithmeticFaults | undefined {
  const gap = magnitude(done - due);
  const [expected, actual] = [before + due, before + done];
  // The error may be in the amount, or in the balance that is stored.
  const keepsOnly = (unit: Amount) =>
    gap < unit &&
    ((done % unit === 0n && due % unit !== 0n) || (actual % unit === 0n && expected % unit !== 0n));
  if (keepsOnly(CENT)) return 'decimals-dropped';
  if (keepsOnly(ONE) && gap > CENT) return 'fraction-dropped';
  if (gap <= subunitOf(currency) && (done !== 0n || gap < CENT)) return 'rounded';
  if (
    [100n, 1000n, 10n ** 4n, 10n ** 6n, 10n ** 8n].some(
      (by) => done === due * by || done * by === due,
    )
  ) {
    return 'wrong-unit';
  }
  if (isCutOff(magnitude(due), magnitude(done)) || isCutOff(expected, actual)) {
    return 'thousands-separator';
  }
  const isLarge = magnitude(due) >= MILLION || expected >= MILLION;
  if (!isLarge || done === 0n) return undefined;
  if (gap * 10n ** 6n < magnitude(expected)) return 'rounded';
  const isCapped = gap >= THOUSAND && magnitude(done) < magnitude(due);
  return isCapped || gap >= MILLION ? 'overflow' : undefined;
}

function isCutOff(sum: Amount, left: Amount): boolean {
  let leading = sum;
  while (leading >= THOUSAND) leading /= 1000n;
  return sum >= THOUSAND && left === leading - (leading % ONE);
}
