import {
  flagOf,
  formatAmount,
  INCOMPLETE,
  textOf,
  wordOf,
  type Amount,
  type Fields,
  type LoggedRequest,
  type RecordedAction,
  type RecordedCall,
  type Recorder,
} from '../../../src/core/index.js';
import { CENT, routes, type Route } from '../call.js';
import { followBets } from './follow-bets.js';

const CREDITS = new Map([
  ['cashout', 'cash-out'],
  ['betpartialrefund', 'partial-refund'],
  ['adjustreversetransaction', 'adjust'],
]);
const DEBITS = ['betwincancelled', 'deductbetwin'];
const IN_PATH = new RegExp(`/(${routes.join('|')})(?![\\w/])`, 'i');
const AS_WORD = /(refund|settle)(?:[_ -]?bet)?(?![a-z])/i;

export const recorder: Recorder = {
  marker: /betId/,
  playerField: 'userId',
  revise: followBets,
  read(request) {
    const { fields } = request;
    const [transactionId, betId, playerId, cents] = [
      'transactionId',
      'betId',
      'userId',
      'amount',
    ].map((name) => textOf(fields, name));
    if (transactionId === undefined || betId === undefined) return undefined;
    if (playerId === undefined || cents === undefined) return INCOMPLETE;
    const route = routeOf(request);
    if (!route) return { leftOut: 'a callback whose line does not say which route it came to' };
    if (!/^\d{1,30}$/.test(cents)) return { leftOut: 'a callback with an invalid amount' };

    const value = BigInt(cents) * CENT;
    const amount = formatAmount(value, 'EUR');
    const bonus = flagOf(fields, 'bonusFlag') || undefined;
    const step = stepOf(route, fields, value);
    if (!step) return INCOMPLETE;
    const bet = `bet ${betId}`;
    // How much was staked on a bet that began before the log can only be guessed.
    const stake = value > 0n ? amount : '1.00';
    const opening = route === 'confirm' ? 'reserve' : 'place';
    return {
      id: `${route} ${transactionId}`,
      playerId,
      amount,
      outcome: outcomeOf(request),
      change: changeOf(route, value, bonus),
      repeat: { action: 'resend', params: { call: route === 'reserve' ? route : undefined } },
      ...step,
      ...(route === 'reserve'
        ? { alias: bet, params: { bonus } }
        : { parents: [{ action: opening, id: bet, amount: stake, params: { bonus } }] }),
    };
  },
};

/** Only a refund and a settlement cannot be told apart by their bodies. */
function routeOf({ fields, route }: LoggedRequest): Route | undefined {
  const inPath = IN_PATH.exec(route)?.[1]?.toLowerCase();
  if (inPath !== undefined) return routes.find((one) => one.toLowerCase() === inPath);
  const type = textOf(fields, 'transactionType');
  if (type !== undefined) return DEBITS.includes(type) ? 'debit' : 'credit';
  if ('betMetadata' in fields) return 'confirm';
  if ('token' in fields || 'metadata' in fields || /\breserve\b/i.test(route)) return 'reserve';
  const word = AS_WORD.exec(route)?.[1]?.toLowerCase();
  return word === undefined ? undefined : routes.find((one) => one === `${word}Bet`);
}

function stepOf(route: Route, fields: Fields, value: Amount): RecordedAction | undefined {
  switch (route) {
    case 'refundBet':
      return { action: 'refund' };
    case 'settleBet':
      return { action: 'settle', ...(value === 0n && { params: { result: 'lost' } }) };
    case 'debit':
      return {
        action: 'reverse',
        params: { type: wordOf(fields, 'transactionType', ['deductbetwin']) },
      };
    case 'credit': {
      const action = CREDITS.get(textOf(fields, 'transactionType') ?? '');
      return action === undefined ? undefined : { action };
    }
    default:
      return { action: route };
  }
}

function changeOf(route: Route, value: Amount, bonus = false): RecordedCall['change'] {
  if (route === 'confirm') return undefined;
  const signed = route === 'reserve' || route === 'debit' ? -value : value;
  return bonus && route !== 'settleBet' ? { bonus: signed } : { cash: signed };
}

function outcomeOf({ reply, httpStatus = 200 }: LoggedRequest): RecordedCall['outcome'] {
  if (flagOf(reply, 'success')) return 'accepted';
  const code = textOf(reply, 'code');
  if (code === undefined) return httpStatus >= 200 && httpStatus < 300 ? undefined : 'not-accepted';
  // The codes are the wallet's own.
  const words = `${code} ${textOf(reply, 'message') ?? ''}`;
  return /insufficient|funds|balance/i.test(words) ? 'lacks-funds' : 'not-accepted';
}
