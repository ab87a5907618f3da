import { parse } from 'lossless-json';
import { parseJson } from './parse-json.js';

/** Like `parseJson`, but each number stays the text that was sent, so no float touches it. */
export function parseJsonAsText(text: string): unknown {
  return parseJson(text, (json) => parse(json, null, (digits) => digits));
}
