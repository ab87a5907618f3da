import { InputError } from '../core/errors.js';
import { printable } from '../report/printable.js';
import { describeProvenance, provenanceOf, type Provenance } from '../runner/provenance.js';
import { forkWallet } from '../target/fork-wallet.js';
import type { StartWallet } from '../target/reference-wallet.js';
import { needsRestart } from '../target/restartable-wallet.js';
import { openConfigured, openReference, type Target } from '../target/target.js';
import { findConfig } from './find-config.js';
import type { PlayOptions } from './options.js';

interface Options extends Pick<PlayOptions, 'config' | 'defect' | 'provider'> {
  /** Little will be played, so a process for the built-in wallet would cost more than it saves. */
  isBrief?: boolean;
  /** Work for this process to do while that one starts. */
  meanwhile?: () => void;
}

/** Opens the configured wallet or, with a defect or no config, the reference wallet, for `use`. */
export async function withTarget<Result>(
  options: Options,
  use: (target: Target, provenance: Provenance) => Promise<Result>,
  open = openConfigured,
): Promise<Result> {
  const target = await openTarget(options, open);
  try {
    const provenance = provenanceOf(target, options.provider);
    announce(provenance);
    return await use(target, provenance);
  } finally {
    await target.close();
  }
}

export function announce(provenance: Partial<Provenance>): void {
  console.log(`${printable(`Playing ${describeProvenance(provenance)}`)}\n`);
}

async function openTarget(
  { config: file, defect, provider, isBrief, meanwhile }: Options,
  open: typeof openConfigured,
): Promise<Target> {
  if (file !== undefined && defect !== undefined) {
    throw new InputError(
      '--defect is for the built-in reference wallet. Leave out --config, or give it to `wagersim wallet`.',
    );
  }
  const config = defect === undefined ? findConfig(file, provider) : undefined;
  if (config) return open(config);
  // Only a process of its own can be killed.
  const staysHere = isBrief && !(await needsRestart(defect ?? []));
  const startApart: StartWallet = (walletOptions) => {
    if (meanwhile) setImmediate(meanwhile);
    return forkWallet(walletOptions);
  };
  const target = await openReference({ defect }, staysHere ? undefined : startApart);
  console.log(
    defect === undefined
      ? 'No config, so this plays against the built-in reference wallet. `wagersim init` starts one for yours.'
      : `The reference wallet has the defect${defect.length > 1 ? 's' : ''} ${defect.join(', ')}.`,
  );
  return target;
}
