import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../src/core/package-path.js';
import { scratchFolder } from '../support/cli.js';
import { freePort } from '../support/free-port.js';

/** Starts the example wallet. `config` is the one that comes with it, on free ports. */
export async function startPhpWallet() {
  const port = await freePort();
  const database = join(scratchFolder(), 'wallet.sqlite');
  const env = { WALLET_DB: database, PROVIDER_URL: `http://127.0.0.1:${port}` };
  const php = spawn('php', ['-S', '127.0.0.1:0', packagePath('examples/php-wallet/index.php')], {
    env: { ...process.env, ...env, PHP_CLI_SERVER_WORKERS: '4' },
    // A process group of its own, since its workers would outlive it.
    detached: true,
  });
  await once(php, 'spawn');
  onTestFinished(() => void process.kill(-php.pid!, 'SIGKILL'));
  const [banner] = await once(php.stderr, 'data');
  const url = /http:\/\/[\d.:]+/.exec(banner.toString())![0];

  const text = readFileSync(packagePath('examples/php-wallet/wagersim.yaml'), 'utf8');
  const config = parse(text.replaceAll('http://127.0.0.1:3000', url));
  // A busy test machine must not make a correct wallet late.
  config.softbet.deadlineMs = config.slotegrator.deadlineMs = 30_000;
  return {
    port,
    config,
    /** Opens a game as a player would, and gives its session's id. */
    async launch(provider, player = 1001) {
      const response = await fetch(`${url}/play?provider=${provider}&player=${player}`, {
        redirect: 'manual',
      });
      return JSON.parse(await response.text()).session_id;
    },
    balances() {
      const script = `$rows = (new PDO('sqlite:' . $argv[1]))->query('SELECT balance FROM players');
        echo json_encode($rows->fetchAll(PDO::FETCH_COLUMN));`;
      return JSON.parse(spawnSync('php', ['-r', script, database]).stdout.toString()).map(Number);
    },
  };
}
