import { providers } from '../../simulators/index.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { exampleSettings } from '../../src/core/config/example-settings.js';
import { namedProviders } from '../../src/core/provider/named-providers.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { startService } from '../../src/server/start-service.js';

// A busy test machine must not make a correct wallet late.
const PATIENT_MS = 30_000;

const demoPlayers = [
  { id: 'p_1', currency: 'EUR' },
  { id: 'p_2', currency: 'EUR' },
  { id: 'p_jpy', currency: 'JPY' },
  { id: 'p_kwd', currency: 'KWD' },
  { id: 'p_btc', currency: 'BTC' },
];

export interface Setup {
  /** The providers to configure. */
  providers: string[];
  defect?: string | string[];
  variation?: string;
  /** With `false`, scenarios play as the wallet's demo players. */
  hooks?: boolean;
  /** More config. A provider's section is merged into the usual one. */
  config?: Record<string, unknown>;
  /** A wallet of the test's own, in place of the reference wallet. */
  walletOrigin?: string;
}

export function configFor(setup: Setup, walletOrigin: string) {
  const { hooks, ...sections } = exampleSettings(
    namedProviders(providers, setup.providers),
    walletOrigin,
  );
  const config = {
    ...(setup.hooks === false ? { players: demoPlayers } : { hooks }),
    ...setup.config,
  };
  for (const [name, section] of Object.entries(sections)) {
    const token = name === 'ucrm' && { adapterToken: 'adapter_token_example' };
    config[name] = { ...(section as object), deadlineMs: PATIENT_MS, ...token, ...config[name] };
  }
  return config;
}

/** The simulators and a wallet, in this process, on free ports. */
export async function startRig(setup: Setup) {
  const settingsFor = (origin: string) => parseSettings(providers, configFor(setup, origin));
  const service = await startService({ host: '127.0.0.1', port: 0 });
  const { defect, variation } = setup;
  const wallet =
    setup.walletOrigin === undefined
      ? await startReferenceWallet(settingsFor('http://127.0.0.1:1'), service.url, {
          port: 0,
          defect,
          variation,
        })
      : { url: setup.walletOrigin, close: () => Promise.resolve() };
  const sandbox = await service.sandboxes.add('default', settingsFor(wallet.url));
  return {
    url: service.url,
    walletUrl: wallet.url,
    sandbox,
    /** Plays shipped scenarios; of those that need a restart, only the ones named. */
    playSuite: (selectors: string[] = []) =>
      runSuite(
        sandbox,
        selectScenarios(sandbox, { selectors }).filter(
          ({ id, tags }) => selectors.includes(id) || !tags.includes('restart'),
        ),
        { seed: 1 },
      ),
    /** Plays one scenario that is given as text. */
    async play(text: string) {
      const preferred = [...new Set([...sandbox.providers, ...providers])];
      const report = await runSuite(
        sandbox,
        parseScenario({ file: 'test.yaml', text }, preferred),
        { seed: 1 },
      );
      return report.scenarios[0]!;
    },
    async close() {
      await wallet.close();
      await service.close();
    },
  };
}

export async function withRig<Result>(
  setup: Setup,
  use: (rig: Awaited<ReturnType<typeof startRig>>) => Promise<Result>,
) {
  const rig = await startRig(setup);
  try {
    return await use(rig);
  } finally {
    await rig.close();
  }
}

export function playSuite(setup: Setup, selectors: string[] = []) {
  return withRig(setup, (rig) => rig.playSuite(selectors));
}

/** Each finding as "scenario: rule: message", which makes a failed assertion readable. */
export function findingsOf(report) {
  return report.scenarios.flatMap(({ id, findings }) =>
    findings.map(({ rule, message }) => `${id}: ${rule}: ${message}`),
  );
}

export function rulesBroken(report): string[] {
  return [
    ...new Set<string>(
      report.scenarios.flatMap(({ findings }) => findings.map(({ rule }) => rule)),
    ),
  ].sort();
}

export function skippedIn(report): string[] {
  return report.scenarios.filter(({ status }) => status === 'skipped').map(({ id }) => id);
}
