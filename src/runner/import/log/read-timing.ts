import type { Fields } from '../../../core/edits/edit-fields.js';
import { textOf } from '../../../core/provider/recorder.js';

const ISO = /(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d{1,9}))?(Z|[+-]\d\d:?\d\d)?/;
const COMMON_LOG = /(\d\d)\/([A-Z][a-z]{2})\/(\d{4}):(\d\d:\d\d:\d\d)(?:\.(\d{1,9}))? ([+-]\d{4})/;
const EPOCH = /(?<![\w.-])(1\d{9})(?:\.(\d{1,9})|(\d{3}))?(?![\w.-])/;
// It is finer than the `$time_local` that may stand before it.
const NGINX_MSEC = /(?<![\w.-])1\d{9}\.\d{3}(?![\w.-])/;
const START_KEYS = ['startedDateTime', 'startedAt', 'started_at', 'startTime', 'start_time'];
const STAMP_KEYS = [
  'msec',
  'time',
  'timestamp',
  '@timestamp',
  'ts',
  'datetime',
  'time_iso8601',
  'time_local',
];
const MS_KEYS = ['responseTime', 'durationMs', 'duration_ms', 'elapsed_ms', 'latency_ms'];
const NAMED_SECONDS = /\b(?:rt|request_time)[=:] ?"?(\d{1,5}\.\d+)/;
const LAST_SECONDS = /\s(\d{1,5}\.\d{3})\s*$/;
const MILLISECONDS = /(?<![\w.])(\d{1,8}(?:\.\d+)?) ?ms\b/;

/** When a call was made, as far as its log says. */
export interface Timing {
  /** What the log is in order of. */
  atMs: number;
  /** When it was surely under way. A coarse clock narrows this, and may leave none of it. */
  busy?: { fromMs: number; untilMs: number };
}

interface Stamp {
  atMs: number;
  /** The true time may be this much later. */
  tickMs: number;
}

/** A line's own time is when it was written, which is at its end if it knows how long that took. */
export function readTiming(record: Fields | undefined, words: string): Timing | undefined {
  const first = (keys: string[]) => keys.map((key) => textOf(record, key)).find(Boolean);
  const start = stampIn(first(START_KEYS));
  const head = words.slice(0, 400);
  const written = first(STAMP_KEYS) ?? NGINX_MSEC.exec(head)?.[0];
  const stamp = start ?? stampIn(written) ?? stampIn(head);
  if (!stamp) return undefined;
  const seconds =
    textOf(record, 'request_time') ?? (NAMED_SECONDS.exec(words) ?? LAST_SECONDS.exec(words))?.[1];
  const tookMs = Number(first(MS_KEYS) ?? MILLISECONDS.exec(words)?.[1] ?? Number(seconds) * 1000);
  const { atMs, tickMs } = stamp;
  if (!(tookMs >= 0)) return { atMs };
  const startMs = start ? atMs : atMs - tookMs;
  return { atMs, busy: { fromMs: startMs + tickMs, untilMs: startMs + tookMs } };
}

function stampIn(text = ''): Stamp | undefined {
  const iso = ISO.exec(text);
  if (iso) {
    const [, year, month, day, time, fraction, zone = 'Z'] = iso;
    return stampOf(Date.parse([[year, month, day].join('-'), time].join('T') + zone), fraction);
  }
  const common = COMMON_LOG.exec(text);
  if (common) {
    const [, day, month, year, time, fraction, zone] = common;
    return stampOf(Date.parse([day, month, year, time, zone].join(' ')), fraction);
  }
  const [, seconds, fraction, thousandths] = EPOCH.exec(text) ?? [];
  return stampOf(Number(seconds) * 1000, fraction ?? thousandths);
}

function stampOf(wholeMs: number, fraction = ''): Stamp | undefined {
  if (Number.isNaN(wholeMs)) return undefined;
  return { atMs: wholeMs + Number(`0.${fraction}`) * 1000, tickMs: 1000 / 10 ** fraction.length };
}
