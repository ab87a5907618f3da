import { ROOT_SCOPE, type Transaction } from '../../src/core/sandbox/transaction.js';
import type { Collection } from '../../src/core/store/records.js';
import type { AccountSettings } from './account-settings.js';
import { settings, type SoftBetSettings } from './settings.js';

type Changes = AccountSettings & { keyRotated?: boolean };

/** The config, with the changes that actions have made to it. */
export type Account = SoftBetSettings & Changes;

export const accountChanges: Collection<Changes> = {
  name: 'softbet.account-changes',
  usuallyEmpty: true,
};

/** By scope. A scenario's changes hold for its own players only, and are of no use after it. */
export const scenarioChanges: Collection<Changes> = {
  name: 'softbet.scenario-changes',
  usuallyEmpty: true,
  keepMs: 86_400_000,
};

export async function accountOf(tx: Transaction): Promise<Account> {
  return {
    ...settings.of(tx.sandbox),
    ...(await tx.records.get(accountChanges, ROOT_SCOPE)),
    ...(tx.scopeId !== ROOT_SCOPE && (await tx.records.get(scenarioChanges, tx.scopeId))),
  };
}

/** With `reset`, the scope's earlier changes are undone first. */
export async function changeAccount(tx: Transaction, changes: Changes, reset = false) {
  const collection = tx.scopeId === ROOT_SCOPE ? accountChanges : scenarioChanges;
  const earlier = reset ? undefined : await tx.records.get(collection, tx.scopeId);
  const all = { ...earlier, ...changes };
  await tx.records.put(collection, tx.scopeId, all);
  return all;
}

export function keyInForce(account: Account): { apiKey: string; secret: string } {
  return (account.keyRotated ? account.nextKey : undefined) ?? account;
}
