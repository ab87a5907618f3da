import type { ApiSchemas } from '../specs.js';
import type { Campaign, Voucher } from '../state.js';

// Expiry is read off the clock, so it needs no timer and cannot be late.

export function campaignStatus(
  campaign: Campaign,
  nowMs: number,
): ApiSchemas['Freespins']['status'] {
  if (campaign.canceled) return 'canceled';
  if (campaign.left === 0) return 'finished';
  if (nowMs >= campaign.validUntilMs) return 'expired';
  return nowMs < campaign.validFromMs ? 'pending' : 'active';
}

export function voucherState(voucher: Voucher, nowMs: number): ApiSchemas['Voucher']['state'] {
  return voucher.ended ?? (nowMs >= voucher.validUntilMs ? 'Expired' : 'Active');
}
