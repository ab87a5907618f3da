import { LosslessNumber } from 'lossless-json';
import { replacing } from '../alterations/replacing.js';
import { rewriteSlotegratorSuccess } from '../alterations/rewrite-success.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { limitStakes } from './operator.js';

const providers = ['slotegrator'];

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
const callLimitsFunds = replacing('slotegrator', ({ reply }) => ({
  reply: (result, call) =>
    'refusal' in result && result.refusal === 'over-limit'
      ? reply({ refusal: 'insufficient-funds' }, call)
      : reply(result, call),
}));

export const slotegratorVariations = sharesFor(providers, [
  { name: 'first-balance', alter: trimZeros },
  { name: 'cautious', alter: useExponent },
  { name: 'lenient', alter: addFieldsAndReorder },
  {
    name: 'stake-limit-as-funds',
    summary: 'Refuses a stake above 50 with INSUFFICIENT_FUNDS, whatever the balance',
    alter: [limitStakes, callLimitsFunds],
  },
]);
