import {
  amountOf,
  formatAmount,
  type Amount,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import {
  campaignCall,
  noSuchGrant,
  notActive,
  undisturbed,
} from '../../casino/actions/campaign-call.js';
import { callWallet } from '../../casino/actions/common.js';
import { freshId } from '../../casino/call.js';
import { casino } from '../channel.js';
import { campaigns, transactions, type Campaign, type CampaignKind } from '../state.js';
import { listCampaigns, trueStatus } from './campaign.js';
import { saveCampaign } from './reconcile.js';

/** Plays one spin, as a zero bet and its win, or one voucher, as a win alone. */
export async function playCampaign(
  play: Play,
  kind: CampaignKind,
  { of, win }: { of?: string; win: Amount },
) {
  const { scope, player } = play;
  // The spin is taken before the wallet is called, so that two at once cannot share the last.
  const { campaign, status } = await scope.transact(async (tx) => {
    const found = await choose(tx, play, kind, of);
    const status = trueStatus(found, tx.nowMs);
    const left = found.left - 1;
    const campaign = status === 'active' ? await saveCampaign(tx, { ...found, left }) : found;
    return { campaign, status };
  });
  if (campaign.error) scope.halt('skip', `The grant was refused: ${campaign.error.message}`);
  if (status !== 'active') {
    const what = kind === 'free-spins' ? 'the free spin' : 'the voucher';
    return { ...(await notActive(casino, play, what, status)), left: campaign.left };
  }

  const roundId = freshId();
  const call = (action: 'bet' | 'win', amount: Amount) => (tx: Transaction) =>
    campaignCall(casino, tx, play, action, {
      roundId,
      amount: formatAmount(amount, player.currency),
    });

  if (kind === 'free-spins') {
    const bet = await callWallet(casino, undisturbed(play), call('bet', 0n));
    // The record, unlike the first reply, knows if the gateway has healed a refusal.
    const stored = await scope.transact((tx) => tx.records.get(transactions, bet.id));
    if (stored?.status !== 'accepted') {
      await scope.transact((tx) => amend(tx, campaign.id, 1, 0n));
      return { ...bet, sent: true, left: campaign.left + 1 };
    }
  }
  const result = await callWallet(casino, play, async (tx) => {
    await amend(tx, campaign.id, 0, win);
    return call('win', win)(tx);
  });
  return { ...result, sent: true, left: campaign.left };
}

async function choose(tx: Transaction, { player }: Play, kind: CampaignKind, id?: string) {
  const own = (await listCampaigns(tx, kind, player.id)).filter(
    (one) => one.currency === player.currency && (id ?? one.id) === one.id,
  );
  const campaign = own.find((one) => trueStatus(one, tx.nowMs) === 'active') ?? own[0];
  if (campaign) return campaign;
  throw noSuchGrant(player, kind === 'free-spins' ? 'free spins' : 'vouchers', id);
}

async function amend(tx: Transaction, id: string, returned: number, win: Amount): Promise<void> {
  const campaign = await tx.records.get(campaigns, id);
  if (!campaign) return;
  const revived = returned > 0 && campaign.status === 'consumed';
  const status: Campaign['status'] = revived ? 'active' : campaign.status;
  const won = formatAmount(amountOf(campaign.won) + win, campaign.currency);
  await saveCampaign(tx, { ...campaign, status, left: campaign.left + returned, won });
}
