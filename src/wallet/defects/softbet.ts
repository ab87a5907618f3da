import { createHmac, timingSafeEqual } from 'node:crypto';
import spec from '../../generated/softbet-wallet.json' with { type: 'json' };
import { refuse } from '../softbet/softbet-replies.js';
import type { Alteration } from '../wallet-parts.js';
import type { VariantShare } from '../wallet-variant.js';
import { rewriteSoftbetSuccess, wrapSoftbet } from '../wrap-softbet.js';

const providers = ['softbet'];

function isKnown(field: string): boolean {
  return (
    field.startsWith('X-') || Object.hasOwn(spec.components.schemas.Callback.properties, field)
  );
}

/** As in a wallet that leaves its exceptions to the web framework. */
const uncaught = { fail: () => ({ status: 500, body: 'Internal Server Error' }) };

const signWithUriEncoding: Alteration = {
  softbet: (dialect, { settings }) => ({
    ...dialect,
    sign(signed) {
      const pairs = Object.keys(signed)
        .sort()
        .map((name) => [name, signed[name] ?? ''].map(encodeURIComponent).join('='));
      return createHmac('sha1', settings.softbet?.secret ?? '')
        .update(pairs.join('&'))
        .digest('hex');
    },
  }),
};

export const softbetDefects: VariantShare[] = [
  { name: 'split-commit', providers, alter: wrapSoftbet(() => uncaught) },
  {
    name: 'wrong-replay-answer',
    summary: 'A repeat moves no money, but is answered with a generic error',
    providers,
    alter: wrapSoftbet(({ reply }) => ({
      reply: (result) =>
        'outcome' in result && result.outcome === 'repeated'
          ? refuse('RC_ERROR_UNKNOWN', 'A unique constraint was violated.')
          : reply(result),
    })),
  },
  {
    name: 'number-notation',
    summary: 'A tiny balance is written with an exponent, as 1e-8',
    providers,
    alter: rewriteSoftbetSuccess((reply) => {
      const asFloat = String(Number(reply.balance));
      return asFloat.includes('e') ? { ...reply, balance: asFloat } : reply;
    }),
  },
  {
    name: 'thousands-separators',
    summary: 'A large balance is written with commas, as 1,234,567.89',
    providers,
    alter: rewriteSoftbetSuccess((reply) => ({
      ...reply,
      balance: reply.balance.replace(/\d+/, (whole) => BigInt(whole).toLocaleString('en-US')),
    })),
  },
  {
    name: 'fails-open',
    summary: 'Missing or wrong credentials are accepted',
    providers,
    alter: wrapSoftbet(({ isFresh }) => ({
      isSigned: () => true,
      isFresh: (request) => request.headers['X-Timestamp'] === '' || isFresh(request),
    })),
  },
  {
    name: 'unsigned-accepted',
    summary: 'A signature is checked only when there is one',
    providers,
    alter: wrapSoftbet(({ isSigned, isFresh }) => ({
      isSigned: (request, expected) => !request.signature || isSigned(request, expected),
      isFresh: (request) => !request.signature || isFresh(request),
    })),
  },
  {
    name: 'no-freshness',
    summary: 'A signed call is accepted whatever its timestamp',
    providers,
    alter: wrapSoftbet(() => ({ isFresh: () => true })),
  },
  {
    name: 'verifier-crash',
    summary: 'A signature of the wrong length gives HTTP 500',
    providers,
    alter: wrapSoftbet(({ isSigned }) => ({
      ...uncaught,
      isSigned: (request, expected) =>
        request.signature !== undefined &&
        timingSafeEqual(Buffer.from(request.signature), Buffer.from(expected)) &&
        isSigned(request, expected),
    })),
  },
  {
    name: 'canonical-mismatch',
    summary: 'Spaces and punctuation are escaped otherwise than the provider signs them',
    providers,
    alter: signWithUriEncoding,
  },
  {
    name: 'verifies-altered-data',
    summary: 'The signature is checked over filtered or re-serialised data',
    providers,
    alter: wrapSoftbet(({ sign }) => ({
      sign: (signed) =>
        sign(Object.fromEntries(Object.entries(signed).filter(([name]) => isKnown(name)))),
    })),
  },
  {
    name: 'amount-reserialised',
    summary: 'The signature is checked after 10.50 has become 10.5',
    providers,
    alter: wrapSoftbet(({ sign }) => ({
      sign: (signed) =>
        sign(signed.amount ? { ...signed, amount: String(Number(signed.amount)) } : signed),
    })),
  },
  {
    name: 'brittle-parsing',
    summary: 'A call with a field that the wallet does not know is refused',
    providers,
    alter: wrapSoftbet(({ read }) => ({
      read: (fields) =>
        Object.keys(fields).every(isKnown)
          ? read(fields)
          : refuse('RC_INVALID_REQUEST', 'Additional fields are not allowed.'),
    })),
  },
  {
    name: 'balance-as-number',
    summary: 'The balance is a JSON number, not a decimal string',
    providers,
    alter: rewriteSoftbetSuccess((reply) => ({ ...reply, balance: Number(reply.balance) })),
  },
  {
    name: 'wallet-id-missing',
    summary: "A reply to a money call lacks the wallet's own id",
    providers,
    alter: rewriteSoftbetSuccess((reply) => ({ ...reply, transaction_id: undefined })),
  },
  {
    name: 'refusal-as-http-error',
    summary: 'A refusal comes with HTTP 400 instead of 200',
    providers,
    alter: wrapSoftbet(({ send }) => ({
      send: (reply) => (reply.status === 'RC_OK' ? send(reply) : { status: 400, body: reply }),
    })),
  },
  {
    name: 'unknown-status-code',
    summary: 'A refusal carries a code that the provider does not know',
    providers,
    alter: wrapSoftbet(({ send }) => ({
      send: (reply) =>
        reply.status === 'RC_INSUFFICIENT_FUNDS'
          ? { status: 200, body: { ...reply, status: 'RC_NOT_ENOUGH_MONEY' } }
          : send(reply),
    })),
  },
];
