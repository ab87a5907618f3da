import { replacing } from '../alterations/replacing.js';
import { rewriteSoftbetSuccess, withChanges } from '../alterations/rewrite-success.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { groupThousands } from './group-thousands.js';

const providers = ['softbet'];

export const softbetDefects = sharesFor(providers, [
  {
    name: 'balance-as-number',
    summary: 'The balance is a JSON number, not a decimal string',
    alter: rewriteSoftbetSuccess((reply) => ({ ...reply, balance: Number(reply.balance) })),
  },
  {
    name: 'number-notation',
    summary: 'A tiny balance is written with an exponent, as 1e-8',
    alter: rewriteSoftbetSuccess((reply) => {
      const asFloat = String(Number(reply.balance));
      return asFloat.includes('e') ? { ...reply, balance: asFloat } : reply;
    }),
  },
  {
    name: 'thousands-separators',
    summary: 'A large balance is written with commas, as 1,234,567.89',
    alter: rewriteSoftbetSuccess((reply) => ({
      ...reply,
      balance: groupThousands(reply.balance),
    })),
  },
  {
    name: 'unknown-status-code',
    summary: 'A refusal carries a code that the provider does not know',
    alter: replacing('softbet', ({ send }) => ({
      send: (reply) =>
        reply.status === 'RC_INSUFFICIENT_FUNDS'
          ? withChanges(send(reply), {}, { status: 'RC_NOT_ENOUGH_MONEY' })
          : send(reply),
    })),
  },
]);
