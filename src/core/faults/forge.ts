import type { Forgery } from './fault.js';

const HOUR_SECONDS = 3600;

/** The Unix timestamp to sign: now, unless the call is to be stale. */
export function timestampFor(forgery: Forgery | undefined): string {
  const now = Math.floor(Date.now() / 1000);
  if (forgery?.kind !== 'stale-signature') return String(now);
  if (forgery.how === 'not-a-number') return 'yesterday';
  const seconds = secondsOff(forgery) ?? HOUR_SECONDS;
  return String(forgery.how === 'past' ? now - seconds : now + seconds);
}

function secondsOff(forgery: Forgery): number | undefined {
  return 'by' in forgery && forgery.by !== undefined ? Math.ceil(forgery.by / 1000) : undefined;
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
export function describeForgery(forgery: Forgery, credential = 'signature'): string {
  const seconds = secondsOff(forgery);
  const gap = seconds === undefined ? 'an hour' : `${seconds} s`;
  return {
    wrong: `a wrong ${credential}`,
    missing: `no ${credential}`,
    altered: 'a body that was changed after signing',
    short: `half of its ${credential}`,
    long: `an overlong ${credential}`,
    past: `a timestamp ${gap} old`,
    future: `a timestamp ${gap} ahead`,
    'not-a-number': 'a timestamp that is not a number',
  }[forgery.how];
}
