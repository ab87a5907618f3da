import { LosslessNumber } from 'lossless-json';
import type { Alteration } from '../wallet-parts.js';
import type { VariantShare } from '../alterations/wallet-variant.js';
import { rewriteSlotegratorSuccess, wrapSlotegrator } from '../alterations/wrap-slotegrator.js';
import { limitStakes } from './operator.js';

/** A JSON number may have an exponent, and PHP gives a tiny float one. */
const useExponent = rewriteSlotegratorSuccess((reply) => {
  const [whole = '', fraction = ''] = reply.balance.value.split('.');
  const balance = new LosslessNumber(`${String(BigInt(whole + fraction))}e-${fraction.length}`);
  return { ...reply, balance };
});

const trimZeros = rewriteSlotegratorSuccess((reply) => ({
  ...reply,
  balance: new LosslessNumber(reply.balance.value.replace(/\.0+$|(?<=\.\d*[1-9])0+$/, '')),
}));

const addFieldsAndReorder = rewriteSlotegratorSuccess((reply) => ({
  ...reply,
  rollback_transactions: reply.rollback_transactions?.toReversed() ?? null,
  error_code: null,
  server: { time: new Date().toISOString() },
}));

/** There is no code for a limit, and `INSUFFICIENT_FUNDS` is the only one that is meant for bets. */
const callLimitsFunds = wrapSlotegrator(({ reply }) => ({
  reply: (result, call) =>
    'refusal' in result && result.refusal === 'over-limit'
      ? reply({ refusal: 'insufficient-funds' }, call)
      : reply(result, call),
}));

const alterationsByName: Record<string, Alteration> = {
  'first-balance': trimZeros,
  cautious: useExponent,
  lenient: addFieldsAndReorder,
};

export const slotegratorVariations: VariantShare[] = [
  ...Object.entries(alterationsByName).map(([name, alter]) => ({ name, alter })),
  {
    name: 'stake-limit-as-funds',
    summary: 'Refuses a stake above 50 with INSUFFICIENT_FUNDS, whatever the balance',
    alter: { ...limitStakes, ...callLimitsFunds },
  },
].map((share) => ({ ...share, providers: ['slotegrator'] }));
