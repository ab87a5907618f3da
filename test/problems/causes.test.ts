import { expect, test } from 'vitest';
import { causes } from '../../simulators/causes.js';
import { providers } from '../../simulators/index.js';
import { allRules } from '../../src/core/sandbox/settings.js';

test('every rule has one cause, and a cause names only rules that exist', () => {
  const names = new Set(allRules(providers).map(({ id }) => id.split('/')[1]!));
  expect(causes.flatMap(({ rules }) => rules).sort()).toEqual([...names].sort());
  expect(
    causes
      .flatMap(({ follows = [], followsAny = [], followsAtHome = [] }) => [
        ...follows,
        ...followsAny,
        ...followsAtHome,
      ])
      .filter((name) => !names.has(name)),
  ).toEqual([]);
});
