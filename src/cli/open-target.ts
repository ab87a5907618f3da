import { InputError } from '../core/errors.js';
import { forkWallet } from '../target/fork-wallet.js';
import { openConfigured, openReference, type Target } from '../target/target.js';
import { findConfig } from './find-config.js';

/** Opens the configured wallet or, with a defect or no config, the reference wallet, and says so. */
export async function openTarget({
  config: file,
  defect,
}: {
  config?: string;
  defect?: string;
}): Promise<Target> {
  if (file !== undefined && defect !== undefined) {
    throw new InputError(
      '--defect is for the built-in reference wallet. Leave out --config, or give it to `wagersim wallet`.',
    );
  }
  const config = defect === undefined ? findConfig(file) : undefined;
  if (config) return openConfigured(config);
  const target = await openReference({ defect }, forkWallet);
  console.log(
    defect === undefined
      ? 'No config, so this plays against the built-in reference wallet. `wagersim init` starts one for yours.\n'
      : `This plays against the built-in reference wallet, with the defect ${defect}.\n`,
  );
  return target;
}
