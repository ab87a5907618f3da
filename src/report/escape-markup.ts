import { printable } from './printable.js';

/** One line of text, safe in the content and the attributes of XML and HTML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
