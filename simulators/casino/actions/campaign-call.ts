import {
  InputError,
  notSent,
  type Play,
  type Player,
  type Transaction,
} from '../../../src/core/index.js';
import type { MoneyCall } from '../call.js';
import type { Casino } from '../dialect.js';
import { currentSessionOf } from '../sessions.js';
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
  const { session } = await currentSessionOf(casino, tx, play);
  const final = action === 'win';
  const rest = { ...fields, final, onFailure: final ? 'resend' : 'refund' } as const;
  return moneyCall(casino, action, { unknownPlayer: false }, play, session, rest);
}

export function noSuchGrant({ currency }: Player, kind: string, id?: string): InputError {
  return new InputError(
    id === undefined
      ? `The player has no ${kind} in ${currency}. Grant some first.`
      : `\`of\` names ${id}, which is not a grant of ${kind} to this player in ${currency}.`,
  );
}

/** The provider itself turns down a spin or a voucher of a campaign that is not active. */
export async function notActive({ name }: Casino, play: Play, what: string, status: string) {
  const about = { provider: name, playerId: play.player.id, what };
  const unsent = await notSent(play, about, `The grant is ${status}.`);
  return { outcome: 'refused' as const, code: status, ...unsent };
}

/** For a free spin's bet: a step's faults and its start in a race are for the win, which has the money. */
export function undisturbed(play: Play): Play {
  return { ...play, faults: [], edits: undefined, gate: undefined };
}
