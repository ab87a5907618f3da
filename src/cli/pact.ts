import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pactFiles, type PactFile } from '../../contracts/index.js';
import { findPactCore } from '../../contracts/verify/run-verifier.js';
import { readStateMap } from '../../contracts/verify/state-map.js';
import type { Verdict } from '../../contracts/verify/trial.js';
import { verifyConsumers } from '../../contracts/verify/verify-consumers.js';
import { verifyWallet } from '../../contracts/verify/verify-wallet.js';
import { providers } from '../../simulators/index.js';
import { InputError, messageOf } from '../core/errors.js';
import { readTextFile } from '../core/input/read-text-file.js';
import { isFolder, makeFolder } from '../core/make-folder.js';
import { namedProviders } from '../core/provider/named-providers.js';
import { countOf, pactJunitReport, pactTerminalReport } from '../report/pact-report.js';
import { printable } from '../report/printable.js';
import { selectProviders } from '../runner/select-scenarios.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { findConfig } from './find-config.js';
import { interruption } from './interruption.js';
import type { PlayOptions } from './options.js';
import { withReports } from './with-reports.js';
import { withTarget } from './with-target.js';

type Options = Pick<PlayOptions, 'config' | 'provider' | 'defect'> & {
  junit?: string;
  states?: string;
};

const ALL_SKIPPED = 'Every interaction was skipped, so there is no verdict.';
const SOME_UNVERIFIED = 'Some provider states could not be set up, so there is no full verdict.';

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

export function verify(options: Options, paths: string[]): Promise<ExitStatus> {
  const unfinished = (cause: string) => ({ junit: () => pactJunitReport([], cause) });
  return withReports({ junit: options.junit }, unfinished, async (writeReports) => {
    findPactCore();
    const verdicts = await (paths.length > 0 ? ofFiles(options, paths) : ofWallet(options));
    console.log(pactTerminalReport(verdicts));
    const allSkipped = countOf(verdicts, 'skipped') === verdicts.length;
    writeReports({ junit: () => pactJunitReport(verdicts, allSkipped ? ALL_SKIPPED : undefined) });
    if (countOf(verdicts, 'failed') > 0) return EXIT.ruleBroken;
    if (!allSkipped && countOf(verdicts, 'unverified') === 0) return EXIT.nothingFailed;
    console.error(allSkipped ? ALL_SKIPPED : SOME_UNVERIFIED);
    return EXIT.noRun;
  });
}

function ofWallet(options: Options): Promise<Verdict[]> {
  if (options.states !== undefined) {
    throw new InputError('--states is for your own pacts. Name their files or their folder.');
  }
  return withTarget(options, ({ sandbox }) =>
    verifyWallet(sandbox, selectProviders(sandbox, options.provider), interruption()),
  );
}

function ofFiles(
  { config, provider, defect, states }: Options,
  paths: string[],
): Promise<Verdict[]> {
  if (defect !== undefined) {
    throw new InputError('--defect is for verifying the reference wallet. Leave out the files.');
  }
  return verifyConsumers(paths.flatMap(filesAt), {
    among: namedProviders(providers, provider),
    configured: findConfig(config, provider)?.sandbox.providers,
    stateMap: states === undefined ? undefined : readStateMap(states),
    signal: interruption(),
  });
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
