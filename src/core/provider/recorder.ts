import { isObject } from '../http/parse-json.js';
import type { Amount } from '../money/amount.js';
import type { Fields } from '../edits/edit-fields.js';
import type { Planned } from './moves.js';

/** A body in a log, which may be that of a call to the wallet. Its numbers are text. */
export interface LoggedRequest {
  fields: Fields;
  /** The URL or, where the log has none, the words that may hold the route. */
  route: string;
  httpStatus?: number;
  reply?: Fields;
}

/** What a step needs of a call. Ids only tie calls together, and are never written down. */
export interface RecordedAction {
  action: string;
  /** The deliveries of one call share it. */
  id?: string;
  /** Another id by which later calls know it. */
  alias?: string;
  /** In major units. */
  amount?: string;
  round?: string;
  params?: Fields;
  /** With these, the provider records the call and does not send it, so that `of` can name it early. */
  withheld?: { params?: Fields; fault: Fields };
}

export interface RecordedCall extends RecordedAction {
  /** Without it, the call is about the player of its parent. */
  playerId?: string;
  currency?: string;
  sessionId?: string;
  /** What it refers to, each as far as this call describes it. */
  parents?: RecordedAction[];
  /** What it adds to the player's funds when it is applied. */
  change?: { cash?: Amount; bonus?: Amount };
  /** Absent if the log does not have the reply. */
  outcome?: 'accepted' | 'lacks-funds' | 'not-accepted';
  /** What the reply says the player then held. */
  balance?: Amount;
  /** The step that delivers it again. By default, `resend`. */
  repeat?: { action: string; params?: Fields };
}

/** A step, and the call behind it. One that stands in for what the log lacks has no call. */
export interface RecordedStep extends Planned {
  params: Fields;
  of: RecordedStep[];
  call?: RecordedCall;
  /** A later step delivers it again. */
  isRepeated?: boolean;
}

/** How a provider's calls to the wallet are read back from a log or a journal. */
export interface Recorder {
  /** A cheap test that every line with one of its calls passes. */
  marker: RegExp;
  /** The field that holds the player's id. */
  playerField: string;
  /** Fields that tell its calls from those of a provider with a similar format. */
  ownFields?: string[];
  /** Gives the call, or why it is left out, or nothing if this is no call of the provider's. */
  read(request: LoggedRequest): RecordedCall | { leftOut: string } | undefined;
  /** Has the last word on the steps, of which each turn's are sent at once. */
  revise?(turns: RecordedStep[][]): RecordedStep[][];
}

export const INCOMPLETE = {
  leftOut: 'a callback in which an id, the amount or the currency is missing or not valid',
};

/** A field's text, unless it is empty or no scalar. */
export function textOf(fields: unknown, name: string): string | undefined {
  const value = isObject(fields) ? fields[name] : undefined;
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  return isScalar && value !== '' ? String(value) : undefined;
}

/** A field's text, if it is one of `words`. Other text might identify someone. */
export function wordOf(fields: unknown, name: string, words: readonly string[]) {
  return words.find((word) => word === textOf(fields, name));
}

/** Reads a flag however a framework has logged it. */
export function flagOf(fields: unknown, name: string): boolean | undefined {
  const text = textOf(fields, name);
  return text === undefined ? undefined : /^(true|1)$/i.test(text);
}

export function currencyOf(fields: unknown): string | undefined {
  return /^[A-Z]{3,5}$/.exec(textOf(fields, 'currency')?.toUpperCase() ?? '')?.[0];
}
