import { isObject, parseJson } from './parse-json.js';

const LONGEST = 120;
const KEYS = /^(error_?(description|message|msg)|message|msg|description|detail|reason|error)$/i;

/** The words in which a reply explains an error, under whichever usual key the wallet has chosen. */
export function errorTextOf(body: string): string | undefined {
  const json = parseJson(body);
  const text = isObject(json) ? wordsIn(json) : body.replace(/<[^<>]*>/g, ' ');
  const line = text?.replace(/\s+/g, ' ').trim();
  return line && line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line || undefined;
}

function wordsIn(json: Record<string, unknown>): string | undefined {
  const texts = Object.entries({ ...json, ...(isObject(json.error) && json.error) }).flatMap(
    ([key, value]) => (KEYS.test(key) && typeof value === 'string' ? [value] : []),
  );
  return texts.sort((one, other) => other.length - one.length)[0];
}
