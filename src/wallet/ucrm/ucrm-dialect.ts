import type { components } from '../../generated/ucrm-wallet.js';
import type { Bonus, BonusTerms } from '../bonuses/bonus.js';
import type { HttpReply } from '../http/http-reply.js';
import { isFresh } from '../http/is-fresh.js';
import { isSameSecret } from '../http/is-same-secret.js';
import type { WalletSettings } from '../wallet-settings.js';
import { readGrant } from './read-ucrm-call.js';
import { signUcrm } from './sign-ucrm.js';
import { toSubunits } from './subunits.js';
import type { UcrmRefusal } from './ucrm-replies.js';

type Schemas = components['schemas'];

export type UcrmSettings = NonNullable<WalletSettings['ucrm']>;

export interface UcrmRequest {
  /** As it was sent, and empty on a GET. */
  body: Buffer;
  timestamp: string;
  signature?: string;
  authorization?: string;
}

/** Translates between UCRM's calls and the bonus engine. */
export interface UcrmDialect {
  sign: (request: UcrmRequest) => string;
  isSigned: (request: UcrmRequest, expected: string) => boolean;
  hasToken: (request: UcrmRequest) => boolean;
  isFresh: (request: UcrmRequest) => boolean;
  readGrant: (json: unknown) => BonusTerms;
  /** A cancellation names its bonus twice, and is taken only if both ids agree. */
  isOfGrant: (bonus: Bonus, grantId: string) => boolean;
  granted: (bonus: Bonus) => HttpReply;
  /** The bonus may have ended in another way before. */
  cancelled: (bonus: Bonus) => HttpReply;
  described: (bonus: Bonus) => HttpReply;
  refused: (refusal: UcrmRefusal) => HttpReply;
}

const toleranceSeconds = 300;

export function createUcrmDialect({ secret, adapterToken }: UcrmSettings): UcrmDialect {
  return {
    sign: ({ timestamp, body }) => signUcrm(timestamp, body, secret),

    isSigned: ({ signature }, expected) => isSameSecret(signature?.replace(/^v1=/, ''), expected),
    hasToken: ({ authorization }) =>
      adapterToken === undefined || isSameSecret(authorization, `Bearer ${adapterToken}`),
    isFresh: ({ timestamp }) => isFresh(timestamp, toleranceSeconds),

    readGrant,
    isOfGrant: (bonus, grantId) => bonus.grantId === grantId,

    granted: ({ id, status }) => ({
      status: 201,
      body: {
        platform_bonus_id: id,
        status: status === 'pending' ? 'pending' : 'credited',
      } satisfies Schemas['Granted'],
    }),

    cancelled: () => ({ status: 200, body: { ok: true } }),

    described: ({ status, progress, wagered, won, currency }) => ({
      status: 200,
      body: {
        status,
        wagering_progress_subunit: toSubunits(progress, currency),
        total_wagered_subunit: toSubunits(wagered, currency),
        total_won_from_bonus_subunit: toSubunits(won, currency),
      } satisfies Schemas['BonusState'],
    }),

    refused: ({ status, code, message }) => ({
      status,
      body: { code, message } satisfies Schemas['Error'],
    }),
  };
}
