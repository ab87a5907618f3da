import { ROOT_SCOPE, type Transaction } from '../../src/core/index.js';
import { settings, type SoftBetSettings } from './settings.js';
import { accountChanges, scenarioChanges, type AccountChanges } from './state.js';

/** The config, with the changes that actions have made to it. */
export type Account = SoftBetSettings & AccountChanges;

export async function accountOf(tx: Transaction): Promise<Account> {
  return {
    ...settings.of(tx.sandbox),
    ...(await tx.records.get(accountChanges, ROOT_SCOPE)),
    ...(tx.scopeId !== ROOT_SCOPE && (await tx.records.get(scenarioChanges, tx.scopeId))),
  };
}

/** With `reset`, the scope's earlier changes are undone first. */
export async function changeAccount(tx: Transaction, changes: AccountChanges, reset = false) {
  const collection = tx.scopeId === ROOT_SCOPE ? accountChanges : scenarioChanges;
  const earlier = reset ? undefined : await tx.records.get(collection, tx.scopeId);
  const all = { ...earlier, ...changes };
  await tx.records.put(collection, tx.scopeId, all);
  return all;
}

export function keyInForce(account: Account): { apiKey: string; secret: string } {
  return (account.keyRotated ? account.nextKey : undefined) ?? account;
}
