import { parseJsonAsText } from '../../../core/http/parse-json-as-text.js';
import { isObject, parseJson } from '../../../core/http/parse-json.js';
import type { Fields } from '../../../core/edits/edit-fields.js';

const DEEPEST = 8;
const MOST_BODIES = 200;
const MOST_ESCAPINGS = 3;
const REPLY_KEY = /^(res|resp|reply|result)$|^(response|reply|res_|resp_)/i;
const ESCAPE = /\\x([0-9a-f]{2})|\\u([0-9a-f]{4})|\\(.)|""(?=[\w:,}\]])|&quot;/gi;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export interface Body {
  fields: Fields;
  /** It stands under a key such as `response`. */
  isReply: boolean;
}

export interface Found {
  /** Each JSON object and form, with those that hold others first. */
  bodies: Body[];
  /** The text that is in no body. */
  words: string;
  /** A JSON object begins and does not end. */
  isCutOff: boolean;
}

/** Finds the bodies in a line or a parsed entry, however they are nested, quoted or escaped. */
export function findBodies(value: unknown): Found {
  const found: Found = { bodies: [], words: '', isCutOff: false };
  search(value, found, 0, false);
  return found;
}

function search(value: unknown, found: Found, depth: number, isReply: boolean): void {
  if (depth > DEEPEST || found.bodies.length >= MOST_BODIES) return;
  if (typeof value === 'string') searchText(value, found, depth, isReply);
  if (typeof value !== 'object' || value === null) return;
  if (isObject(value)) found.bodies.push({ fields: value, isReply });
  for (const [key, inner] of Object.entries(value)) {
    search(inner, found, depth + 1, isReply || REPLY_KEY.test(key));
  }
}

function searchText(given: string, found: Found, depth: number, isReply: boolean): void {
  let text = given;
  // Escaped JSON starts as {\" or {\x22, or as {"" in CSV.
  for (let turn = 0; turn < MOST_ESCAPINGS && isEscaped(text); turn++) text = unescape(text);
  let rest = '';
  for (let start; (start = text.search(/\{\s*"/)) >= 0;) {
    const end = endOfObject(text, start);
    rest += `${text.slice(0, start)} `;
    if (end === undefined) {
      // A logger may have shortened a value inside a record that is whole.
      found.isCutOff ||= depth === 0;
      text = '';
      break;
    }
    const json = text.slice(start, end);
    // The exact parser refuses a repeated key, which pino's child loggers write.
    const object = parseJsonAsText(json) ?? parseJson(json);
    found.isCutOff ||= object === undefined && depth === 0;
    search(object, found, depth + 1, isReply);
    text = text.slice(end);
  }
  rest += text;
  if (!rest.includes('&')) found.words += `${rest} `;
  else {
    for (const token of rest.split(/[\s"']+/)) {
      const form = formIn(token);
      if (form && found.bodies.length < MOST_BODIES) {
        found.bodies.push({ fields: form.fields, isReply });
      }
      found.words += `${form?.before ?? token} `;
    }
  }
}

function isEscaped(text: string): boolean {
  return /^\{(\s|\\+[nrt]|\\x0[9ad])*(\\+("|x22|u0022)|""\w|&quot;)/i.test(
    text.slice(text.search(/\{\s*["\\&]|$/)),
  );
}

function unescape(text: string): string {
  return text.replace(ESCAPE, (_all, byte?: string, unit?: string, character?: string) => {
    const code = byte ?? unit;
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    return character === undefined ? '"' : (CONTROLS[character] ?? character);
  });
}

function endOfObject(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return index + 1;
  }
  return undefined;
}

/** A form of several fields, less what stands around it, such as `body=` or `/path?`. */
function formIn(token: string): { fields: Fields; before: string } | undefined {
  const firstPairEnd = token.indexOf('&');
  const nameEnd = firstPairEnd < 0 ? -1 : token.lastIndexOf('=', firstPairEnd);
  if (nameEnd < 1) return undefined;
  let start = nameEnd;
  while (/[\w%[\]]/.test(token.charAt(start - 1))) start--;
  if (token[start] === '[') start++;
  let end = token.length;
  while (/[,;|)\]}>\\]/.test(token.charAt(end - 1))) end--;
  const fields = Object.fromEntries(new URLSearchParams(token.slice(start, end)));
  return { fields, before: token.slice(0, start) };
}
