import { amountOf, formatAmount, type Handler, type Transaction } from '../../../src/core/index.js';
import { catalogueOf } from '../../casino/catalogue/catalogue-of.js';
import { usageOf } from '../books/usage.js';
import { settings } from '../settings.js';
import type { ApiSchemas } from '../specs.js';
import type { SlotegratorRequest } from './read-request.js';
import { success } from './replies.js';

export const limitHandlers: Record<string, Handler<SlotegratorRequest>> = {
  async listLimits(_request, tx) {
    const limits: ApiSchemas['Limits'] = (await allowancesLeft(tx)).map(
      ({ amount, currency, providers }) => ({ amount, currency, providers }),
    );
    return success(limits);
  },

  async listFreespinLimits(_request, tx) {
    const limits: ApiSchemas['FreespinLimits'] = (await allowancesLeft(tx)).map(
      ({ quantity, currency, providers }) => ({ quantity, currency, providers }),
    );
    return success(limits);
  },
};

async function allowancesLeft(tx: Transaction) {
  const section = settings.of(tx.sandbox);
  const providers = (await catalogueOf(section).index()).studios.map(({ name }) => name);
  const left = [];
  for (const [currency, allowance] of Object.entries(section.allowances)) {
    const { staked, freespins } = await usageOf(tx, currency);
    const amount = amountOf(allowance) - amountOf(staked);
    left.push({
      amount: formatAmount(amount > 0n ? amount : 0n, currency),
      quantity: Math.max(0, section.freeSpinAllowance - freespins),
      currency,
      providers,
    });
  }
  return left;
}
