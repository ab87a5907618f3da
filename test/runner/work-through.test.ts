import { expect, test } from 'vitest';
import { workThrough } from '../../src/runner/work-through.js';

const tick = () => new Promise(setImmediate);

/** Starts items that all give way, and gives those that have started before any has ended. */
async function startedWhileWaiting(count: number, jobs: number) {
  const started: number[] = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const ended = workThrough([...Array(count).keys()], jobs, async (item, giveWay) => {
    started.push(item);
    await tick();
    giveWay();
    await released;
  });
  for (let turn = 0; turn < count; turn++) await tick();
  const early = started.length;
  release();
  await ended;
  expect(started).toHaveLength(count);
  return early;
}

test('items that wait let others start, within a bound', async () => {
  expect(await startedWhileWaiting(30, 2)).toBe(10);
});

test('with one job nothing overlaps', async () => {
  expect(await startedWhileWaiting(5, 1)).toBe(1);
});

test('after an error, what is under way ends and nothing more starts', async () => {
  const ended: number[] = [];
  const work = async (item) => {
    if (item === 0) throw new Error('broken');
    await tick();
    ended.push(item);
  };
  await expect(workThrough([0, 1, 2], 2, work)).rejects.toThrow('broken');
  expect(ended).toEqual([1]);
});
