import { timingSafeEqual } from 'node:crypto';
import { casinoProviders } from '../alterations/casino-providers.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapCallbacks } from '../alterations/wrap-callbacks.js';

/** As in a wallet that leaves its exceptions to the web framework. */
const uncaught = { fail: () => ({ status: 500, body: 'Internal Server Error' }) };

/** Defects in verifying, reading and answering, which are the same in both casino dialects. */
export const callbackDefects = sharesFor(casinoProviders, [
  { name: 'split-commit', alter: wrapCallbacks(() => uncaught) },
  {
    name: 'wrong-replay-answer',
    summary: 'A repeat moves no money, but is answered with a generic error',
    alter: wrapCallbacks(({ reply }, { genericError }) => ({
      reply: (result, call) =>
        'outcome' in result && result.outcome === 'repeated'
          ? genericError('A unique constraint was violated.')
          : reply(result, call),
    })),
  },
  {
    name: 'fails-open',
    summary: 'Missing or wrong credentials are accepted',
    alter: wrapCallbacks(({ isFresh }) => ({
      isSigned: () => true,
      isFresh: (request) => request.headers['X-Timestamp'] === '' || isFresh(request),
    })),
  },
  {
    name: 'no-freshness',
    summary: 'A signed call is accepted whatever its timestamp',
    alter: wrapCallbacks(() => ({ isFresh: () => true })),
  },
  {
    name: 'verifier-crash',
    summary: 'A signature of the wrong length gives HTTP 500',
    alter: wrapCallbacks(({ isSigned }) => ({
      ...uncaught,
      isSigned(request, expected) {
        // It throws if the lengths differ.
        timingSafeEqual(Buffer.from(request.signature ?? expected), Buffer.from(expected));
        return isSigned(request, expected);
      },
    })),
  },
  {
    name: 'unsigned-accepted',
    summary: 'A signature is checked only when there is one',
    alter: wrapCallbacks(({ isSigned, isFresh }) => ({
      isSigned: (request, expected) => !request.signature || isSigned(request, expected),
      isFresh: (request) => !request.signature || isFresh(request),
    })),
  },
  {
    name: 'verifies-altered-data',
    summary: 'The signature is checked over filtered or re-serialised data',
    alter: wrapCallbacks(({ sign }, { isKnown }) => ({
      sign: (signed) =>
        sign(Object.fromEntries(Object.entries(signed).filter(([name]) => isKnown(name)))),
    })),
  },
  {
    name: 'amount-reserialised',
    summary: 'The signature is checked after 10.50 has become 10.5',
    alter: wrapCallbacks(({ sign }) => ({
      sign: (signed) =>
        sign(signed.amount ? { ...signed, amount: String(Number(signed.amount)) } : signed),
    })),
  },
  {
    name: 'brittle-parsing',
    summary: 'A call with a field that the wallet does not know is refused',
    alter: wrapCallbacks(({ read }, { isKnown, genericError }) => ({
      read: (fields) =>
        Object.keys(fields).every(isKnown)
          ? read(fields)
          : genericError('Additional fields are not allowed.'),
    })),
  },
  {
    name: 'wallet-id-missing',
    summary: "A reply to a money call lacks the wallet's own id",
    alter: wrapCallbacks(({ send }) => ({
      send: (reply) => send({ ...reply, transaction_id: undefined }),
    })),
  },
  {
    name: 'refusal-as-http-error',
    summary: 'A refusal comes with HTTP 400 instead of 200',
    alter: wrapCallbacks(({ send }) => ({
      send: (reply) => ('balance' in reply ? send(reply) : { ...send(reply), status: 400 }),
    })),
  },
]);
