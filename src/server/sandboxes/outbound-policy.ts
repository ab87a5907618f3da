import type { Network } from '../../core/config/config.js';
import { HttpClient, type OutboundOptions } from '../../core/http/http-client.js';
import { matchesOrigin } from '../../core/http/origin-pattern.js';
import type { SandboxSettings } from '../../core/sandbox/settings.js';

/** Says which origins a sandbox may call, and to which the process's own credentials are shown. */
export class OutboundPolicy {
  private readonly allowed: string[];
  private readonly configuredWallets = new Set<string>();

  constructor(private readonly options: NonNullable<Network['outbound']> = {}) {
    this.allowed = [...(options.allow ?? [])];
  }

  /** Allows the origins of settings that come from the config. */
  trust(settings: SandboxSettings): void {
    for (const { key, url } of urlsIn(settings)) {
      this.allowed.push(url.origin);
      if (key === 'hooks.url' || key.endsWith('.walletUrl')) this.configuredWallets.add(url.origin);
    }
  }

  firstForbidden(settings: SandboxSettings): { key: string; url: URL } | undefined {
    return urlsIn(settings).find(({ url }) => !matchesOrigin(this.allowed, url));
  }

  /** The extra headers and the client certificate are for the config's wallet, and no other. */
  clientFor(settings: SandboxSettings): HttpClient {
    const origins = new Map<string, OutboundOptions>();
    for (const { url } of urlsIn(settings)) {
      if (!matchesOrigin(this.allowed, url)) continue;
      const isConfigured = this.configuredWallets.has(url.origin);
      origins.set(url.origin, isConfigured ? this.options : { ca: this.options.ca });
    }
    const { allow = [], ca } = this.options;
    return new HttpClient(origins, (url) => (matchesOrigin(allow, url) ? { ca } : undefined));
  }
}

/** The URLs of the hooks and the operator's APIs, and each setting of a provider whose name ends in `Url`. */
function urlsIn({ hooks, apis = {}, providers }: SandboxSettings): { key: string; url: URL }[] {
  const written = Object.entries(providers).flatMap(([provider, section]) =>
    Object.entries<unknown>(section)
      .filter(([key]) => key.endsWith('Url'))
      .map(([key, value]) => [`${provider}.${key}`, value] as const),
  );
  const ofApis = Object.entries(apis).map(([name, { url }]) => [`apis.${name}.url`, url] as const);
  return [...written, ...ofApis, ['hooks.url', hooks?.url] as const].flatMap(([key, value]) =>
    typeof value === 'string' && URL.canParse(value) ? [{ key, url: new URL(value) }] : [],
  );
}
