import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  buildPhpQuery,
  parsePhpForm,
  toFields,
  toPhpArray,
} from '../../simulators/slotegrator/php-form.js';
import { canonicalString, sign } from '../../simulators/slotegrator/signing.js';
import vectors from '../fixtures/signing-vectors.json' with { type: 'json' };
import { testWith } from '../support/needs.js';

const { headers, cases } = vectors.slotegrator;

describe.each(cases)('$name', (vector) => {
  test('is sent and signed as PHP would', () => {
    const form = toPhpArray(vector.params);
    expect(buildPhpQuery(form)).toBe(vector.body);
    expect(canonicalString(form, headers)).toBe(vector.canonical);
    expect(sign(vector.canonical, vectors.secret)).toBe(vector.sign);
  });

  test('is read back from its body', () => {
    const form = parsePhpForm(vector.body);
    expect(toFields(form)).toEqual(vector.params);
    expect(canonicalString(form, headers)).toBe(vector.canonical);
  });
});

test('a list without indexes is signed with them', () => {
  expect(buildPhpQuery(parsePhpForm('ids[]=a&ids[]=b'))).toBe('ids%5B0%5D=a&ids%5B1%5D=b');
});

test('a field named __proto__ is a field like any other', () => {
  const fields = toFields(parsePhpForm('__proto__[admin]=1'));
  expect(Object.keys(fields)).toEqual(['__proto__']);
  expect(fields.admin).toBeUndefined();
});

test('any text survives the trip through a form', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme' }), { minLength: 1 }), (list) => {
      expect(toFields(parsePhpForm(buildPhpQuery(toPhpArray({ list }))))).toEqual({ list });
    }),
    { seed: 1 },
  );
});

testWith('PHP')('awkward bodies get the canonical string that PHP itself computes', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  const name = text(
    'a',
    'B',
    '.',
    '+',
    '[]',
    '[0]',
    '[10]',
    '[2]',
    '[k]',
    '%5Bk%5D',
    '[',
    ']',
    'é',
  );
  const value = text('x', '+', '%20', '~', '*', '%', '%ff', '%C3%A9', '=', '🎰', '%2B');
  const pair = fc.tuple(name, value).map((parts) => parts.join('='));
  const bodies = fc.sample(
    fc.array(pair).map((pairs) => pairs.join('&')),
    { seed: 1, numRuns: 1000 },
  );
  const script = `
    [$headers, $bodies] = json_decode(stream_get_contents(STDIN), true);
    foreach ($bodies as $body) {
      parse_str($body, $form);
      $form = $headers + $form;
      ksort($form, SORT_STRING);
      echo http_build_query($form), "\\n";
    }`;
  const output = execFileSync('php', ['-r', script], { input: JSON.stringify([headers, bodies]) });
  expect(bodies.map((body) => canonicalString(parsePhpForm(body), headers))).toEqual(
    output.toString().trimEnd().split('\n'),
  );
});
