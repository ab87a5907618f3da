import { replacing } from '../alterations/replacing.js';
import { rewriteSoftbetSuccess } from '../alterations/rewrite-success.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { scale } from '../money/amounts.js';
import { refuse, type SoftbetRefusal } from '../softbet/softbet-replies.js';
import type { Alteration } from '../wallet-parts.js';

const providers = ['softbet'];

/** For a repeat, and for a second reversal under a new id. */
function answerDuplicatesWith(status: SoftbetRefusal['status']): Alteration {
  return replacing('softbet', ({ reply }) => ({
    reply(result, call) {
      if (!('outcome' in result)) return reply(result, call);
      const { outcome, transaction } = result;
      const isSecondReversal = outcome === 'already-reversed' && transaction.parentId !== undefined;
      return outcome === 'repeated' || isSecondReversal ? { status } : reply(result, call);
    },
  }));
}

const nameUnknownParents = replacing('softbet', ({ reply }) => ({
  reply: (result, call) =>
    'outcome' in result && result.outcome === 'unknown-target'
      ? refuse('RC_TRANSACTION_DOES_NOT_EXIST', 'There is nothing to reverse.')
      : reply(result, call),
}));

const trimZeros = rewriteSoftbetSuccess((reply) => ({
  ...reply,
  balance: reply.balance.includes('.') ? reply.balance.replace(/\.?0+$/, '') : reply.balance,
}));

const padZeros = rewriteSoftbetSuccess((reply) => {
  const [whole = '', fraction = ''] = reply.balance.split('.');
  return { ...reply, balance: `${whole}.${fraction.padEnd(scale, '0')}` };
});

const addFields = rewriteSoftbetSuccess((reply) => ({
  ...reply,
  error_description: null,
  server: { time: new Date().toISOString() },
}));

const callCurrencyUnsupported = replacing('softbet', ({ reply }) => ({
  reply: (result, call) =>
    'refusal' in result && result.refusal === 'wrong-currency'
      ? refuse('RC_CURRENCY_NOT_SUPPORTED', 'Only EUR is offered.')
      : reply(result, call),
}));

function refuseUnauthenticatedWith(status: string): Alteration {
  return replacing('softbet', () => ({
    refuseUnauthenticated: () => ({ status: 200, body: { status } }),
  }));
}

export const softbetVariations = sharesFor(providers, [
  { name: 'first-balance', alter: [nameUnknownParents, trimZeros] },
  { name: 'cautious', alter: [answerDuplicatesWith('RC_TRANSACTION_ALREADY_EXISTS'), padZeros] },
  {
    name: 'lenient',
    alter: [
      answerDuplicatesWith('RC_ERROR_DUPLICATE_TRANSACTION'),
      addFields,
      refuseUnauthenticatedWith('RC_INVALID_SIGN'),
    ],
  },
  {
    name: 'one-currency',
    alter: [callCurrencyUnsupported, refuseUnauthenticatedWith('RC_ERROR_UNKNOWN')],
  },
]);
