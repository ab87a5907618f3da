import { isObject } from '../../../core/http/parse-json.js';
import { parseAmount, type Amount } from '../../../core/money/amount.js';
import type { Fields } from '../../../core/edits/edit-fields.js';
import { flagOf, textOf } from '../../../core/provider/recorder.js';
import { findBodies, type Body } from './find-bodies.js';
import { readTiming, type Timing } from './read-timing.js';

const REQUEST_ID_KEYS = ['reqId', 'requestId', 'request_id', 'req_id'];
const FORGERIES = ['bad-signature', 'stale-signature'];

/** One record of a log, in whatever form, before it is known which provider's call it holds. */
export interface LoggedExchange {
  bodies: Body[];
  route: string;
  /** Zero if the log says that no reply came. */
  httpStatus?: number;
  timing?: Timing;
  /** The lines that a server writes about one request share it. */
  requestId?: string;
  /** The record is a request and its reply, and no other tells of that request. */
  isWhole?: boolean;
  isCutOff?: boolean;
  /** What only wagersim's own journal knows. */
  journal?: {
    provider?: string;
    playerId?: string;
    isHousekeeping?: boolean;
    forgery?: string;
    balances?: { cash: Amount; bonus: Amount };
  };
}

/** Reads a line of text, or a parsed entry. */
export function readExchange(value: unknown): LoggedExchange {
  const isLine = typeof value === 'string';
  const entry = isLine ? undefined : knownEntry(value);
  if (entry) return entry;

  const { bodies, words, isCutOff } = findBodies(value);
  const record = bodies[0]?.fields;
  const known = isCutOff ? undefined : knownEntry(record);
  if (known) return known;
  const statuses = bodies
    .filter(({ fields, isReply }) => isReply || fields === record)
    .flatMap(({ fields }) => ['statusCode', 'status'].map((key) => textOf(fields, key) ?? ''));
  const status =
    statuses.find((text) => /^[1-5]\d\d$/.test(text)) ??
    /HTTP\/[\d.]+"? +(\d{3})\b/.exec(words)?.[1];
  const requestId = REQUEST_ID_KEYS.map((key) => textOf(record, key)).find(Boolean);
  return {
    bodies,
    isCutOff,
    route: words,
    httpStatus: status === undefined ? undefined : Number(status),
    timing: readTiming(record, words),
    requestId: requestId ?? textOf(record?.req, 'id'),
  };
}

function knownEntry(entry: unknown): LoggedExchange | undefined {
  if (!isObject(entry)) return undefined;
  if ('direction' in entry && 'startedAtMs' in entry) return journalEntry(entry);
  return 'startedDateTime' in entry && isObject(entry.request) ? harEntry(entry) : undefined;
}

function harEntry({ request, response, startedDateTime, time }: Fields): LoggedExchange {
  const [posted, content] = [inner(request, 'postData'), inner(response, 'content')];
  const params = inner(posted, 'params');
  // Browsers leave the names and values of `params` encoded, and proxies decode them.
  const form = (Array.isArray(params) ? params : [])
    .map((pair) => `${textOf(pair, 'name') ?? ''}=${textOf(pair, 'value') ?? ''}`)
    .join('&');
  const text = textOf(content, 'text') ?? '';
  const isBase64 = textOf(content, 'encoding') === 'base64';
  const reply = isBase64 ? Buffer.from(text, 'base64').toString() : text;
  return {
    ...wireExchange(request, textOf(posted, 'text') ?? form.replaceAll(' ', '+'), reply),
    httpStatus: Number(textOf(response, 'status') ?? 200),
    timing: readTiming({ startedDateTime, durationMs: time }, ''),
  };
}

function journalEntry(entry: Fields): LoggedExchange {
  const { request, response, direction, faults, balances } = entry;
  if (direction !== 'outbound') return { bodies: [], route: '' };
  const atMs = Number(entry.startedAtMs);
  const [cash, bonus] = ['cash', 'bonus'].map((key) => parseAmount(textOf(balances, key) ?? ''));
  return {
    ...wireExchange(request, textOf(request, 'body'), textOf(response, 'body')),
    isCutOff: /… \(\d+ more characters\)$/.test(textOf(request, 'body') ?? ''),
    httpStatus: Number(textOf(response, 'status') ?? 0),
    timing: { atMs, busy: { fromMs: atMs, untilMs: atMs + Number(entry.durationMs ?? 0) } },
    journal: {
      provider: textOf(entry, 'provider'),
      playerId: textOf(entry, 'playerId'),
      isHousekeeping: flagOf(entry, 'housekeeping'),
      forgery: FORGERIES.find((kind) => Array.isArray(faults) && faults.includes(kind)),
      balances: cash === undefined || bonus === undefined ? undefined : { cash, bonus },
    },
  };
}

function wireExchange(request: unknown, body = '', reply = '') {
  const bodies = [
    ...findBodies(body).bodies,
    ...findBodies(reply).bodies.map(({ fields }) => ({ fields, isReply: true })),
  ];
  return { bodies, route: textOf(request, 'url') ?? '', isWhole: true };
}

function inner(value: unknown, key: string): unknown {
  return isObject(value) ? value[key] : undefined;
}
