import { afterEach, expect, test, vi } from 'vitest';
import { waitForWallet } from '../../simulators/ucrm/wait-for.js';
import { Learned } from '../../src/core/sandbox/learned.js';
import { openUcrm } from './client.js';

afterEach(() => vi.useRealTimers());

/** The clock moves a second at each look, so that the waits are counted and not timed. */
async function openWaiter() {
  const { sandbox } = await openUcrm('http://127.0.0.1:1');
  const learned = new Learned();
  const scopes = [
    await sandbox.openScope({ learned }),
    await sandbox.openScope({ learned }),
    await sandbox.openScope(),
  ];
  vi.useFakeTimers({ toFake: ['Date'] });
  return async (scope: number, topic: string, comesAtLook = Infinity) => {
    let looks = 0;
    const look = () => {
      vi.setSystemTime(Date.now() + 1000);
      return Promise.resolve(++looks >= comesAtLook);
    };
    await waitForWallet(scopes[scope]!, {
      look,
      topics: [topic],
      withinMs: 9000,
      longestPauseMs: 5,
    });
    return looks;
  };
}

test('a run waits in full only once for one thing, and afresh for another or in another run', async () => {
  const looks = await openWaiter();
  expect(await looks(0, 'a webhook')).toBe(10);
  expect(await looks(1, 'a webhook')).toBe(2);
  expect(await looks(1, 'events')).toBe(10);
  expect(await looks(2, 'a webhook')).toBe(10);
});

test('a slow wallet still gets twice the time that it has been seen to take', async () => {
  const looks = await openWaiter();
  await looks(0, 'events', 4);
  await looks(0, 'a webhook');
  expect(await looks(1, 'a webhook')).toBe(7);
});
