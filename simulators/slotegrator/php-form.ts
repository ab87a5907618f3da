/**
 * A form as PHP holds it. It is a Map because an object would reorder numeric keys, and its strings
 * hold one byte per character, so that sorting and encoding see what PHP sees.
 */
export type PhpArray = Map<string, string | PhpArray>;

export type FormValue = Scalar | FormValue[] | { [name: string]: FormValue };
type Scalar = string | number | boolean | null | undefined;

/** PHP's default `max_input_nesting_level`. */
const MAX_DEPTH = 64;

const toBytes = (text: string): string =>
  /^[ -~]*$/.test(text) ? text : Buffer.from(text).toString('latin1');
const toText = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();

/** Reads a query or form body as PHP's `parse_str` does: `a[]=1&a[]=2` is a list, the last `a=` wins. */
export function parsePhpForm(text: string): PhpArray {
  const form: PhpArray = new Map();
  const nextIndexes = new Map<PhpArray, number>();
  for (const pair of text.split('&')) {
    const [name = '', ...value] = pair.split('=');
    const path = pathOf(decode(name));
    if (path.length > MAX_DEPTH + 1) continue;
    let array = form;
    for (const [depth, step] of path.entries()) {
      const nextIndex = nextIndexes.get(array) ?? 0;
      const key = step === '' || step === ' ' ? String(nextIndex) : step;
      if (/^(0|[1-9]\d{0,14})$/.test(key)) {
        nextIndexes.set(array, Math.max(nextIndex, Number(key) + 1));
      }
      if (depth === path.length - 1) {
        array.set(key, decode(value.join('=')));
      } else {
        const held = array.get(key);
        const inner: PhpArray = held instanceof Map ? held : new Map<string, string>();
        array.set(key, inner);
        array = inner;
      }
    }
  }
  return form;
}

/** Writes a form as PHP's `http_build_query` does. */
export function buildPhpQuery(form: PhpArray, parent?: string): string {
  const pairs = [...form].map(([key, value]) => {
    const name = parent === undefined ? encode(key) : `${parent}%5B${encode(key)}%5D`;
    return typeof value === 'string' ? `${name}=${encode(value)}` : buildPhpQuery(value, name);
  });
  return pairs.filter((pair) => pair !== '').join('&');
}

export function phpEscape(text: string): string {
  return encode(toBytes(text));
}

export function toPhpArray(fields: FormValue[] | Record<string, FormValue>): PhpArray {
  const form: PhpArray = new Map();
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    form.set(
      toBytes(name),
      typeof value === 'object' && value !== null
        ? toPhpArray(value)
        : toBytes(String(value ?? '')),
    );
  }
  return form;
}

export function toFields(form: PhpArray): Record<string, FormValue> {
  return Object.fromEntries([...form].map(([key, value]) => [toText(key), toValue(value)]));
}

function toValue(value: string | PhpArray): FormValue {
  if (typeof value === 'string') return toText(value);
  const isList = [...value.keys()].every((key, index) => key === String(index));
  return isList ? [...value.values()].map(toValue) : toFields(value);
}

/** `a.b[c][]` is `a_b`, `c` and the next index. A name with nothing before its bracket is dropped. */
function pathOf(name: string): string[] {
  const trimmed = name.replace(/^ +/, '');
  if (trimmed === '' || trimmed.startsWith('[')) return [];
  const [, top = trimmed, brackets = ''] = /^([^[]+)((?:\[[^\]]*\])+)/.exec(trimmed) ?? [];
  const steps = [...brackets.matchAll(/\[([^\]]*)\]/g)].map(([, step = '']) => step);
  return [top.replace(/[ .[]/g, '_'), ...steps];
}

function decode(text: string): string {
  return toBytes(text.replaceAll('+', ' ')).replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function encode(bytes: string): string {
  return bytes.replace(/[^\w.-]/g, (byte) =>
    byte === ' ' ? '+' : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}
