import { printable } from '../report/printable.js';
import { checkConnection } from '../runner/check-connection.js';
import { playerSource } from '../runner/players/player-source.js';
import { selectProviders } from '../runner/select-scenarios.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { withTarget } from './with-target.js';

export default function doctor(options: {
  config?: string;
  provider?: string[];
}): Promise<ExitStatus> {
  return withTarget(options, async ({ sandbox, url }) => {
    const providers = selectProviders(sandbox, options.provider);
    console.log(`✓ The config is valid, and the simulators can listen on ${url}.`);
    const players = await playerSource(sandbox, providers);
    console.log(
      `✓ Scenarios will play as ${players.hasHooks ? 'fresh players, from the test hooks' : 'existing players'}.`,
    );

    let healthy = true;
    for (const provider of providers) {
      const { state, message } = await checkConnection(sandbox, players, provider);
      healthy &&= state === 'ok';
      console.log(printable(`${state === 'ok' ? '✓' : '✗'} ${provider.title}: ${message}`));
    }
    return healthy ? EXIT.nothingFailed : EXIT.noRun;
  });
}
