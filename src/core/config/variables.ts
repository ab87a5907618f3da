import { InputError } from '../errors.js';

// Private-use characters stand in for the braces, which YAML would read as a map inside `{ … }`.
const WRITTEN = /\$\{(\w+)\}/g;
const HIDDEN = /(\$?)\$\uE000(\w+)\uE001/g;

/** Makes each `${NAME}` safe to parse as YAML, and leaves every column where it is. */
export function hideVariables(text: string): string {
  return text.replace(WRITTEN, '$$\uE000$1\uE001');
}

/** Fills a parsed scalar's variables in, so that their values stay text. `$${NAME}` is left alone. */
export function fillVariables(scalar: string): string {
  return scalar.replace(HIDDEN, (_match, escaped: string, name: string) => {
    if (escaped) return `\${${name}}`;
    const value = process.env[name];
    if (value !== undefined && value !== '') return value;
    throw new InputError(
      `the environment variable ${name} is not set. Set it, or write the value here.`,
    );
  });
}
