#!/usr/bin/env node
import { Argument, Command, CommanderError, Option } from 'commander';
import { InputError, InputErrors } from '../core/errors.js';
import { description, version } from '../core/manifest.js';
import { printable } from '../report/printable.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { withLoadOptions } from './load-flags.js';
import {
  list,
  outputPath,
  port,
  shard,
  wholeNumber,
  withConfig,
  withPlayOptions,
  withProviders,
  withScenarioFilters,
} from './options.js';

/** Loads a command's code only when it is chosen. It gets its options, then its arguments. */
function lazily(
  load: () => Promise<{
    default: (options: never, ...rest: never[]) => Promise<ExitStatus> | ExitStatus;
  }>,
) {
  return async function (this: Command) {
    const { default: perform } = await load();
    process.exitCode = await perform(this.opts(), ...(this.processedArgs as never[]));
  };
}

const program = new Command('wagersim').description(description).version(version).exitOverride();

withScenarioFilters(withPlayOptions(program.command('run')))
  .description('play scenarios against a wallet, and audit the money')
  .argument('[scenarios...]', 'files, folders or ids (default: all that ship)')
  .option('--jobs <n>', 'how many scenarios play side by side (default: 8)', wholeNumber(1, 64))
  .option('--shard <i/n>', 'only this part of the selection, such as 2/4', shard)
  .option('--verbose', 'print every exchange and finding')
  .option('--junit <file>', 'write a JUnit XML report', outputPath)
  .option('--html <file>', 'write an HTML report', outputPath)
  .option('--baseline <file>', 'known findings, which do not fail the run', outputPath)
  .option('--update-baseline', "add this run's failures to that file, and drop stale entries")
  .option('--wait-for-launch', "play as whoever opens a game on the operator's site")
  .option('--launch-timeout <seconds>', 'how long to wait for that', wholeNumber(1, 86_400), 300)
  .addOption(
    new Option('--server <url>', 'play through this running service').conflicts([
      'config',
      'defect',
    ]),
  )
  .option('--sandbox <name>', 'in this sandbox of that service (default: default)')
  .option('--admin-token <token>', 'for that service (default: $WAGERSIM_ADMIN_TOKEN)')
  .action(lazily(() => import('./run.js')));

withLoadOptions(program.command('load'))
  .description('keep many players going at a wallet, measure it, and audit the money')
  .action(lazily(() => import('./load.js')));

withPlayOptions(program.command('explore'))
  .description('play generated runs, and save each failure as a short scenario')
  .option('--runs <n>', 'how many (default: 200, or no limit with --time)', wholeNumber(1, 10 ** 7))
  .option('--time <duration>', 'stop after this long, such as 90s or 10m')
  .option('--out <folder>', 'where scenarios are saved', outputPath, 'wagersim-findings')
  .option('--jobs <n>', 'how many runs play side by side (default: 8)', wholeNumber(1, 64))
  .action(lazily(() => import('./explore.js')));

program
  .command('import')
  .description("write the callbacks in a wallet's log as a scenario")
  .argument('<log>', 'a HAR file, JSON lines or a text log, gzipped or not; - for standard input')
  .requiredOption('--provider <name>', 'whose callbacks; may be repeated', list)
  .requiredOption('--out <file>', 'where the scenario is written', outputPath)
  .option('--player <id>', "only this player's calls")
  .option('--force', 'replace that file if it is there')
  .action(lazily(() => import('./import.js')));

withConfig(program.command('serve'))
  .description('run the simulators until stopped')
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .option('--port <n>', 'the port to listen on (default: 4010)', port)
  .option('--db <location>', 'a SQLite file or a postgres:// URL (default: wagersim.db)')
  .option('--admin-token <token>', 'guards the control API (default: $WAGERSIM_ADMIN_TOKEN)')
  .option('--allow-origin <origin>', 'one that new sandboxes may call; may be repeated', list)
  .addOption(
    new Option('--log-level <level>', 'how much is logged, as JSON on stderr')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info'),
  )
  .action(lazily(() => import('./serve.js')));

withConfig(program.command('backup'))
  .description("copy the service's SQLite database, even while it runs")
  .argument('<file>', 'the backup to write')
  .option('--db <file>', 'the database (default: that of `serve`)')
  .action(lazily(async () => ({ default: (await import('./backup.js')).backUp })));

withConfig(program.command('restore'))
  .description("put a backup in the place of a stopped service's SQLite database")
  .argument('<file>', 'the backup to read')
  .option('--db <file>', 'the database (default: that of `serve`)')
  .action(lazily(async () => ({ default: (await import('./backup.js')).restore })));

withConfig(program.command('wallet'))
  .description('run the reference wallet until stopped')
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .option(
    '--port <n>',
    "the port to listen on (default: that of the config's wallet, or 3000)",
    port,
  )
  .option('--db <location>', 'a SQLite file or a postgres:// URL (default: in memory)')
  .option(
    '--simulators <url>',
    "where it calls the providers (default: the config's `port`, or 4010)",
  )
  .option('--tls-cert <file>', 'listen with HTTPS, with this PEM certificate')
  .option('--tls-key <file>', "the certificate's key")
  .option('--defect <name>', 'build this bug in; may be repeated', list)
  .action(lazily(() => import('./wallet.js')));

const pact = program.command('pact').description('write and verify Pact contracts');

withProviders(pact.command('write'))
  .description('write the pacts, in both directions')
  .argument('[folder]', 'where to write them', 'pacts')
  .action(lazily(async () => ({ default: (await import('./pact.js')).write })));

withProviders(withConfig(pact.command('verify')))
  .description("verify a wallet against the providers' pacts, or your pacts against the simulators")
  .argument('[files...]', 'your own consumer pacts, or folders of them')
  .option('--defect <name>', 'verify the reference wallet with this bug; may be repeated', list)
  .option('--states <file>', "map your pacts' provider states to the simulators'")
  .option('--junit <file>', 'write a JUnit XML report', outputPath)
  .action(lazily(async () => ({ default: (await import('./pact.js')).verify })));

program
  .command('mock')
  .description("serve Prism's stateless mocks of every spec")
  .option('--host <address>', 'where to listen', '127.0.0.1')
  .option('--port <n>', 'the port to listen on', port, 4010)
  .action(lazily(() => import('./mock.js')));

withProviders(program.command('init'))
  .description('write a starter config')
  .option('--config <file>', 'where to write it', 'wagersim.yaml')
  .action(lazily(() => import('./init.js')));

withProviders(withConfig(program.command('doctor')))
  .description('check the config and each connection')
  .action(lazily(() => import('./doctor.js')));

withScenarioFilters(withProviders(program.command('list')))
  .description('list scenarios, rules, actions or defects')
  .addArgument(
    new Argument('[what]', 'default: all four').choices([
      'scenarios',
      'rules',
      'actions',
      'defects',
    ]),
  )
  .argument('[scenarios...]', 'files, folders or ids (default: all that ship)')
  .option('--json', 'print JSON')
  .action(lazily(() => import('./list.js')));

// A reader such as `head` may leave early; the run still has balances to put back.
process.stdout.on('error', () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputErrors) console.error(error.messages.map(printable).join('\n'));
  else if (error instanceof InputError) console.error(printable(error.message));
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.nothingFailed : EXIT.noRun;
}
