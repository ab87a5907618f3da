import type { components } from '../../generated/betmakers-wallet.js';
import { isCallersFault } from '../http/answer-failure.js';
import type { HttpReply } from '../http/http-reply.js';
import { logFailure } from '../log-failure.js';
import type {
  SportsCall,
  SportsKind,
  SportsRefusal,
  SportsResult,
} from '../sports/sports-calls.js';
import type { WalletSettings } from '../wallet-settings.js';
import { betmakersRefusals } from './betmakers-replies.js';
import { readBetmakersCall } from './read-betmakers-call.js';

type Reply = components['schemas']['Reply'];

export type BetmakersSettings = NonNullable<WalletSettings['betmakers']>;

/** Translates between BetMakers' calls and the sportsbook. */
export interface BetmakersDialect {
  /** Undefined if the call is malformed. */
  read: (kind: SportsKind, fields: Record<string, unknown>) => SportsCall | undefined;
  reply: (result: SportsResult) => HttpReply;
  explain: (error: unknown) => SportsRefusal;
}

export const betmakersDialect: BetmakersDialect = {
  read: readBetmakersCall,

  reply(result) {
    if ('outcome' in result) return { status: 200, body: { success: true } satisfies Reply };
    const [status, message] = betmakersRefusals[result.refusal];
    const code = result.refusal.toUpperCase().replaceAll('-', '_');
    return { status, body: { message, code, statusCode: status } satisfies Reply };
  },

  explain(error) {
    if (isCallersFault(error)) return 'malformed';
    logFailure(error);
    return 'failure';
  },
};
