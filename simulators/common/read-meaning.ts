import { isObject, parseAmount, parseJsonAsText, type Amount } from '../../src/core/index.js';

const WRAPPERS = ['data', 'result', 'response', 'payload', 'error'];
const SUCCESS = /^(rc.?)?(ok|success(ful)?|true|accepted|done|no.?error|none|0|200)$/i;
const DUPLICATE = /duplicate|already.?(exists|processed)/i;
const LONGEST_CODE = 60;

export interface Meaning {
  verdict: 'accepted' | 'refused' | 'duplicate' | 'unknown';
  code?: string;
  balance?: Amount;
  walletId?: string;
}

/**
 * What a reply means to a person who reads it, whatever its keys, types and notation. A dialect
 * judges the form, and has the last word on the codes that it knows.
 */
export function readMeaning(json: string): Meaning {
  const field = looseFields(parseJsonAsText(json));
  const balance = looseAmount(field('balance') ?? field('newbalance'));
  const walletId = textOf(field('transactionid'));
  const flag = textOf(field('success') ?? field('ok'));
  const error = field('error');
  const codes = [field('errorcode'), field('status'), field('code'), error]
    .map(textOf)
    .filter((code) => code !== undefined && code !== 'false');
  const code = codes.find((one) => !SUCCESS.test(one ?? ''))?.slice(0, LONGEST_CODE);
  if (code !== undefined && DUPLICATE.test(code)) return { verdict: 'duplicate', code };
  const hasErrorObject = isObject(error) && Object.keys(error).length > 0;
  const saysNo = flag === undefined ? code !== undefined : !/^(true|1)$/i.test(flag);
  if (saysNo || hasErrorObject || field('status') === false) return { verdict: 'refused', code };
  const saysYes = flag !== undefined || codes.length > 0 || (balance ?? walletId) !== undefined;
  return saysYes ? { verdict: 'accepted', balance, walletId } : { verdict: 'unknown' };
}

/** Finds a field under any spelling of its name, at the top or inside a usual wrapper. */
export function looseFields(body: unknown): (name: string) => unknown {
  const layers = isObject(body) ? [body, ...WRAPPERS.map((key) => body[key])].filter(isObject) : [];
  const fields = new Map<string, unknown>();
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const name = key.replace(/[_-]/g, '').toLowerCase();
    if (value !== null && !fields.has(name)) fields.set(name, value);
  }
  return (name) => fields.get(name);
}

function textOf(value: unknown): string | undefined {
  const text = typeof value === 'boolean' ? String(value) : value;
  return typeof text === 'string' && text !== '' ? text : undefined;
}

/** Reads `1e-8`, `1,234.50`, `1 234,50` and `12.50 EUR` too. */
function looseAmount(value: unknown): Amount | undefined {
  if (typeof value !== 'string') return undefined;
  const digits = value.replace(/^[A-Z]{3}|[A-Z]{3}$|[\s'$€£]/g, '');
  const plain = /^-?\d{1,3}(,\d{3})+(\.\d+)?$/.test(digits)
    ? digits.replaceAll(',', '')
    : digits.replace(/\.(?=.*,)/g, '').replace(',', '.');
  return parseAmount(plain, { exponent: true });
}
