import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAmount, parseAmount } from '../../src/wallet/money/amounts.js';
import { currencyDecimals } from '../../src/wallet/money/currencies.js';

const amount = fc.bigInt({ min: 0n, max: 10n ** 38n - 1n });
const currency = fc.constantFrom(...currencyDecimals.keys());

test('any amount is read back as it was written, with or without trailing zeros', () => {
  const property = fc.property(amount, currency, fc.nat(12), (units, code, zeros) => {
    const text = formatAmount(units, code);
    const padded = `${text}${text.includes('.') ? '' : '.0'}${'0'.repeat(zeros)}`;
    expect([parseAmount(text), parseAmount(padded)]).toEqual([units, units]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.for([
  [0n, 'EUR', '0.00'],
  [29_000_000n, 'EUR', '0.29'],
  [1_250_000n, 'EUR', '0.0125'],
  [-50_000_000n, 'EUR', '-0.50'],
  [100_000_000_000n, 'JPY', '1000'],
  [100_000_000n, 'KWD', '1.000'],
  [1n, 'BTC', '0.00000001'],
] as const)('%s units of %s are written as %s', ([units, code, text]) => {
  expect(formatAmount(units, code)).toBe(text);
});

test.for([
  '',
  '-1',
  '+1',
  '1e3',
  '1,000',
  ' 1',
  '1\n',
  '.5',
  '1.',
  '0x10',
  'NaN',
  '١',
  '0.000000001',
  '9'.repeat(31),
])('%j is not an amount', (text) => {
  expect(parseAmount(text)).toBeUndefined();
});
