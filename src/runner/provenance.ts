import { version } from '../core/manifest.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';

/** Which wallet a report is about, and what tested it. */
export interface Provenance {
  /** Of wagersim. */
  version: string;
  /** Absent if the run failed before it had a wallet. */
  target?: {
    /** It is the built-in reference wallet, and so says nothing of yours. */
    builtIn: boolean;
    /** Where each provider calls it. */
    urls: Record<string, string>;
  };
}

export const NO_TARGET_YET: Provenance = { version };

/** @param selected The providers' names. With none, all that are configured. */
export function provenanceOf(
  { sandbox, isBuiltIn = false }: { sandbox: Sandbox; isBuiltIn?: boolean },
  selected: string[] = [],
): Provenance {
  const urls = Object.entries(sandbox.settings.providers)
    .filter(([name]) => selected.length === 0 || selected.includes(name))
    .map(([name, { walletUrl }]): [string, string] => {
      // A query may hold a credential that the config does not know for one.
      const { origin, pathname } = new URL(walletUrl);
      return [name, origin + sandbox.redactor.text(pathname)];
    });
  return { version, target: { builtIn: isBuiltIn, urls: Object.fromEntries(urls) } };
}

/** Such as "wagersim 0.1.0 against the wallet at http://127.0.0.1:3000/softbet". */
export function describeProvenance({ version: played, target }: Partial<Provenance>): string {
  const tester = played === undefined ? 'wagersim' : `wagersim ${played}`;
  if (!target) return tester;
  if (target.builtIn) return `${tester} against the built-in reference wallet`;
  return `${tester} against the wallet at ${[...new Set(Object.values(target.urls))].join(', ')}`;
}
