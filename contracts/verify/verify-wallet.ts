import { randomUUID } from 'node:crypto';
import { freshId } from '../../simulators/casino/call.js';
import { InputError, SkipScenario } from '../../src/core/errors.js';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import type { Provider } from '../../src/core/provider/provider.js';
import type { Sandbox } from '../../src/core/sandbox/sandbox.js';
import { openRun } from '../../src/runner/open-run.js';
import type { Contract } from '../contract.js';
import { ids } from '../examples.js';
import { walletContracts, walletPact } from '../index.js';
import { readPact, type Case } from './read-pact.js';
import { REPLY_TIMEOUT_MS, type Venue, type Verdict } from './trial.js';
import { verifyPlans } from './verify-plans.js';

/** Verifies the sandbox's wallet against these providers' pacts, with a fresh player each time. */
export async function verifyWallet(
  sandbox: Sandbox,
  providers: Provider[],
  signal?: AbortSignal,
): Promise<Verdict[]> {
  if (!sandbox.settings.hooks) {
    throw new InputError(
      'Provider states are set up through the test hooks. Add `hooks` to the config, or use `wagersim run`, which does without them.',
    );
  }
  const { players } = await openRun(sandbox, providers, { seed: 1 });
  let silent = false;

  async function put(request: HttpRequest) {
    const exchange = await sandbox.host.http.send(request, REPLY_TIMEOUT_MS);
    const { response, failure } = exchange;
    silent ||= failure?.kind === 'timeout';
    // No provider minds a reply's content type, and Pact does.
    const headers = { 'content-type': 'application/json' };
    return { ...exchange, response: response && { ...response, headers } };
  }

  async function open({ contract }: Case): Promise<Venue> {
    if (silent) throw new SkipScenario('The wallet has stopped answering.');
    const provider = providers.find(({ name }) => name === contract.name) as Provider;
    const scope = await sandbox.openScope();
    const player = await players.pingPlayer(scope, provider).catch(async (error: unknown) => {
      await scope.close();
      throw error;
    });
    const fresh: Venue['fresh'] = Object.values(ids).map((id) => [
      id,
      id.includes('-') ? randomUUID() : freshId(),
    ]);
    return { scope, put, player, fresh, close: () => scope.close() };
  }

  const plans = walletContracts
    .filter((contract) => providers.some(({ name }) => name === contract.name))
    .map((contract) => planOf(contract, sandbox));
  return verifyPlans({ plans, open, redactor: sandbox.redactor, signal });
}

function planOf(contract: Contract, { settings }: Sandbox) {
  return readPact(walletPact(contract), (_listed, index) => {
    const { given: known = [], rule = '' } = contract.interactions[index] ?? {};
    const level = settings.rules[rule] ?? 'must';
    const skip = level === 'must' ? undefined : `The config sets ${rule} to ${level}.`;
    return { contract, known, skip };
  });
}
