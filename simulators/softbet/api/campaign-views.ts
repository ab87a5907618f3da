import { amountOf, formatAmount } from '../../../src/core/index.js';
import { upstreamIdOf } from '../campaigns/campaign.js';
import type { ApiSchemas } from '../specs.js';
import type { Campaign } from '../state.js';

// The contract has these amounts as JSON numbers. Nothing is computed from them.

const seconds = (timeMs: number) => Math.floor(timeMs / 1000);

function shared(campaign: Campaign) {
  const { id, name, playerName, currency, validUntilMs, status, error } = campaign;
  return {
    id,
    name: name ?? null,
    player_id: campaign.playerId,
    player_name: playerName ?? null,
    currency,
    valid_until:
      validUntilMs === undefined ? null : new Date(validUntilMs).toISOString().replace('.000', ''),
    status,
    created_at: new Date(campaign.createdAtMs).toISOString(),
    sg_raw: error && { error },
  };
}

function sharedUpstream({ playerId, currency, createdAtMs, validUntilMs }: Campaign) {
  return {
    player_id: playerId,
    currency,
    valid_from: seconds(createdAtMs),
    valid_until: validUntilMs === undefined ? null : seconds(validUntilMs),
  };
}

export function freeSpinCampaign(campaign: Campaign): ApiSchemas['FreeSpinCampaign'] {
  return {
    ...shared(campaign),
    game_uuid: campaign.gameUuid ?? '',
    freespins_count: campaign.count,
    freespin_bet: Number(campaign.amount),
    sg_freespin_id: campaign.error ? null : upstreamIdOf(campaign),
  };
}

export function voucherCampaign(campaign: Campaign): ApiSchemas['VoucherCampaign'] {
  return {
    ...shared(campaign),
    voucher_count: campaign.count,
    voucher_amount: Number(campaign.amount),
    sg_voucher_id: campaign.error ? null : upstreamIdOf(campaign),
  };
}

export function upstreamFreeSpins(campaign: Campaign): ApiSchemas['UpstreamFreeSpinGrant'] {
  return {
    freespin_id: upstreamIdOf(campaign),
    ...sharedUpstream(campaign),
    game_uuid: campaign.gameUuid ?? '',
    quantity: campaign.count,
    quantity_left: campaign.left,
    status: 'active',
    is_canceled: 0,
    total_win: Number(campaign.won),
  };
}

export function upstreamVouchers(campaign: Campaign): ApiSchemas['UpstreamVoucherGrant'] {
  const { amount, left, currency } = campaign;
  return {
    voucher_id: upstreamIdOf(campaign),
    ...sharedUpstream(campaign),
    title: campaign.name ?? 'Voucher',
    state: 'Active',
    playable: Number(formatAmount(amountOf(amount) * BigInt(left), currency)),
    winnings: Number(campaign.won),
  };
}
