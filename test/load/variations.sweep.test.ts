import { expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { playLoad, statusesOf } from './play-load.js';

const providers = ['softbet', 'slotegrator', 'betmakers', 'ucrm'];
const names = [...new Set(variations.map(({ name }) => name))];
test.each(names)('load does not blame the variation %s', async (variation) => {
  const report = await playLoad({ providers, variation }, { pace: { concurrency: 30 } });
  expect(report.findings).toEqual([]);
  expect(statusesOf(report)).not.toContain('wrong');
  expect(statusesOf(report)).toContain('exact');
});
