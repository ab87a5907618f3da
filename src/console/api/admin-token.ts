const KEY = 'wagersim.adminToken';

/** Fires `refused` when the service asks for a token, or turns down the one that is held. */
export const tokenEvents = new EventTarget();

/** It is kept for this tab only, and travels in a header only. */
export function heldToken(): string | null {
  return sessionStorage.getItem(KEY);
}

export function holdToken(token: string): void {
  sessionStorage.setItem(KEY, token);
}

export function dropToken(): void {
  sessionStorage.removeItem(KEY);
  tokenEvents.dispatchEvent(new Event('refused'));
}
