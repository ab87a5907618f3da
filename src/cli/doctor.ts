import type { Config } from '../core/config/config.js';
import { printable } from '../report/printable.js';
import { problemText } from '../report/problem-lines.js';
import { checkConnection } from '../runner/check-connection.js';
import { createRunContext } from '../runner/open-run.js';
import { playOpeningRound } from '../runner/opening-round.js';
import { findProblems } from '../runner/problems/find-problems.js';
import { selectProviders } from '../runner/select-scenarios.js';
import { localUrl, PortInUse } from '../server/listen.js';
import { openConfigured, type Target } from '../target/target.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { withTarget } from './with-target.js';

const MARKS = {
  ok: '✓',
  doubtful: '!',
  faulty: '✗',
  refused: '✗',
  misconfigured: '✗',
  unreachable: '✗',
};
const OPENING_MARKS = { passed: '✓', warned: '!', skipped: '!', failed: '✗' };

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
  const runContext = await createRunContext(sandbox, providers, { seed: 1 });
  const { players } = runContext;
  const said = new Set<string>();
  const sayOnce = (line: string) => {
    if (!said.has(line)) console.log(printable(line));
    said.add(line);
  };

  const results = [];
  let healthy = true;
  for (const provider of providers) {
    const { state, message, cause, hooksFailed } = await checkConnection(
      sandbox,
      players,
      provider,
      true,
    );
    healthy &&= state === 'ok' || state === 'doubtful';
    if (!hooksFailed) {
      sayOnce(
        `✓ Scenarios will play as ${players.hasHooks ? 'fresh players, from the test hooks' : 'existing players'}.`,
      );
    }
    sayOnce(`${MARKS[state]} ${message}`);
    if (hooksFailed) break;
    if (state === 'unreachable' || state === 'misconfigured') continue;
    const { result } = (await playOpeningRound(runContext, provider, cause)) ?? {};
    if (!result) continue;
    healthy &&= result.status !== 'failed';
    results.push(result);
    const note =
      result.status === 'skipped' ? `was skipped. ${result.reason ?? ''}` : `${result.status}.`;
    sayOnce(`${OPENING_MARKS[result.status]} ${provider.title}: the opening round ${note}`);
  }
  const problems = findProblems(results);
  for (const [index, problem] of problems.entries()) {
    console.log(`\n${problemText(problem, index + 1)}`);
  }
  for (const notice of players.notices()) sayOnce(`! ${notice}`);
  return healthy ? EXIT.nothingFailed : EXIT.noRun;
}
