import { getProxyForUrl } from 'proxy-from-env';
import { isLoopback } from './is-loopback.js';

/**
 * The proxy that the environment names for a URL, as it is written there. Loopback is always called
 * directly, since the proxy's loopback is another machine's.
 */
export function proxyFor({ hostname, href }: URL): string | undefined {
  if (isLoopback(hostname) || hostname.endsWith('.localhost')) return undefined;
  return getProxyForUrl(href) || undefined;
}

export function parseProxy(written: string): URL {
  if (/^https?:\/\//i.test(written) && URL.canParse(written)) return new URL(written);
  // The value is not quoted, as it may hold a password.
  throw new Error(
    "the environment's proxy is not an http:// or https:// URL; correct it, or add the wallet to NO_PROXY",
  );
}
