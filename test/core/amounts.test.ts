import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AmountInput } from '../../src/core/input/amount-input.js';
import {
  amountOf,
  fitsCurrency,
  formatAmount,
  parseAmount,
  subunitOf,
} from '../../src/core/money/amount.js';

const currency = fc.constantFrom('EUR', 'JPY', 'KWD', 'USDT', 'BTC');

test('any amount is read back from its text', () => {
  const readsBack = fc.property(fc.bigInt(-(10n ** 50n), 10n ** 50n), currency, (amount, code) => {
    expect(parseAmount(formatAmount(amount, code))).toBe(amount);
  });
  fc.assert(readsBack, { seed: 1 });
});

test('trailing zeros and exponents change no value', () => {
  const keepsValue = fc.property(fc.nat(), fc.nat(8), fc.nat(30), (digits, decimals, zeros) => {
    const amount = (amountOf('1') * BigInt(digits)) / 10n ** BigInt(decimals);
    expect(parseAmount(`${digits}e-${decimals}`, { exponent: true })).toBe(amount);
    expect(parseAmount(formatAmount(amount, 'EUR') + '0'.repeat(zeros))).toBe(amount);
  });
  fc.assert(keepsValue, { seed: 1 });
});

test("a drawn amount lies in its range, at the currency's scale", () => {
  const staysInRange = fc.property(
    fc.nat(),
    fc.nat(),
    fc.bigInt(0n, 2n ** 64n),
    currency,
    (from, width, drawn, code) => {
      const [least, most] = [
        BigInt(from) * subunitOf(code),
        BigInt(from + width) * subunitOf(code),
      ];
      const range = AmountInput.parse(`${formatAmount(least, code)}..${formatAmount(most, code)}`)!;
      const amount = range.resolve(code, undefined, (bound) => drawn % bound);
      expect([amount >= least, amount <= most, fitsCurrency(amount, code)]).toEqual([
        true,
        true,
        true,
      ]);
    },
  );
  fc.assert(staysInRange, { seed: 1 });
});

test.each([
  ['10.5', 'EUR', '10.50'],
  ['10.5012', 'EUR', '10.5012'],
  ['100.00', 'JPY', '100'],
  ['-0.001', 'KWD', '-0.001'],
  ['0.00000001', 'BTC', '0.00000001'],
  ['90071992547409.93', 'EUR', '90071992547409.93'],
])('%s %s is written %s', (text, code, written) => {
  expect(formatAmount(amountOf(text), code)).toBe(written);
});

test.each(['', ' 1', '1,50', '1e3', '.5', '5.', '0x10', 'NaN', '+1', '0.0000000000000000001'])(
  '%j is not an amount',
  (text) => {
    expect(parseAmount(text)).toBeUndefined();
  },
);
