import { expect, test } from 'vitest';
import { walletSpec } from '../../simulators/betmakers/specs.js';

const call = { transactionId: 't', betId: 'b', userId: 'u', bonusFlag: false, amount: 100 };

test("a credit may have the type of the vendor's example, which its table lists for debits", () => {
  const check = (transactionType) => walletSpec.checkBody('credit', { ...call, transactionType });
  expect(check('betwincancelled')).toBeUndefined();
  expect(check('deductbetwin')?.field).toBe('transactionType');
});
