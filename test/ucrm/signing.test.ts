import { expect, test } from 'vitest';
import { sign } from '../../simulators/ucrm/signing.js';
import { signUcrm } from '../../src/wallet/ucrm/sign-ucrm.js';
import vectors from '../fixtures/signing-vectors.json' with { type: 'json' };

test('the simulator signs as PHP does', () => {
  const { timestamp, cases } = vectors.ucrm;
  for (const { body, sign: expected } of cases) {
    expect(sign(timestamp, body, vectors.secret)).toBe(expected);
  }
});

test('the wallet signs as PHP does', () => {
  const { timestamp, cases } = vectors.ucrm;
  for (const { body, sign } of cases) expect(signUcrm(timestamp, body, vectors.secret)).toBe(sign);
});
