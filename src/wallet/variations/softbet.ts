import { scale } from '../money/amounts.js';
import type { HttpReply } from '../softbet/softbet-dialect.js';
import { refuse, type SoftbetRefusal } from '../softbet/softbet-replies.js';
import type { Alteration } from '../wallet-parts.js';
import type { VariantShare } from '../wallet-variant.js';
import { rewriteSoftbetSuccess, wrapSoftbet } from '../wrap-softbet.js';

/** For a repeat, and for a second reversal under a new id. */
function answerDuplicatesWith(status: SoftbetRefusal['status']): Alteration {
  return wrapSoftbet(({ reply }) => ({
    reply(result) {
      if (!('outcome' in result)) return reply(result);
      const { outcome, transaction } = result;
      const isSecondReversal = outcome === 'already-reversed' && transaction.parentId !== undefined;
      return outcome === 'repeated' || isSecondReversal ? { status } : reply(result);
    },
  }));
}

const nameUnknownParents = wrapSoftbet(({ reply }) => ({
  reply: (result) =>
    'outcome' in result && result.outcome === 'unknown-target'
      ? refuse('RC_TRANSACTION_DOES_NOT_EXIST', 'There is nothing to reverse.')
      : reply(result),
}));

const leaveOutBonus = wrapSoftbet(({ reply }) => ({
  reply: (result) =>
    reply('player' in result ? { ...result, player: { ...result.player, bonus: 0n } } : result),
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

const callCurrencyUnsupported = wrapSoftbet(({ reply }) => ({
  reply: (result) =>
    'refusal' in result && result.refusal === 'wrong-currency'
      ? refuse('RC_CURRENCY_NOT_SUPPORTED', 'Only EUR is offered.')
      : reply(result),
}));

function refuseStrangersWith(status: number, body: HttpReply['body']): Alteration {
  return wrapSoftbet(() => ({ refuseStranger: () => ({ status, body }) }));
}

const alterationsByName: Record<string, Alteration[]> = {
  'first-balance': [
    nameUnknownParents,
    trimZeros,
    refuseStrangersWith(401, { error: 'invalid signature' }),
  ],
  cautious: [
    answerDuplicatesWith('RC_TRANSACTION_ALREADY_EXISTS'),
    padZeros,
    refuseStrangersWith(403, 'Forbidden'),
  ],
  lenient: [
    answerDuplicatesWith('RC_ERROR_DUPLICATE_TRANSACTION'),
    addFields,
    leaveOutBonus,
    refuseStrangersWith(200, { status: 'RC_INVALID_SIGN' }),
  ],
  'stake-limit': [refuseStrangersWith(400, '')],
  'one-currency': [
    callCurrencyUnsupported,
    refuseStrangersWith(200, { status: 'RC_ERROR_UNKNOWN' }),
  ],
};

export const softbetVariations: VariantShare[] = Object.entries(alterationsByName).flatMap(
  ([name, alterations]) => alterations.map((alter) => ({ name, providers: ['softbet'], alter })),
);
