import type {
  Channel,
  Check,
  Fields,
  HttpRequest,
  OwnHeaders,
  ProviderSettings,
  Sandbox,
  Scope,
  Sending,
  Transaction,
} from '../../src/core/index.js';
import type { CasinoCall, CasinoReply } from './call.js';
import type { FormFault } from './form-faults.js';
import type { OwnJudging } from './judging/case.js';
import type { CasinoRules } from './rules.js';
import type { CasinoSettings } from './settings.js';
import type { CasinoState, CasinoTransaction } from './state.js';

/** What sets one casino provider's money path apart from another's. */
export interface Dialect {
  name: string;
  settings: ProviderSettings<CasinoSettings>;
  rules: CasinoRules;
  state: CasinoState;
  /** The wire id of a transaction that a scenario has named, if it is not the name itself. */
  transactionId?(named: string): string;
  encode(call: CasinoCall, sending: Sending): HttpRequest | Promise<HttpRequest>;
  form: Form;
  /** With it, experiments look for a wallet's mistake in signing. */
  signing?: FormSigning;
  /** Judges the form of a reply that is a JSON object, of which `meaning` is the generous reading. */
  decode(call: CasinoCall, body: Record<string, unknown>, meaning: CasinoReply): Decoded;
  /** Called once for each transaction, when it is accepted. */
  onAccepted?(tx: Transaction, transaction: CasinoTransaction): Promise<void>;
  /** How often a call is tried before it is left stuck. The pauses are in the settings. */
  mostTries: number;
  /** Whether a zero bet or win that the wallet turns down is let through on a balance call. */
  healsZeroAmounts: boolean;
  /** The rows of the judging table in which it differs. */
  judging?: OwnJudging;
}

/** For a dialect that signs a sorted form of its fields and `X-` headers: the first and last step. */
export interface FormSigning {
  escape: (text: string) => string;
  sign(signed: string, scope: Scope): string | Promise<string>;
}

/** What has to be known of a dialect's callbacks in order to edit them. */
export interface Form {
  /** Before any edit. */
  fieldsOf: (call: CasinoCall, sandbox: Sandbox) => Fields;
  parse(body: string): Fields | undefined;
  /** Its own name for each field that it does not call by the usual one, such as `player_id`. */
  names?: Record<string, string>;
  /** The fields that name what a call reverses. */
  links: string[];
  /** By action, the fields that a wallet has to do without. */
  optionalFields: Partial<Record<CasinoCall['action'], string[]>>;
  headers: OwnHeaders;
  /** Whether a reversal may be for less than what it reverses. */
  reversesInPart: boolean;
}

/** What a dialect makes of a reply that is a JSON object. */
export interface Decoded {
  reply: CasinoReply;
  faults: FormFault[];
  /** The code that the provider records in place of one that it does not know. */
  takenFor?: string;
  checks?: Check[];
}

/** A dialect, with the channel that speaks it. */
export interface Casino extends Dialect {
  channel: Channel<CasinoCall, CasinoReply>;
}
