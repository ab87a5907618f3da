import type { Transaction } from '../../../src/core/index.js';
import type { WithoutNulls } from '../../common/without-nulls.js';
import { findByUpstreamId } from '../campaigns/campaign.js';
import type { ApiSchemas } from '../specs.js';
import { campaigns } from '../state.js';

export type Naming = WithoutNulls<
  ApiSchemas['FreeSpinCancellation'] & ApiSchemas['VoucherCancellation']
>;

/** The campaign that a request names, by either of its ids. */
export async function namedCampaign(tx: Transaction, naming: Naming) {
  if (naming.campaign_id) return tx.records.get(campaigns, naming.campaign_id);
  const upstreamId = naming.sg_freespin_id ?? naming.sg_voucher_id;
  return upstreamId === undefined ? undefined : findByUpstreamId(tx, upstreamId);
}
