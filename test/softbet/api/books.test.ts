import { expect, test } from 'vitest';
import { DAY_MS, openSoftBet } from '../client.js';

async function start(section = {}) {
  const softbet = await openSoftBet(section);
  const usd = async () => (await softbet.act('books')).usdBalance;
  return { ...softbet, usd };
}

test("a win bills 8% of its round's GGR in USD, once however often it is sent", async () => {
  const { act, usd } = await start();
  await act('bet', { amount: '10.00' });
  expect(await usd()).toBe('1000.00');
  const win = await act('win', { amount: '4.00' });
  await act('resend', { of: win.id });
  expect(await act('books')).toMatchObject({
    usdBalance: '999.472',
    feeUsd: '0.528',
    dailyGgr: [{ currency: 'EUR', stakes: '10.00', wins: '4.00', ggr: '6.00', feeUsd: '0.528' }],
    transactions: [
      { id: win.id, action: 'win', feeUsd: '0.528' },
      { action: 'bet', feeUsd: '0.00' },
    ],
  });
});

test('a round with many wins is billed once, and one that the player wins is free', async () => {
  const { act, usd } = await start();
  await act('bet', { amount: '20.00' });
  for (let spin = 0; spin < 3; spin++) await act('win', { amount: '0', final: false });
  expect(await usd()).toBe('998.24');
  await act('win', { amount: '35.50' });
  expect(await usd()).toBe('1000.00');
});

test("a reversal gives back its parent's fee once, and a rollback marks the parent", async () => {
  const { act } = await start();
  await act('bet', { amount: '10.00' });
  const win = await act('win', { amount: '4.00' });
  await act('refund', { of: win.id });
  await act('rollback', { of: win.id });
  expect(await act('books')).toMatchObject({
    usdBalance: '1000.00',
    dailyGgr: [{ stakes: '10.00', wins: '0.00', feeUsd: '0.00' }],
    transactions: [
      { feeUsd: '0.00' },
      { feeUsd: '-0.528' },
      { status: 'rolled_back' },
      { status: 'completed' },
    ],
  });
});

test('what the wallet refused is not booked, and partial refunds add up', async () => {
  const { act } = await start();
  const refused = await act('bet', { amount: '99999999.00' });
  await act('refund', { of: refused.id });
  const bet = await act('bet', { amount: '10.00' });
  for (const amount of ['3.00', '2.00']) await act('refund', { of: bet.id, amount });
  expect((await act('books')).dailyGgr).toMatchObject([{ stakes: '5.00', ggr: '5.00' }]);
});

test('days and currencies are kept apart, at the configured fee and rates', async () => {
  const { act, advance } = await start({
    feePercent: '12.5',
    usdRates: { jpy: '0.01' },
    openingUsd: '1',
  });
  const lose = async (amount, player?) => {
    await act('bet', { amount }, { player });
    await act('win', { amount: '0' }, { player });
  };
  await lose('8.00');
  await advance(DAY_MS);
  await lose('16.00');
  await lose('800', { id: 'p_jpy', currency: 'JPY' });
  expect(await act('books')).toMatchObject({
    usdBalance: '-3.30',
    dailyGgr: [{ ggr: '800', feeUsd: '1.00' }, { feeUsd: '2.20' }, { feeUsd: '1.10' }],
  });
  expect(await act('deposit', { usd: '10' })).toEqual({ usdBalance: '6.70' });
});
