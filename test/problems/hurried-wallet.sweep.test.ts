import { expect, test } from 'vitest';
import { BUGS, playHurried, TITLES } from './play-hurried.js';

test.for(BUGS)('mending the bugs up to "%s" removes their problems, and no other', async (bug) => {
  const left = BUGS.slice(BUGS.indexOf(bug) + 1);
  const { report } = await playHurried(left);
  expect(report.problems.map(({ title }) => title).sort()).toEqual(
    left.map((one) => TITLES[one]).sort(),
  );
  expect(report.summary.failed > 0).toBe(left.length > 0);
});
