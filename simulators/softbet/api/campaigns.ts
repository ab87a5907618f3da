import { parseAmount, type Transaction } from '../../../src/core/index.js';
import type { WithoutNulls } from '../../common/without-nulls.js';
import { listCampaigns } from '../campaigns/campaign.js';
import { grant, type Grant } from '../campaigns/grant.js';
import { cancel, reconcile } from '../campaigns/reconcile.js';
import type { ApiSchemas } from '../specs.js';
import type { Campaign, CampaignKind } from '../state.js';
import {
  freeSpinCampaign,
  upstreamFreeSpins,
  upstreamVouchers,
  voucherCampaign,
} from './campaign-views.js';
import { namedCampaign, type Naming } from './named-campaign.js';
import type { Operations } from './operations.js';
import { readTime } from './read-time.js';
import { invalid, SoftBetRefusal } from './replies.js';
import { reachUpstream } from './upstream.js';

type Filter = Parameters<Operations['listFreeSpinCampaigns']>[0];

const spins = operationsOf('free-spins', freeSpinCampaign, upstreamFreeSpins);
const vouchers = operationsOf('vouchers', voucherCampaign, upstreamVouchers);

export const campaignOperations = {
  grantFreeSpins: (input, tx) =>
    spins.grant(tx, input, {
      gameUuid: input.game_uuid,
      count: input.freespins_count,
      amount: readAmount('freespin_bet', input.freespin_bet),
      validUntilMs: readTime('valid_until', input.valid_until, { strict: true }),
    }),
  reconcileFreeSpins: spins.reconcile,
  cancelFreeSpins: spins.cancel,
  listFreeSpinCampaigns: spins.list,
  grantVouchers: (input, tx) =>
    vouchers.grant(tx, input, {
      count: input.voucher_count ?? 1,
      amount: readAmount('voucher_amount', input.voucher_amount),
      validUntilMs: readTime('valid_until', input.valid_until),
    }),
  reconcileVouchers: vouchers.reconcile,
  cancelVouchers: vouchers.cancel,
  listVoucherCampaigns: vouchers.list,
} satisfies Partial<Operations>;

function operationsOf<View, UpstreamView>(
  kind: CampaignKind,
  view: (campaign: Campaign) => View,
  upstreamView: (campaign: Campaign) => UpstreamView,
) {
  return {
    grant: async (
      tx: Transaction,
      {
        player_id: playerId,
        player_name: playerName,
        currency,
        name,
      }: WithoutNulls<ApiSchemas['VoucherGrant']>,
      terms: Pick<Grant, 'gameUuid' | 'count' | 'amount' | 'validUntilMs'>,
    ) => {
      const request = { kind, playerId, playerName, currency, name, ...terms };
      const { campaign, refusal } = await grant(tx, request);
      if (refusal) throw refusal;
      return { campaign: view(campaign) };
    },
    reconcile: async ({ player_id: playerId }: { player_id: string }, tx: Transaction) => {
      await reachUpstream(tx);
      const all = [];
      for (const one of await listCampaigns(tx, kind, playerId)) all.push(await reconcile(tx, one));
      const live = all.filter(({ status }) => status === 'active');
      return { sg_payload: { items: live.map(upstreamView) }, campaigns: all.map(view) };
    },
    cancel: async (naming: Naming, tx: Transaction) => {
      const upstreamField = kind === 'free-spins' ? 'sg_freespin_id' : 'sg_voucher_id';
      if ((naming.campaign_id ?? naming[upstreamField]) === undefined) {
        throw invalid(`campaign_id or ${upstreamField} is required`, 'campaign_id');
      }
      const campaign = await namedCampaign(tx, naming);
      if (campaign?.kind !== kind) {
        throw new SoftBetRefusal(404, 'not_found', `No campaign of ${kind} has this id.`);
      }
      if (campaign.status === 'active') await reachUpstream(tx);
      return { campaign: view(await cancel(tx, campaign)) };
    },
    list: async (filter: Filter, tx: Transaction) => {
      const beforeMs = readTime('before', filter.before) ?? Infinity;
      const items = (await listCampaigns(tx, kind, filter.player_id))
        .filter(
          ({ createdAtMs, status, gameUuid }) =>
            createdAtMs < beforeMs &&
            (filter.status ?? status) === status &&
            (filter.game_uuid ?? gameUuid) === gameUuid,
        )
        .slice(0, filter.limit ?? 50);
      return { items: items.map(view), count: items.length };
    },
  };
}

function readAmount(field: string, value: ApiSchemas['Decimal'] | undefined) {
  if (value === undefined) return undefined;
  const amount = parseAmount(String(value), { exponent: true });
  if (amount === undefined) throw invalid(`${field} has too many decimals`, field);
  return amount;
}
