const DEEPEST_JSON = 32;
const MANY_BRACKETS = new RegExp(`^(?:[^[{]*[[{]){${DEEPEST_JSON + 1}}`);

/** Parses JSON from outside, or gives `undefined` if it is broken or nested too deeply. */
export function parseJson(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  if (nestsTooDeeply(text)) return undefined;
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function nestsTooDeeply(text: string): boolean {
  // Most texts do not even have that many brackets.
  if (!MANY_BRACKETS.test(text)) return false;
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString) {
      if (character === '\\') index++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > DEEPEST_JSON) return true;
  }
  return false;
}
