import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalString, encodeForm, recipes, sign } from '../../simulators/softbet/signing.js';
import vectors from '../fixtures/signing-vectors.json' with { type: 'json' };

const { headers, cases } = vectors.softbet;
const anyFields = fc.dictionary(fc.string({ unit: 'grapheme' }), fc.string({ unit: 'grapheme' }));

test.each(cases)("each recipe signs $name as PHP's own functions do", (vector) => {
  for (const recipe of recipes) {
    const canonical = canonicalString({ ...(vector.params as object), ...headers }, recipe);
    expect({ canonical, sign: sign(canonical, vectors.secret) }).toEqual(vector[recipe]);
  }
});

test('a standard form parser reads back whatever is sent', () => {
  const readsBack = fc.property(anyFields, fc.constantFrom(...recipes), (fields, recipe) => {
    const entries = Object.entries(fields);
    expect([...new URLSearchParams(encodeForm(entries, recipe))]).toEqual(entries);
  });
  fc.assert(readsBack, { seed: 1 });
});

test('the signed string does not depend on the order of the fields', () => {
  const ignoresOrder = fc.property(anyFields, (fields) => {
    const reversed = Object.fromEntries(Object.entries(fields).reverse());
    expect(canonicalString(reversed)).toBe(canonicalString(fields));
  });
  fc.assert(ignoresOrder, { seed: 1 });
});
