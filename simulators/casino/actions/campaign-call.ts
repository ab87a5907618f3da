import type { Play } from '../../../src/core/provider/play.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import type { MoneyCall } from '../call.js';
import type { Casino } from '../dialect.js';
import { seatOf } from '../sessions.js';
import { moneyCall } from './common.js';

export type CampaignFields = Pick<MoneyCall, 'roundId' | 'amount'> &
  Partial<Pick<MoneyCall, 'type' | 'campaign' | 'gameUuid'>>;

/** The bet of a free spin, or the win that closes the round of a spin or a voucher. */
export async function campaignCall(
  casino: Casino,
  tx: Transaction,
  play: Play,
  action: 'bet' | 'win',
  fields: CampaignFields,
): Promise<MoneyCall> {
  const { session } = await seatOf(casino, tx, play);
  const final = action === 'win';
  const rest = { ...fields, final, onFailure: final ? 'resend' : 'refund' } as const;
  return moneyCall(casino, action, { unknownPlayer: false }, play, session, rest);
}

/** For a free spin's bet: a step's faults and its start in a race are for the win, which has the money. */
export function undisturbed(play: Play): Play {
  return { ...play, faults: [], gate: undefined };
}
