import { InputError } from '../core/errors.js';
import { forkWallet } from '../target/fork-wallet.js';
import { openConfigured, openReference, type Target } from '../target/target.js';
import { findConfig } from './find-config.js';
import type { PlayOptions } from './options.js';

type Options = Pick<PlayOptions, 'config' | 'defect'>;

/** Opens the configured wallet or, with a defect or no config, the reference wallet, for `use`. */
export async function withTarget<Result>(
  options: Options,
  use: (target: Target) => Promise<Result>,
): Promise<Result> {
  const target = await openTarget(options);
  try {
    return await use(target);
  } finally {
    await target.close();
  }
}

async function openTarget({ config: file, defect }: Options): Promise<Target> {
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
