import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { YamlSource } from '../../src/core/input/yaml-source.js';
import { shippedScenarios } from '../../src/runner/scenario/find-scenarios.js';
import { outlineReadAhead } from '../../src/runner/scenario/read-ahead.js';
import { scenarioSource } from '../../src/runner/scenario/scenario-files.js';
import { readShipped, shippedFiles } from '../../src/runner/scenario/shipped-files.js';

test('the build has read each shipped file as a run would, and a changed one is read anew', () => {
  for (const file of shippedFiles()) {
    const text = readShipped(file);
    expect(outlineReadAhead(text), file).toEqual(scenarioSource(file, text).outline);
    expect(outlineReadAhead(`${text}\n`), file).toBeUndefined();
  }
});

test.for(providers)("$name's scenarios are the same when the others are left out", (provider) => {
  const own = shippedScenarios(providers).filter((one) => one.provider === provider);
  expect(own.length).toBeGreaterThan(0);
  expect(shippedScenarios(providers, [provider]).map(({ id }) => id)).toEqual(
    own.map(({ id }) => id),
  );
});

test('a value is placed where it is written, also through an alias or a merge', () => {
  const source = new YamlSource(
    'a.yaml',
    [
      'one: &one',
      '  bare: 1',
      "  quoted: '1'",
      'list:',
      '  - *one',
      '  - <<: [*one]',
      '    bare: "2"',
    ].join('\n'),
  );
  const placeOf = (...path) => [source.lineOf(path), source.isBare(path)];
  expect(placeOf('list', 0)).toEqual([5, false]);
  expect(placeOf('list', 0, 'bare')).toEqual([2, true]);
  expect(placeOf('list', 1, 'quoted')).toEqual([3, false]);
  expect(placeOf('list', 1, 'bare')).toEqual([7, false]);
  expect(placeOf('one', 'constructor')).toEqual([1, false]);
});
