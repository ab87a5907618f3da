import { expect, test } from 'vitest';
import { BUGS, playHurried, TITLES } from './play-hurried.js';

test('each of seven bugs is one problem, and those that cost money come first', async () => {
  const { report, balances } = await playHurried(BUGS);
  expect(report.problems.map(({ title }) => title).sort()).toEqual(Object.values(TITLES).sort());
  expect(report.problems.map(({ money }) => !!money)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  const adviceOn = (bug) => report.problems.find(({ title }) => title === TITLES[bug])!.advice;
  expect(adviceOn('values trimmed')).toContain('signed with its values trimmed');
  expect(adviceOn('balance as a string')).toContain('as a JSON number');
  expect(adviceOn('no lock')).toContain("Lock the player's row");
  expect([...balances.values()]).toEqual([1_000_000, 1_000_000]);
});
