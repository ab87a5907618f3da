import { invalid } from './replies.js';

const STRICT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?Z$/;
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:T((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** Reads ISO 8601, as UTC if it has no offset. `strict` takes only the form that ends in Z. */
export function readTime(field: string, text: string | undefined, { strict = false } = {}) {
  if (text === undefined) return undefined;
  const [, date = '', time = '00:00', zone = 'Z'] = ISO.exec(text) ?? [];
  const timeMs = Date.parse(`${date}T${time}${zone}`);
  const valid =
    timeMs < Date.UTC(10_000, 0) &&
    // Date.parse would take 30 February for a day in March.
    new Date(date).toISOString().startsWith(date) &&
    (!strict || STRICT.test(text));
  if (!valid) throw invalid('Invalid datetime', field);
  return timeMs;
}
