import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { signSoftbet } from '../../src/wallet/softbet/sign-softbet.js';
import vectors from '../fixtures/signing-vectors.json' with { type: 'json' };

const { secret, softbet } = vectors;
const text = fc.string({ unit: 'binary' });
const fields = fc.dictionary(text, text, { minKeys: 1 });

test.for(softbet.cases)('the wallet signs "$name" as the vector does', ({ params, guide }) => {
  const signed = Object.fromEntries(Object.entries({ ...params, ...softbet.headers }));
  expect(signSoftbet(signed, secret)).toBe(guide.sign);
});

test('a signature is that of the sorted form, whatever the order of the fields', () => {
  const property = fc.property(fields, (signed) => {
    const form = new URLSearchParams(signed);
    form.sort();
    // The platform's form encoder differs from SoftBet's in these two characters only.
    const canonical = form.toString().replaceAll('*', '%2A').replaceAll('%7E', '~');
    const reversed = Object.fromEntries(Object.entries(signed).reverse());
    expect(signSoftbet(reversed, secret)).toBe(
      createHmac('sha1', secret).update(canonical).digest('hex'),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a value cannot pose as a second field', () => {
  expect(signSoftbet({ a: '1&b=2' }, secret)).not.toBe(signSoftbet({ a: '1', b: '2' }, secret));
});
