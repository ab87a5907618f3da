import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pactFiles, type PactFile } from '../../contracts/index.js';
import { findPactCore } from '../../contracts/verify/run-verifier.js';
import type { Verdict } from '../../contracts/verify/trial.js';
import { verifyConsumers } from '../../contracts/verify/verify-consumers.js';
import { verifyWallet } from '../../contracts/verify/verify-wallet.js';
import { providers } from '../../simulators/index.js';
import { InputError, messageOf } from '../core/errors.js';
import { readTextFile } from '../core/input/read-text-file.js';
import { isFolder, makeFolder } from '../core/make-folder.js';
import { namedProviders } from '../core/provider/named-providers.js';
import { colours, marks } from '../report/colours.js';
import { printable } from '../report/printable.js';
import { selectProviders } from '../runner/select-scenarios.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { findConfig } from './find-config.js';
import { interruption } from './interruption.js';
import type { PlayOptions } from './options.js';
import { withTarget } from './with-target.js';

type Options = Pick<PlayOptions, 'config' | 'provider' | 'defect'>;

export function write({ provider }: Options, folder: string): ExitStatus {
  const files = pactFiles(namedProviders(providers, provider).map(({ name }) => name));
  try {
    makeFolder(folder);
    for (const { file, text } of files) writeFileSync(join(folder, file), text);
  } catch (error) {
    throw new InputError(`Cannot write the pacts to ${folder}: ${messageOf(error)}.`);
  }
  for (const { file } of files) console.log(printable(`Wrote ${join(folder, file)}`));
  return EXIT.nothingFailed;
}

export async function verify(options: Options, paths: string[]): Promise<ExitStatus> {
  findPactCore();
  const verdicts = await (paths.length > 0 ? ofFiles(options, paths) : ofWallet(options));
  for (const [index, { file, description, status, reasons }] of verdicts.entries()) {
    if (file !== verdicts[index - 1]?.file) console.log(colours.bold(printable(file)));
    console.log(`  ${marks[status]} ${printable(description)}`);
    for (const reason of reasons) console.log(`      ${printable(reason)}`);
  }
  const count = (status: Verdict['status']) =>
    verdicts.filter((one) => one.status === status).length;
  console.log(
    `\n${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`,
  );
  if (count('failed') > 0) return EXIT.ruleBroken;
  if (count('passed') > 0) return EXIT.nothingFailed;
  throw new InputError('Every interaction was skipped, so there is no verdict.');
}

function ofWallet(options: Options): Promise<Verdict[]> {
  return withTarget(options, ({ sandbox }) =>
    verifyWallet(sandbox, selectProviders(sandbox, options.provider), interruption()),
  );
}

function ofFiles({ config, provider, defect }: Options, paths: string[]): Promise<Verdict[]> {
  if (defect !== undefined) {
    throw new InputError('--defect is for verifying the reference wallet. Leave out the files.');
  }
  const among = namedProviders(providers, provider);
  const sections = findConfig(config, provider)?.sandbox.providers;
  return verifyConsumers(paths.flatMap(filesAt), among, sections, interruption());
}

function filesAt(path: string): PactFile[] {
  const files = isFolder(path)
    ? readdirSync(path)
        .filter((name) => name.endsWith('.json'))
        .sort()
        .map((name) => join(path, name))
    : [path];
  if (files.length === 0) throw new InputError(`${path} holds no .json file.`);
  return files.map((file) => ({ file, text: readTextFile(file) }));
}
