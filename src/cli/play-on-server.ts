import { setTimeout as sleep } from 'node:timers/promises';
import { providers } from '../../simulators/index.js';
import { adminToken } from '../core/config/config.js';
import { InputError } from '../core/errors.js';
import { httpUrl } from '../core/input/fields.js';
import type { components } from '../generated/control.js';
import type { Provenance } from '../runner/provenance.js';
import type { RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { selectScenarios, type Selection } from '../runner/select-scenarios.js';
import { reportOfRun } from '../server/runs/report-of-run.js';
import { DEFAULT_SANDBOX } from '../server/sandboxes/sandbox-directory.js';
import { ControlClient } from './control-client.js';
import { parseFlag } from './parse-flag.js';
import { announce } from './with-target.js';

type Schemas = components['schemas'];

const POLL_MS = 100;

export interface ServerOptions {
  server: string;
  sandbox?: string;
  adminToken?: string;
}

/** What a run does in the same way, wherever it is played. */
export interface RunPlan {
  selection: Selection;
  settings: { seed: number; strict?: boolean; jobs?: number };
  waitForLaunchMs?: number;
  /** Begins to listen for Ctrl-C. */
  interruption: () => AbortSignal;
  onTarget: (provenance: Partial<Provenance>) => void;
  onWaiting: (providerTitle: string, publicUrl: string) => void;
  onSelected: (count: number) => void;
  onResult: (result: ScenarioResult) => void;
}

/** Selects and reads the scenarios here, and has a running service play them. */
export async function playOnServer(options: ServerOptions, plan: RunPlan): Promise<RunReport> {
  const token = options.adminToken ?? (process.env.WAGERSIM_ADMIN_TOKEN || undefined);
  const client = new ControlClient(
    parseFlag('--server', httpUrl, options.server),
    parseFlag('The admin token', adminToken.optional(), token),
  );
  const sandboxPath = `/sandboxes/${encodeURIComponent(options.sandbox ?? DEFAULT_SANDBOX)}`;
  const sandbox = await client.call<Schemas['Sandbox']>('GET', sandboxPath);
  const configured = providers.filter(({ name }) =>
    sandbox.providers.some((one) => one.name === name),
  );
  const scenarios = selectScenarios({ providers: configured, host: { providers } }, plan.selection);
  plan.onSelected(scenarios.length);
  const files = new Map(scenarios.flatMap(({ text }) => (text.shipped ? [] : [[text.file, text]])));

  const signal = plan.interruption();
  let run = await client.call<Schemas['Run']>('POST', `${sandboxPath}/runs`, {
    ...plan.settings,
    scenarios: scenarios.map(({ id }) => id),
    files: [...files.values()],
    providers: plan.selection.providers,
    waitForLaunchMs: plan.waitForLaunchMs,
  } satisfies Schemas['NewRun']);

  const provenance = { version: run.version, target: run.target };
  announce(provenance);
  plan.onTarget(provenance);

  const runPath = `${sandboxPath}/runs/${run.id}`;
  const results = new Map<string, ScenarioResult>();
  let after = 0;
  while (run.state === 'playing' || run.state === 'stopping') {
    await sleep(POLL_MS);
    const { waitingFor } = run;
    run = await (signal.aborted && run.state === 'playing'
      ? client.patiently<Schemas['Run']>('POST', `${runPath}/stop`)
      : client.patiently<Schemas['Run']>('GET', runPath));
    if (run.waitingFor !== undefined && run.waitingFor !== waitingFor) {
      plan.onWaiting(run.waitingFor, sandbox.publicUrl);
    }

    for (let more = true; more;) {
      const page = await client.patiently<{
        items: (ScenarioResult & { cursor: number })[];
        more: boolean;
      }>('GET', `${runPath}/results?after=${after}`);
      for (const { cursor, ...result } of page.items) {
        after = cursor;
        results.set(result.id, result);
        if (!signal.aborted) plan.onResult(result);
      }
      more = page.more;
    }
  }
  const { error } = run;
  // A run has a duration if it came to its end, though a step may have been unplayable.
  if (error !== undefined && run.durationMs === undefined) throw new InputError(error);
  return reportOfRun(run, [...results.values()]);
}
