import { parse } from 'lossless-json';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapSportsbook } from '../alterations/wrap-sportsbook.js';
import { cent } from '../money/amounts.js';
import { sportsKinds, type SportsKind } from '../sports/sports-calls.js';

const providers = ['betmakers'];

const documentedField =
  /^(transactionId|betId|userId|bonusFlag|amount|token|metadata|betMetadata|transactionType)$/;

const refuseZero = wrapSportsbook(async (call, next) =>
  call.amount === 0n ? { refusal: 'malformed' } : next(call),
);

const readNegatives = (...kinds: SportsKind[]) =>
  replacing('betmakers', ({ read }) => ({
    read(kind, fields) {
      const [, size] = /^-(\d+)$/.exec(String(fields.amount)) ?? [];
      if (size === undefined || !kinds.includes(kind)) return read(kind, fields);
      const call = read(kind, { ...fields, amount: parse(size) });
      return call && { ...call, amount: -call.amount };
    },
  }));

const passThroughFloat = wrapSportsbook((call, next) => {
  const majorUnits = Number(call.amount / cent) / 100;
  return next({ ...call, amount: BigInt(Math.trunc(majorUnits * 100)) * cent });
});

export const betmakersDefects = sharesFor(providers, [
  { name: 'zero-refused', alter: refuseZero },
  { name: 'zero-win-refused', alter: refuseZero },
  { name: 'bad-amount-accepted', alter: readNegatives(...sportsKinds) },
  {
    name: 'negative-settlement-applied',
    summary: 'A negative settlement takes money',
    alter: readNegatives('settleBet'),
  },
  {
    name: 'negative-credit-applied',
    summary: 'A negative credit takes money',
    alter: readNegatives('credit'),
  },
  {
    name: 'negative-debit-applied',
    summary: 'A negative debit pays money',
    alter: readNegatives('debit'),
  },
  { name: 'float-error', alter: passThroughFloat },
  {
    name: 'cents-as-major-units',
    summary: 'A credit of 100 cents is booked as 100.00',
    alter: wrapSportsbook((call, next) =>
      next(call.kind === 'credit' ? { ...call, amount: call.amount * 100n } : call),
    ),
  },
  {
    name: 'brittle-parsing',
    alter: replacing('betmakers', ({ read }) => ({
      read: (kind, fields) =>
        Object.keys(fields).every((name) => documentedField.test(name))
          ? read(kind, fields)
          : undefined,
    })),
  },
  {
    name: 'rare-type-refused',
    summary: 'A documented but rare transactionType is refused',
    alter: wrapSportsbook(async (call, next) =>
      call.transactionType === 'deductbetwin' ? { refusal: 'malformed' } : next(call),
    ),
  },
  {
    name: 'success-flag-missing',
    summary: 'A call is applied, but its reply lacks "success": true',
    alter: replacing('betmakers', ({ reply }) => ({
      reply: (result) =>
        'outcome' in result ? { status: 200, body: { ok: true } } : reply(result),
    })),
  },
  {
    name: 'success-as-text',
    summary: 'A call is applied, and answered with "success": "true"',
    alter: replacing('betmakers', ({ reply }) => ({
      reply: (result) =>
        'outcome' in result ? { status: 200, body: { success: 'true' } } : reply(result),
    })),
  },
  {
    name: 'refusal-shapeless',
    summary: 'A refusal lacks its message, code and statusCode',
    alter: replacing('betmakers', ({ reply }) => ({
      reply: (result) =>
        'refusal' in result ? { ...reply(result), body: { error: result.refusal } } : reply(result),
    })),
  },
  {
    name: 'refusal-as-http-200',
    summary: 'A refusal comes with HTTP 200 instead of its own status',
    alter: replacing('betmakers', ({ reply }) => ({
      reply: (result) => ({ ...reply(result), status: 200 }),
    })),
  },
]);
