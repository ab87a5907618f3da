import type { Provider } from '../../core/provider/provider.js';
import type { RecordedCall } from '../../core/provider/recorder.js';
import { findCall, type FoundCall } from './find-call.js';
import { readExchange, type LoggedExchange } from './log/read-exchange.js';
import type { LogRecord } from './log/read-records.js';

// They keep memory flat, and the scenario within what a file may hold.
export const MOST_CALLS = 2000;
const MOST_PLAYERS = 20;
// How many calls back a line is looked for that tells of the same request.
const LOOK_BACK = 50;

const REASONS = {
  noCallback: 'no callback',
  otherPlayer: 'about another player',
  tooLong: 'longer than 1 MiB',
  cutOff: 'cut off, or broken',
  sameRequest: 'more about a request that another line has',
  housekeeping: "a call by which wagersim read or set a player's balance",
  noParent: 'about a grant or a bonus that no earlier line has',
  manyPlayers: `about a player after the first ${MOST_PLAYERS}; choose one with --player`,
  manyCalls: `after the first ${MOST_CALLS} calls; give a shorter part of the log`,
};

export interface LoggedCall extends Pick<LoggedExchange, 'timing' | 'journal' | 'requestId'> {
  provider: string;
  call: RecordedCall;
  playerId: string;
  /** No further line can add to it. */
  isAnswered: boolean;
}

export interface LeftOut {
  reason: string;
  count: number;
  /** The number of the first such record. */
  first: number;
}

export interface Wanted {
  /** The first is the scenario's own. */
  providers: readonly Provider[];
  /** All that there are, so that another provider's calls are known for that. */
  known: readonly Provider[];
  player?: string;
}

/** Keeps the wanted calls of a log, and counts the other records by why they are left out. */
export class CallCollector {
  readonly calls: LoggedCall[] = [];
  records = 0;
  /** The last line has no line end, and was used all the same. */
  mayBeCutOff = false;
  private readonly reasons = new Map<string, LeftOut>();
  private readonly players = new Set<string>();
  /** Whose each id is. */
  private readonly owners = new Map<string, string>();
  /** The names of the fields that every call of an action has had. */
  private readonly usualFields = new Map<string, string[]>();
  private readonly providers: Provider[];
  private readonly marker: RegExp;

  constructor(private readonly wanted: Wanted) {
    this.providers = [...new Set([...wanted.providers, ...wanted.known])];
    this.marker = new RegExp(
      this.providers.map(({ recorder }) => recorder.marker.source).join('|'),
    );
  }

  get leftOut(): LeftOut[] {
    return [...this.reasons.values()].sort((left, right) => right.count - left.count);
  }

  readonly take = (record: LogRecord): void => {
    this.records++;
    const reason = this.keep(record);
    if (reason === undefined) return;
    const tally = this.reasons.get(reason) ?? { reason, count: 0, first: record.number };
    tally.count++;
    this.reasons.set(reason, tally);
  };

  /** Gives the reason, if the record is left out. */
  private keep(record: LogRecord): string | undefined {
    if (record.kind === 'entry') return this.keepExchange(readExchange(record.value));
    if (record.kind !== 'line') return record.kind === 'broken' ? REASONS.cutOff : REASONS.tooLong;

    // Most lines of a large log are settled here, with no parsing.
    const { text, lacksLineEnd } = record;
    if (!this.marker.test(text) && !this.mayEndRequest(text)) return REASONS.noCallback;
    if (this.isOfOtherPlayer(text)) return REASONS.otherPlayer;
    if (this.calls.length >= MOST_CALLS) return REASONS.manyCalls;
    const exchange = readExchange(text);
    const isJson = text.trimEnd().endsWith('}');
    const endsInQuote = !isJson && text.replace(/\\./g, '').split('"').length % 2 === 0;
    if (exchange.isCutOff || (lacksLineEnd && endsInQuote)) return REASONS.cutOff;
    return this.keepExchange(exchange, lacksLineEnd && /&[^\s"'}]*$/.test(text.slice(-300)));
  }

  private mayEndRequest(text: string): boolean {
    const last = this.calls.at(-1);
    return last?.requestId !== undefined && text.includes('responseTime') && this.open().length > 0;
  }

  /** An id with other characters may be escaped in the line, which then has to be parsed. */
  private isOfOtherPlayer(text: string): boolean {
    const { player, providers } = this.wanted;
    if (player === undefined || text.includes(player) || !/^[\w.-]+$/.test(player)) return false;
    return providers.some(({ recorder }) => text.includes(recorder.playerField));
  }

  private keepExchange(exchange: LoggedExchange, endsInForm = false): string | undefined {
    const { timing, journal, requestId, httpStatus, isWhole = false } = exchange;
    const found = findCall(exchange, this.providers);
    if (!found) return this.addsToEarlier(exchange) ? REASONS.sameRequest : REASONS.noCallback;
    const { provider, call } = found;
    if (!this.wanted.providers.includes(provider)) return `a callback of ${provider.name}`;
    if (journal?.isHousekeeping) return REASONS.housekeeping;
    if ('leftOut' in call) return endsInForm ? REASONS.cutOff : call.leftOut;
    if (endsInForm && this.looksCutOff(found, call)) return REASONS.cutOff;

    const playerId =
      journal?.playerId ?? call.playerId ?? this.owners.get(call.parents?.[0]?.id ?? '');
    const { player = playerId } = this.wanted;
    if (playerId !== player) return REASONS.otherPlayer;
    if (playerId === undefined) return REASONS.noParent;
    if (this.addsToEarlier(exchange, call)) return REASONS.sameRequest;
    if (this.calls.length >= MOST_CALLS) return REASONS.manyCalls;
    if (!this.players.has(playerId) && this.players.size >= MOST_PLAYERS)
      return REASONS.manyPlayers;

    const isAnswered = isWhole || (call.outcome ?? httpStatus ?? timing?.busy) !== undefined;
    // A copy, since a part of a string keeps all of the text that it was cut from in memory.
    const kept = structuredClone({ call, playerId, timing, journal, requestId, isAnswered });
    this.calls.push({ ...kept, provider: provider.name });
    this.players.add(kept.playerId);
    for (const id of [kept.call.id, kept.call.alias]) if (id) this.owners.set(id, kept.playerId);
    const usual = this.usualFields.get(call.action) ?? structuredClone(Object.keys(found.fields));
    this.usualFields.set(
      call.action,
      usual.filter((name) => name in found.fields),
    );
    this.mayBeCutOff = endsInForm;
    return undefined;
  }

  private open(): LoggedCall[] {
    return this.calls.slice(-LOOK_BACK).filter(({ isAnswered }) => !isAnswered);
  }

  /** A server may log a request as it comes in, and again with its reply. That is no repeat. */
  private addsToEarlier(exchange: LoggedExchange, call?: RecordedCall): boolean {
    const { requestId, timing, httpStatus, isWhole } = exchange;
    const isAnswer = (call?.outcome ?? httpStatus ?? timing?.busy) !== undefined;
    if (isWhole || (requestId === undefined && !(call && isAnswer))) return false;
    const earlier = this.open().find(
      (one) =>
        one.requestId === requestId &&
        (!call || (one.call.action === call.action && one.call.id === call.id)),
    );
    if (!earlier) return false;
    if (!isAnswer) return true;
    earlier.isAnswered = true;
    if (call) earlier.call = structuredClone(call);
    if (timing?.busy)
      earlier.timing = { atMs: earlier.timing?.atMs ?? timing.atMs, busy: timing.busy };
    return true;
  }

  /** A form has no closing mark, so one that ends the file is compared with those before it. */
  private looksCutOff(
    { fields }: FoundCall,
    { action, id, round, parents }: RecordedCall,
  ): boolean {
    if (this.usualFields.get(action)?.some((name) => !(name in fields))) return true;
    const last = Object.values(fields).at(-1);
    if (typeof last !== 'string' || last === '') return true;
    if (last !== id && last !== round && last !== parents?.at(-1)?.id) return false;
    const ids = this.calls.flatMap(({ call }) => [call.id, call.round]);
    return !ids.includes(last) && ids.some((known) => known?.startsWith(last));
  }
}
