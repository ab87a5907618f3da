import type { Config } from '../core/config/config.js';
import { printable } from '../report/printable.js';
import { checkConnection } from '../runner/check-connection.js';
import { playerSource } from '../runner/players/player-source.js';
import { selectProviders } from '../runner/select-scenarios.js';
import { localUrl, PortInUse } from '../server/listen.js';
import { openConfigured, type Target } from '../target/target.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { withTarget } from './with-target.js';

const MARKS = { ok: '✓', doubtful: '!', faulty: '✗', misconfigured: '✗', unreachable: '✗' };

export default function doctor(options: {
  config?: string;
  provider?: string[];
}): Promise<ExitStatus> {
  let takenPort: number | undefined;
  const openAnyway = (config: Config) =>
    openConfigured(config).catch((error: unknown) => {
      if (!(error instanceof PortInUse)) throw error;
      const { network } = config;
      takenPort = network.port;
      const publicUrl = network.publicUrl ?? localUrl(network);
      return openConfigured({ ...config, network: { ...network, port: 0, publicUrl } });
    });
  return withTarget(options, (target) => examine(target, options.provider, takenPort), openAnyway);
}

async function examine(
  { sandbox, url }: Target,
  names: string[] | undefined,
  takenPort: number | undefined,
): Promise<ExitStatus> {
  const providers = selectProviders(sandbox, names);
  console.log(
    takenPort === undefined
      ? `✓ The config is valid, and the simulators can listen on ${url}.`
      : `✓ The config is valid.\n! Port ${takenPort} is in use, so the wallet's own calls go to what has it. If that is \`wagersim serve\`, play with \`run --server\`.`,
  );
  const players = await playerSource(sandbox, providers);
  const said = new Set<string>();
  const sayOnce = (line: string) => {
    if (!said.has(line)) console.log(printable(line));
    said.add(line);
  };

  let healthy = true;
  for (const provider of providers) {
    const { state, message, hooksFailed } = await checkConnection(sandbox, players, provider, true);
    healthy &&= state === 'ok' || state === 'doubtful';
    if (!hooksFailed) {
      sayOnce(
        `✓ Scenarios will play as ${players.hasHooks ? 'fresh players, from the test hooks' : 'existing players'}.`,
      );
    }
    sayOnce(`${MARKS[state]} ${message}`);
    if (hooksFailed) break;
  }
  return healthy ? EXIT.nothingFailed : EXIT.noRun;
}
