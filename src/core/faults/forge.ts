import type { Forgery } from './fault.js';

const HOUR_SECONDS = 3600;

/** The Unix timestamp to sign: now, unless the call is to be stale. */
export function timestampFor(forgery: Forgery | undefined): string {
  const now = Math.floor(Date.now() / 1000);
  if (forgery?.kind !== 'stale-signature') return String(now);
  if (forgery.how === 'not-a-number') return 'yesterday';
  return String(forgery.how === 'past' ? now - HOUR_SECONDS : now + HOUR_SECONDS);
}

/**
 * The header that carries a signature or key, spoilt as the forgery asks. For `altered` it is left
 * right: the caller signs one body and sends another.
 */
export function credentialHeader(
  name: string,
  value: string,
  forgery: Forgery | undefined,
): Record<string, string> {
  if (forgery?.kind !== 'bad-signature') return { [name]: value };
  const spoilt = {
    wrong: value.slice(0, -1) + (value.endsWith('0') ? '1' : '0'),
    short: value.slice(0, Math.ceil(value.length / 2)),
    long: `${value}00`,
    altered: value,
    missing: undefined,
  }[forgery.how];
  return spoilt === undefined ? {} : { [name]: spoilt };
}

/** Follows "a bet with". */
export function describeForgery({ how }: Forgery, credential = 'signature'): string {
  return {
    wrong: `a wrong ${credential}`,
    missing: `no ${credential}`,
    altered: 'a body that was changed after signing',
    short: `half of its ${credential}`,
    long: `an overlong ${credential}`,
    past: 'a timestamp an hour old',
    future: 'a timestamp an hour ahead',
    'not-a-number': 'a timestamp that is not a number',
  }[how];
}
