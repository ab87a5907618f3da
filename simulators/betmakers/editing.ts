import {
  formatAmount,
  parseJsonFields,
  REFUSABLE,
  unclearIn,
  type Editing,
  type Irregularity,
} from '../../src/core/index.js';
import { CENT, type BetMakersCall, type BetMakersReply } from './call.js';
import { fieldsOf } from './encode-call.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { walletSpec } from './specs.js';

export const editing: Editing<BetMakersCall, BetMakersReply> = {
  // The token is kept apart from the call, and only its presence matters here.
  fieldsOf: (call) => fieldsOf(call, call.placement?.tokenDigest),
  parse: parseJsonFields,
  playerField: 'userId',
  essentialFields: ['transactionId', 'betId', 'userId', 'amount', 'token'],
  headersOf(sandbox) {
    const { apiKey, apiKeyHeader } = settings.of(sandbox);
    return { credential: apiKey === undefined ? 'Authorization' : apiKeyHeader, others: [] };
  },
  reread(original, { replaced, missing }, sent) {
    let call = original;
    const found: Irregularity[] = [];
    for (const [field, value] of replaced) {
      const [change, irregularity] = readField(call, field, value);
      call = { ...call, ...change };
      if (irregularity) found.push(irregularity);
    }
    if (call.bonus && missing.includes('bonusFlag')) found.push(unclearIn('bonusFlag'));
    const violation = walletSpec.checkBody(call.route, sent);
    if (violation && violation.field !== 'amount') found.push(REFUSABLE);
    return { call, found };
  },
  decisionOf: ({ verdict }) => verdict,
  refusalRule: rules.refusalMovesNothing,
};

type Reading = [Partial<BetMakersCall>, Irregularity?];

function readField(call: BetMakersCall, field: string, value: unknown): Reading {
  const { placement } = call;
  if (field === 'amount') return readAmount(call, value);
  if (/^(metadata|betMetadata|transactionType)\b/.test(field)) return [{}, REFUSABLE];
  if (typeof value !== 'string') return [{}, unclearIn(field)];
  if (field === 'transactionId') return [{ transactionId: value }];
  if (field === 'betId' && !placement) {
    return [{ betId: value, ownBetId: call.ownBetId ?? call.betId }, REFUSABLE];
  }
  if (field === 'token' && placement) return [{ placement: { ...placement, token: 'given' } }];
  if (field === 'userId' && placement) {
    return [{ placement: { ...placement, unknownUserId: value } }, { kind: 'misnamed' }];
  }
  return [{}, unclearIn(field)];
}

function readAmount({ player, placement, route }: BetMakersCall, value: unknown): Reading {
  if (!Number.isSafeInteger(value)) {
    // A wallet may read "500" as 500.
    if (/^\d+$/.test(String(value))) return [{}, unclearIn('amount')];
    return [{}, { kind: 'invalid', because: 'its amount is no whole number of cents' }];
  }
  const cents = Number(value);
  const amount = formatAmount(BigInt(Math.abs(cents)) * CENT, player.currency);
  if (cents >= 0) return [{ amount }, cents > 0 && route === 'settleBet' ? undefined : REFUSABLE];
  return [
    placement
      ? { amount, placement: { ...placement, badAmount: 'negative' } }
      : { amount, spoilt: 'negative' },
  ];
}
