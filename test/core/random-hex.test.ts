import { expect, test } from 'vitest';
import { randomHex } from '../../src/core/random-hex.js';

test('ids are whole and distinct, also across the refills of the pool', () => {
  const ids = Array.from({ length: 2000 }, () => randomHex(12));
  expect(ids.filter((id) => !/^[0-9a-f]{24}$/.test(id))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
});
