import { GraphQLError } from 'graphql';
import type { Scope, Transaction } from '../../../src/core/index.js';
import { cancelBet } from '../actions/office-actions.js';
import { settings } from '../settings.js';
import { bets, type Bet } from '../state.js';
import { presentBet } from './present-bet.js';

const LARGEST_PAGE = 100;
const MOST_BET_IDS = 1000;

interface BetsInput {
  tenant: { ids: string[]; bet_ids?: string[] | null };
  pagination?: { last_id?: string | null; count?: number | null } | null;
}

export const resolvers = {
  async getBets({ input: { tenant, pagination } }: { input: BetsInput }, scope: Scope) {
    const tenantId = checkTenants(scope, tenant.ids);
    const limit = pagination?.count ?? LARGEST_PAGE;
    if (limit < 1 || limit > LARGEST_PAGE) {
      throw failure(
        'BAD_USER_INPUT',
        `pagination.count is ${limit}. Ask for 1 to ${LARGEST_PAGE} bets.`,
      );
    }
    const afterId = pagination?.last_id ?? undefined;
    const page = await scope.transact(async (tx) => {
      const after = afterId === undefined ? undefined : await existingBet(tx, afterId);
      if (!tenant.bet_ids?.length) return tx.records.list(bets, { afterId, limit });
      const named = await namedBets(tx, tenant.bet_ids);
      return named.filter((bet) => !after || byAge(after, bet) < 0).slice(0, limit);
    });
    return {
      bets: page.map((bet) => presentBet(bet, tenantId)),
      pagination: { last_id: page.at(-1)?.id, count: page.length },
    };
  },

  async cancelBet(
    { bet: { id, tenant_id } }: { bet: { id: string; tenant_id: string } },
    scope: Scope,
  ) {
    checkTenants(scope, [tenant_id]);
    const { scopeId } = await scope.transact(async (tx) =>
      tx.forPlayer((await existingBet(tx, id)).player.id),
    );
    const result = await cancelBet({ scope: scope.sandbox.scope(scopeId), faults: [] }, id);
    if (result.outcome === 'accepted') return true;
    if (!result.sent) throw failure('BET_NOT_CANCELLABLE', String(result.reason));
    throw failure(
      'REFUND_FAILED',
      'The bet is cancelled, but the wallet has not accepted its refund. Cancel it again to repeat the refund.',
    );
  },
};

function failure(code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

function checkTenants({ sandbox }: Scope, ids: string[]): string {
  const { tenantId } = settings.of(sandbox);
  const foreign = ids.find((id) => id !== tenantId);
  if (foreign === undefined) return tenantId;
  throw failure(
    'FORBIDDEN',
    `The tenant ${foreign} is not this client's. Use ${tenantId}, or set betmakers.tenantId.`,
  );
}

async function existingBet(tx: Transaction, id: string): Promise<Bet> {
  const bet = await tx.records.get(bets, id);
  if (!bet) throw failure('NOT_FOUND', `There is no bet ${id}.`);
  return bet;
}

async function namedBets(tx: Transaction, ids: string[]): Promise<Bet[]> {
  if (ids.length > MOST_BET_IDS) {
    throw failure('BAD_USER_INPUT', `bet_ids names more than ${MOST_BET_IDS} bets.`);
  }
  const found: Bet[] = [];
  for (const id of new Set(ids)) {
    const bet = await tx.records.get(bets, id);
    if (bet) found.push(bet);
  }
  return found.sort(byAge);
}

function byAge(left: Bet, right: Bet): number {
  return (
    left.createdAtMs - right.createdAtMs || Number(left.id > right.id) - Number(left.id < right.id)
  );
}
