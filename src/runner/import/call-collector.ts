import type { Provider } from '../../core/provider/provider.js';
import type { RecordedCall } from '../../core/provider/recorder.js';
import { CutOffCheck, endsInForm, endsInsideQuotes } from './cut-off-check.js';
import { findCall } from './find-call.js';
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
  sameQuery: 'a balance query straight after another',
  housekeeping: "a call by which wagersim read or set a player's balance",
  noParent: 'about something whose beginning the log does not have',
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
  /** The latest calls that name no player, and whose parent has not been seen. */
  private orphans: Omit<LoggedCall, 'playerId'>[] = [];
  private readonly cutOffCheck = new CutOffCheck();
  private readonly providers: Provider[];
  private readonly marker: RegExp;

  constructor(private readonly wanted: Wanted) {
    this.providers = [...new Set([...wanted.providers, ...wanted.known])];
    this.marker = new RegExp(
      this.providers.map(({ recorder }) => recorder.marker.source).join('|'),
    );
  }

  get leftOut(): LeftOut[] {
    return [...this.reasons.values()]
      .filter(({ count }) => count > 0)
      .sort((left, right) => right.count - left.count);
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
    if (lacksLineEnd && endsInsideQuotes(text)) return REASONS.cutOff;
    return this.keepExchange(exchange, lacksLineEnd && endsInForm(text));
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

  private keepExchange(exchange: LoggedExchange, isOpenEnded = false): string | undefined {
    const { timing, journal, requestId, httpStatus, isWhole = false } = exchange;
    if (exchange.isCutOff) return REASONS.cutOff;
    const found = findCall(exchange, this.providers);
    if (!found) return this.addsToEarlier(exchange) ? REASONS.sameRequest : REASONS.noCallback;
    const { provider, call } = found;
    if (!this.wanted.providers.includes(provider)) return `a callback of ${provider.name}`;
    if (journal?.isHousekeeping) return REASONS.housekeeping;
    if ('leftOut' in call) return isOpenEnded ? REASONS.cutOff : call.leftOut;
    if (isOpenEnded && this.cutOffCheck.looksCutOff(found.fields, call)) return REASONS.cutOff;

    const isAnswered = isWhole || (call.outcome ?? httpStatus ?? timing?.busy) !== undefined;
    // A copy, since a part of a string keeps all of the text that it was cut from in memory.
    const copy = () =>
      structuredClone({ provider: provider.name, call, timing, journal, requestId, isAnswered });
    const playerId = journal?.playerId ?? call.playerId ?? this.owners.get(parentIdOf(call));
    if (playerId === undefined) {
      this.orphans = [...this.orphans.slice(-LOOK_BACK), copy()];
      return REASONS.noParent;
    }
    if (playerId !== (this.wanted.player ?? playerId)) return REASONS.otherPlayer;
    if (this.addsToEarlier(exchange, call)) return REASONS.sameRequest;
    if (!journal && this.repeatsQuery(call, playerId)) return REASONS.sameQuery;
    if (this.calls.length >= MOST_CALLS) return REASONS.manyCalls;
    const isOneTooMany = !this.players.has(playerId) && this.players.size >= MOST_PLAYERS;
    if (isOneTooMany) return REASONS.manyPlayers;

    const kept = { ...copy(), playerId: structuredClone(playerId) };
    this.add(kept);
    this.cutOffCheck.note(found.fields, kept.call);
    this.mayBeCutOff = isOpenEnded;
    return undefined;
  }

  private add(logged: LoggedCall): void {
    const { call, playerId } = logged;
    this.players.add(playerId);
    for (const id of [call.id, call.alias]) if (id) this.owners.set(id, playerId);
    // In a log that has the newest first, a call comes before the one that it is about.
    const found = this.orphans.filter((orphan) => this.owners.has(parentIdOf(orphan.call)));
    this.orphans = this.orphans.filter((orphan) => !found.includes(orphan));
    for (const orphan of found) this.add({ ...orphan, playerId });
    const tally = this.reasons.get(REASONS.noParent);
    if (tally) tally.count -= found.length;
    this.calls.push(logged);
  }

  /** Games poll the balance, which would bury the calls that matter. */
  private repeatsQuery({ action, id, parents }: RecordedCall, playerId: string): boolean {
    if (id !== undefined || parents) return false;
    return this.calls.findLast((one) => one.playerId === playerId)?.call.action === action;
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
    if (timing?.busy) {
      earlier.timing = { atMs: earlier.timing?.atMs ?? timing.atMs, busy: timing.busy };
    }
    return true;
  }
}

function parentIdOf({ parents }: RecordedCall): string {
  return parents?.[0]?.id ?? '';
}
