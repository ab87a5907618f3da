import type { WalletSchemas } from '../../simulators/betmakers/specs.js';
import type { Route } from '../../simulators/betmakers/call.js';
import document from '../../src/generated/betmakers-wallet.json' with { type: 'json' };
import type { Example } from '../contract.js';
import { examples, ids, STAKE, WIN } from '../examples.js';
import { spelt } from '../matchers.js';

export const BASE = '/betmakers/';
const { playerId: userId, tenantId } = examples;
const [STAKE_CENTS, WIN_CENTS] = [STAKE * 100, WIN * 100];
const { betMetadata } =
  document.paths['/betmakers/confirm'].post.requestBody.content['application/json'].example;

const particulars: Record<Route, { amount: number; [field: string]: unknown }> = {
  reserve: {
    amount: STAKE_CENTS,
    token: examples.playerToken,
    metadata: { userId, brandName: 'wagersim', brandUserId: userId, data: '' },
  },
  confirm: {
    amount: STAKE_CENTS,
    betMetadata: {
      ...betMetadata,
      id: ids.sportsBet,
      ticketId: ids.ticket,
      tenantId,
      userId,
      createdAt: examples.time,
      amount: STAKE_CENTS,
      percentage: STAKE_CENTS,
    },
  },
  refundBet: { amount: STAKE_CENTS },
  settleBet: { amount: WIN_CENTS },
  debit: { amount: WIN_CENTS, transactionType: 'betwincancelled' },
  credit: { amount: STAKE_CENTS, transactionType: 'cashout' },
};

/** The call on this route, for the one bet that every interaction is about. */
export function walletCall(route: Route, changes: Partial<WalletSchemas['Reserve']> = {}): Example {
  const common = { transactionId: ids[route], betId: ids.sportsBet, userId, bonusFlag: false };
  return {
    method: 'POST',
    path: BASE + route,
    headers: { 'X-API-Key': spelt('key-1', /^.+$/) },
    json: { ...common, ...particulars[route], ...changes },
  };
}
