import type { WalletSchemas } from '../../simulators/ucrm/specs.js';
import { grants, type Grant } from '../../simulators/ucrm/state.js';
import type { Scope } from '../../src/core/sandbox/scope.js';
import { examples, ids } from '../examples.js';

const { currency } = examples;

export const exampleGrant: WalletSchemas['Grant'] = {
  grant_id: ids.grant,
  tenant_id: examples.tenantId,
  player_external_id: examples.playerId,
  template: {
    type: 'no_deposit',
    amount_subunit: 1000,
    currency,
    wagering: { multiplier: 30, basis: 'bonus' },
    expires_at: examples.expiry,
    config: { amount: 1000, currency },
  },
  granted_by: { kind: 'manual' },
};

/** Has UCRM know of a grant, with no call to a wallet, so that webhooks about it are received. */
export function recordGrant(scope: Scope, id: string, playerId: string, status: Grant['status']) {
  const body = { ...exampleGrant, grant_id: id, player_external_id: playerId };
  return scope.transact((tx) =>
    tx.records.put(grants, id, {
      id,
      playerId,
      status,
      scopeId: scope.id,
      createdAtMs: tx.nowMs,
      call: { action: 'grant', label: 'the grant', player: { id: playerId, currency }, body },
      totals: { progress: '0', wagered: '0', won: '0' },
      witness: { webhooks: {} },
    }),
  );
}
