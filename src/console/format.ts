import { capitalise } from '../core/text.js';

export function timeOf(atMs: number): string {
  return new Date(atMs).toLocaleTimeString('en-GB');
}

export function dateTimeOf(atMs: number | string): string {
  return new Date(atMs).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });
}

/** `unknownPlayer` or `free-spin` as a label. */
export function wordsOf(name: string): string {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])|[-_]/g, ' ').toLowerCase();
  return capitalise(
    spaced.replace(/\b(id|url|api|uuid|usd|json|jwks|fx)\b/g, (word) => word.toUpperCase()),
  );
}

export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-GB')} ${count === 1 ? one : many}`;
}

/** Any JSON value as one line. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
