import { InputError } from '../core/errors.js';
import { forkWallet } from '../target/fork-wallet.js';
import { openConfigured, openReference, type Target } from '../target/target.js';
import { findConfig } from './find-config.js';
import type { PlayOptions } from './options.js';

type Options = Pick<PlayOptions, 'config' | 'defect' | 'provider'>;

/** Opens the configured wallet or, with a defect or no config, the reference wallet, for `use`. */
export async function withTarget<Result>(
  options: Options,
  use: (target: Target) => Promise<Result>,
  open = openConfigured,
): Promise<Result> {
  const target = await openTarget(options, open);
  try {
    return await use(target);
  } finally {
    await target.close();
  }
}

async function openTarget(
  { config: file, defect, provider }: Options,
  open: typeof openConfigured,
): Promise<Target> {
  if (file !== undefined && defect !== undefined) {
    throw new InputError(
      '--defect is for the built-in reference wallet. Leave out --config, or give it to `wagersim wallet`.',
    );
  }
  const config = defect === undefined ? findConfig(file, provider) : undefined;
  if (config) return open(config);
  const target = await openReference({ defect }, forkWallet);
  console.log(
    defect === undefined
      ? 'No config, so this plays against the built-in reference wallet. `wagersim init` starts one for yours.\n'
      : `This plays against the built-in reference wallet, with the defect${defect.length > 1 ? 's' : ''} ${defect.join(', ')}.\n`,
  );
  return target;
}
