import type { JournalEntry } from '../../core/journal/journal-entry.js';
import { capitalise, counted } from '../../core/text.js';
import { shorten } from '../finding-lines.js';
import { markup, type Content, type Markup } from './markup.js';
import { badge } from './page.js';

const MOST_SHOWN = 150;
const ARROWS = { outbound: '→ ', inbound: '← the wallet calls ', note: '' };
const UNITS_MS = { d: 86_400e3, h: 3600e3, min: 60e3, s: 1000 };

/** A scenario's calls in order, each with the balance after it. */
export function exchanges(journal: JournalEntry[]): Content {
  // A step's note that checks nothing is there to be read, as when the step sent no call.
  const played = journal.filter(
    ({ housekeeping, direction, findings, origin, checked }) =>
      findings.length > 0 ||
      (direction === 'note' ? origin !== undefined && checked.length === 0 : !housekeeping),
  );
  if (played.length === 0) return undefined;
  const faulty = new Set(played.filter(({ findings }) => findings.length > 0).slice(0, MOST_SHOWN));
  const shown = played.filter((entry, index) => index < MOST_SHOWN || faulty.has(entry));
  const startMs = played[0]?.atMs ?? 0;
  const players = new Set(shown.flatMap(({ balances, playerId }) => (balances ? [playerId] : [])));
  const left = played.length - shown.length;
  return markup`<div class="sequence">
    <div class="exchange head"><span>Clock</span><span>Call</span><span>Amount</span><span>Reply</span><span>Balance</span></div>
    ${shown.map((entry) => exchange(entry, startMs, players.size > 1))}
    ${left > 0 && markup`<p class="gap muted">Left out: ${counted(left, 'later exchange')}.</p>`}
  </div>`;
}

function exchange(entry: JournalEntry, startMs: number, namePlayer: boolean): Markup {
  const { direction, label, faults = [], tryNumber = 1, findings, response, balances } = entry;
  const tone = findings.some(({ level }) => level === 'must') ? 'bad' : 'warn';
  const marks = [...faults, ...(tryNumber > 1 ? [`try ${tryNumber}`] : [])];
  const { outcome = 'accepted', code } = entry;
  const meaning = outcome === 'accepted' ? code : badge('warn', code ?? outcome);
  const reply = response
    ? markup`${response.status} ${meaning}<span class="muted took">${Math.round(entry.durationMs ?? 0)}&nbsp;ms</span>`
    : direction !== 'note' && 'none';
  const balance = balances && [
    balances.cash,
    /[1-9]/.test(balances.bonus) && markup`<small>bonus ${balances.bonus}</small>`,
    namePlayer && markup`<small>${entry.playerId}</small>`,
  ];
  return markup`<details><summary class="exchange ${findings.length > 0 && tone}">
    <span class="muted">${elapsed(entry.atMs - startMs)}</span>
    <span>${ARROWS[direction]}${label} ${marks.map((mark) => [badge('quiet', mark), ' '])}
    ${findings.map(({ rule }) => markup`<code>${rule}</code>`)}</span>
    <span>${entry.amount}</span><span>${reply}</span><span>${balance}</span>
  </summary><div class="wire">${wire(entry)}</div></details>`;
}

/** Whole and with headers where a rule was broken; otherwise short, as there are thousands. */
function wire({ request, response, failure, findings, origin }: JournalEntry): Content {
  const whole = findings.length > 0;
  const message = (first: string, { headers, body }: { headers: object; body: string }) => {
    const head = whole ? Object.entries(headers).map((pair) => pair.join(': ')) : [];
    const lines = [first, ...head, ...(whole ? body : shorten(body)).split(/\r?\n/)];
    return markup`<pre>${lines.filter(Boolean).map((line) => markup`${line}\n`)}</pre>`;
  };
  return [
    findings.map(({ message: text }) => markup`<p>${text}</p>`),
    request && message(`${request.method} ${request.url}`, request),
    response && message(`HTTP ${response.status}`, response),
    failure !== undefined && markup`<p>${capitalise(failure)}</p>`,
    origin && markup`<p class="muted"><code>${origin.file}:${origin.line}</code></p>`,
  ];
}

function elapsed(ms: number): string {
  const [unit, size] = Object.entries(UNITS_MS).find(([, least]) => ms >= least) ?? ['s', 1000];
  return `+${Number((Math.max(0, ms) / size).toFixed(1))} ${unit}`;
}
