/** A value as one part of a URL or of a form. A colon is harmless there, and a host needs it. */
export function inUrl(value: string): string {
  // By way of UTF-8, as encodeURIComponent throws on half of a surrogate pair.
  return encodeURIComponent(Buffer.from(value).toString()).replaceAll('%3A', ':');
}

/**
 * Spells a value so that it stays text where a scenario puts it: under `key`, after the text
 * `before`. One that opens a URL or a body is that URL or body, and is left as it is.
 */
export function escapeValue(value: string, key: PropertyKey | undefined, before: string): string {
  if (before === '' || (key !== 'url' && key !== 'rawBody')) return value;
  if (key === 'rawBody' && /^\s*[[{]/.test(before)) return JSON.stringify(value).slice(1, -1);
  if (key === 'rawBody' && /^\s*</.test(before)) {
    return value.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
  }
  return inUrl(value);
}
