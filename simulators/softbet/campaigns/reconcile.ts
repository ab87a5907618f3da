import { schedule, type TimerKind, type Transaction } from '../../../src/core/index.js';
import { campaigns, type Campaign } from '../state.js';
import { trueStatus } from './campaign.js';

const EVERY_MS = 15 * 60_000;

/** SoftBet's quarter-hourly worker. It is set only for the run at which it has something to find. */
export const reconciliation: TimerKind<string> = {
  name: 'softbet.reconciliation',
  run: (scope, campaignId) =>
    scope.transact(async (tx) => {
      const campaign = await tx.records.get(campaigns, campaignId);
      if (campaign) await reconcile(tx, campaign);
    }),
};

/** Stores a campaign, and has the worker come by after it ends. */
export async function saveCampaign(tx: Transaction, campaign: Campaign): Promise<Campaign> {
  const { id, playerId, status, left, validUntilMs } = campaign;
  await tx.records.put(campaigns, id, campaign);
  const endMs = left === 0 ? tx.nowMs : validUntilMs;
  if (status !== 'active' || endMs === undefined) await tx.timers.cancel(id);
  else {
    const dueAtMs = (Math.floor(endMs / EVERY_MS) + 1) * EVERY_MS;
    await schedule(tx, reconciliation, { id, playerId, dueAtMs, payload: id });
  }
  return campaign;
}

export async function reconcile(tx: Transaction, campaign: Campaign): Promise<Campaign> {
  const status = trueStatus(campaign, tx.nowMs);
  return status === campaign.status ? campaign : saveCampaign(tx, { ...campaign, status });
}

/** A campaign that has already ended keeps its status. */
export function cancel(tx: Transaction, campaign: Campaign): Promise<Campaign> {
  return trueStatus(campaign, tx.nowMs) === 'active'
    ? saveCampaign(tx, { ...campaign, status: 'cancelled' })
    : reconcile(tx, campaign);
}
