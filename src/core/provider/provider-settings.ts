import type { z } from 'zod';
import { InputError } from '../errors.js';

/** A sandbox, as far as the providers' settings go. */
export interface Configured {
  settings: { providers: Record<string, { walletUrl: string } | undefined> };
}

/** A provider's section of the config. Once parsed it is plain JSON. */
export interface ProviderSettings<Settings = { walletUrl: string }> {
  schema: z.ZodType<Settings>;
  /** A section to start from. `id` is eight hex digits; `secret` gives 32 characters for each secret. */
  example(walletOrigin: string, id: string, secret: () => string): Record<string, unknown>;
  /** What no journal or report may show. */
  secrets(settings: Settings): string[];
  /** What `Api.credential` gives for the requests that belong to a sandbox with these settings. */
  credentials(settings: Settings): string[];
  of(sandbox: Configured): Settings;
}

export function defineSettings<Settings extends { walletUrl: string }>(
  provider: string,
  settings: Omit<ProviderSettings<Settings>, 'of'>,
): ProviderSettings<Settings> {
  return {
    ...settings,
    of(sandbox) {
      const section = sandbox.settings.providers[provider];
      if (!section) throw new InputError(`${provider} is not configured in this sandbox.`);
      return section as Settings;
    },
  };
}
