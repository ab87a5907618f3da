import { providers } from '../../simulators/index.js';
import { LOOPBACK } from '../../src/core/config/config.js';
import { exampleSettings } from '../../src/core/config/example-settings.js';
import { InputError } from '../../src/core/errors.js';
import { HttpClient } from '../../src/core/http/http-client.js';
import { Redactor } from '../../src/core/journal/redactor.js';
import type { Provider } from '../../src/core/provider/provider.js';
import { parseSettings, type SandboxSettings } from '../../src/core/sandbox/settings.js';
import { listen, stopListening } from '../../src/server/listen.js';
import { DEFAULT_SANDBOX } from '../../src/server/sandboxes/sandbox-directory.js';
import { startService } from '../../src/server/start-service.js';
import { apiContracts, type PactFile } from '../index.js';
import { readPact, type Pact, type Placing } from './read-pact.js';
import type { StateMap } from './state-map.js';
import { REPLY_TIMEOUT_MS, type Venue, type Verdict } from './trial.js';
import { verifyPlans } from './verify-plans.js';

// Cancelling a bet takes a wallet that gives BetMakers a token, and agrees to the refund.
const AGREEMENT = { success: true, access_token: 'token', expires_in: 60, token_type: 'bearer' };

interface Options {
  among: Provider[];
  configured?: SandboxSettings['providers'];
  stateMap?: StateMap;
  signal?: AbortSignal;
}

/** Verifies pacts with the providers' APIs, each interaction against simulators of its own. */
export async function verifyConsumers(
  files: PactFile[],
  { among, configured = {}, stateMap, signal }: Options,
): Promise<Verdict[]> {
  const plans = files.map((file) =>
    readPact(
      file,
      ({ request }, _index, pact) => place(file.file, pact, request.path, among),
      stateMap,
    ),
  );
  const wallet = await listen({ host: LOOPBACK, port: 0 });
  wallet.app.use((_request, response) => {
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(AGREEMENT));
  });
  const settings = parseSettings(providers, exampleSettings(providers, wallet.url));
  for (const [name, example] of Object.entries(settings.providers)) {
    settings.providers[name] = { ...example, ...configured[name], walletUrl: wallet.url };
  }
  const secrets = providers.flatMap(({ name, settings: section }) =>
    section.secrets(settings.providers[name] as { walletUrl: string }),
  );
  try {
    const open = () => openSimulators(settings);
    return await verifyPlans({ plans, open, redactor: new Redactor(secrets), signal });
  } finally {
    await stopListening(wallet.server, 0);
  }
}

async function openSimulators(settings: SandboxSettings): Promise<Venue> {
  const service = await startService({ host: LOOPBACK, port: 0 });
  const { root: scope } = await service.sandboxes.add(DEFAULT_SANDBOX, settings);
  const http = new HttpClient(new Map([[service.url, {}]]));
  return {
    scope,
    put: (request) => http.send({ ...request, url: service.url + request.url }, REPLY_TIMEOUT_MS),
    close: () => http.close().then(() => service.close()),
  };
}

/** Finds the provider by the request's path or, failing that, by the name that the pact gives it. */
function place(file: string, pact: Pact, path: string, among: Provider[]): Placing {
  const isIn = (title: string, { name }: Provider) =>
    title
      .toLowerCase()
      .replace(/[^a-z]/g, '')
      .includes(name);
  if (pact.provider.name === 'wallet' && providers.some((one) => one.name === pact.consumer.name)) {
    throw new InputError(
      `${file} is a pact with the wallet. Verify those with \`wagersim pact verify\`, naming no file.`,
    );
  }
  const routesOf = ({ api }: Provider) => [...api.spec.operations.values()].map((one) => one.path);
  const byPath = providers.find(
    (one) => path.startsWith(one.api.basePath) || routesOf(one).includes(path),
  );
  const named =
    among.length === 1 ? among[0] : providers.find((one) => isIn(pact.provider.name, one));
  const provider = byPath ?? named;
  const contract = apiContracts.find(({ name }) => name === provider?.name);
  if (!provider || !contract) {
    throw new InputError(
      `${file}: no provider has the path ${path}, or the name "${pact.provider.name}". Name one with --provider.`,
    );
  }
  return {
    contract,
    known: contract.states,
    basePath: byPath ? undefined : contract.basePath,
    skip: among.includes(provider) ? undefined : `It is with ${provider.title}.`,
  };
}
