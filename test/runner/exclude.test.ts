import { join } from 'node:path';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { startWagersim } from '../../src/api/index.js';
import { selectScenarios, type Selection } from '../../src/runner/select-scenarios.js';
import { runCli, scratchFolder } from '../support/cli.js';

const select = (selection: Selection) =>
  selectScenarios({ providers, host: { providers } }, selection);

function ownFolder() {
  const scenario = (tags) => `{ provider: softbet, tags: [${tags}], steps: [balance: {}] }`;
  return scratchFolder({
    'own/a.yaml': scenario('slow'),
    'own/ab.yaml': scenario(''),
    'own/more/c.yaml': scenario('slow, rare'),
  });
}

test.for([
  ['an id, and no id that only starts so', () => ['softbet/a'], ['ab', 'c']],
  ['a tag', () => ['slow'], ['ab']],
  ['a file and a folder', (own) => [join(own, 'ab.yaml'), join(own, 'more/')], ['a']],
  ["nothing for another provider's scenario", () => ['ucrm/cancel'], ['a', 'ab', 'c']],
] as const)('it leaves out %s', ([, exclude, kept]) => {
  const own = join(ownFolder(), 'own');
  const ids = select({ selectors: [own], exclude: [...exclude(own)] }).map(({ id }) => id);
  expect(ids).toEqual(kept.map((name) => `softbet/${name}`));
});

test('a misspelt name is refused, and so is leaving out everything', () => {
  const selectors = [ownFolder()];
  expect(() => select({ selectors, exclude: ['raer'] })).toThrow(/"raer".*Did you mean "rare"/);
  expect(() => select({ selectors, exclude: [''] })).toThrow('Cannot exclude ""');
  expect(() => select({ selectors, exclude: ['softbet'] })).toThrow('Every selected scenario');
});

test('list takes it', async () => {
  const { output } = await runCli(
    ['list', 'scenarios', 'own', '--exclude', 'rare,softbet/a'],
    ownFolder(),
  );
  expect(output.match(/^\S+/gm)).toEqual(['softbet/ab']);
});

test('run takes it, and several defects, which its replay repeats', async () => {
  const ids = ['duplicate-refund', 'huge-win', 'bet-and-win'].map((name) => `softbet/${name}`);
  const defects = '--defect refund-replay-applied --defect overflow';
  const { output } = await runCli(['run', ...ids, '--exclude', ids[2]!, ...defects.split(' ')]);
  expect(output).toContain('0 passed, 0 warned, 2 failed');
  expect(output).toContain(`run softbet/huge-win --seed 1 ${defects}`);
});

test('the API takes it, and several defects', async () => {
  const sim = await startWagersim({ defect: ['refund-replay-applied', 'overflow'] });
  const ids = ['duplicate-refund', 'huge-win', 'bet-and-win'].map((name) => `softbet/${name}`);
  const { summary } = await sim.run(ids, { exclude: [ids[2]!] }).finally(sim.close);
  expect(summary).toMatchObject({ passed: 0, failed: 2 });
});
