import { InputError, SkipScenario } from '../../core/errors.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Scope } from '../../core/sandbox/scope.js';
import { blockedOpenings, openRun } from '../open-run.js';
import { HookFailure } from '../players/hooks-client.js';
import { isGone, foundNoAnswer, WALLET_STOPPED } from '../wallet-absence.js';
import { auditPlayers } from './audit-players.js';
import { drive } from './drive.js';
import { Findings } from './findings.js';
import { judgeThresholds } from './judge-thresholds.js';
import type { LoadOptions } from './load-options.js';
import type { LoadReport } from './load-report.js';
import { Meter } from './meter.js';
import { planRounds } from './plan-rounds.js';
import { openLoadPlayers, playersWanted, type LoadPlayer } from './load-players.js';
import { SelfWatch } from './self-watch.js';
import { verdictOf } from './verdict.js';
import { Wire } from './wire.js';

const UPKEEP_MS = 1000;

type Played = Awaited<ReturnType<typeof play>>;

/** Keeps the providers' traffic going at the sandbox's wallet, then audits every player's money. */
export async function runLoad(
  sandbox: Sandbox,
  selected: Provider[],
  options: LoadOptions,
): Promise<LoadReport> {
  const startedAt = new Date().toISOString();
  const runContext = await openRun(sandbox, selected, options);
  const { players: source, hints, setUpError } = runContext;
  if (setUpError !== undefined) throw new InputError(setUpError);
  const findings = new Findings(sandbox);
  const blocked = blockedOpenings(runContext);
  for (const { provider, result } of blocked) {
    findings.addJournal(result.journal);
    findings.notice(`${provider.title} was left out, as its opening round cannot be played.`);
  }
  const providers = selected.filter((one) => !blocked.some(({ provider }) => provider === one));
  const scope = await sandbox.openScope();
  const needs = { scope, providers, players: playersWanted(sandbox, providers, options.players) };
  const cannotStart = (why = 'There is nobody to play as.') =>
    new InputError(sandbox.redactor.text(`Cannot start the load. ${why}`));
  let played = providers.length === 0 ? nothingPlayed() : undefined;
  try {
    if (!played) {
      await source.withPlayers(needs, async (players) => {
        if (scope.halted) return;
        const loadPlayers = await openLoadPlayers(scope, providers, [...players.values()]);
        const left = providersLeftOut(providers, loadPlayers, sandbox);
        if (loadPlayers.length === 0) throw cannotStart(left[0]);
        for (const reason of left) findings.notice(reason);
        played = await play(scope, loadPlayers, findings, options);
      });
    }
  } catch (error) {
    throw error instanceof SkipScenario || error instanceof HookFailure
      ? cannotStart(error.message)
      : error;
  } finally {
    findings.addJournal(await scope.close());
  }
  if (!played) throw cannotStart([scope.halted?.reason, ...hints].join(' ').trim() || undefined);

  const { movedMoney, cutShort, ...figures } = played;
  const found = findings.list();
  const stopped = cutShort || (found.some(foundNoAnswer) && (await isGone(sandbox, providers)));
  const ending = cutShort ? `${WALLET_STOPPED} The load was cut short.` : WALLET_STOPPED;
  const report = {
    seed: options.seed,
    startedAt,
    interrupted: options.signal?.aborted ?? false,
    pace: options.pace,
    ...figures,
    thresholds: judgeThresholds(options.thresholds, figures),
    problems: findings.problems(),
    findings: found,
    notices: [
      ...findings.notices(),
      ...source.notices(),
      ...(found.length > 0 ? hints : []),
      ...(stopped ? [ending] : []),
    ],
  };
  return { ...verdictOf(report, { strict: options.strict ?? false, movedMoney }), ...report };
}

function nothingPlayed(): Played {
  const generator = new SelfWatch().stop();
  return {
    providers: [],
    ...new Meter(1).figures(),
    generator,
    cutShort: false,
    audit: [],
    movedMoney: false,
  };
}

function providersLeftOut(
  providers: Provider[],
  loadPlayers: LoadPlayer[],
  { settings }: Sandbox,
): string[] {
  const currency =
    loadPlayers[0]?.currency ?? settings.currency ?? settings.players[0]?.currency ?? '';
  return providers
    .filter(
      (one) =>
        !loadPlayers.some(({ workloads }) => workloads.some(({ provider }) => provider === one)),
    )
    .map(({ title, traffic }) => `${title} has no player. ${traffic.whyNot?.(currency) ?? ''}`);
}

async function play(
  scope: Scope,
  loadPlayers: LoadPlayer[],
  findings: Findings,
  options: LoadOptions,
) {
  const nextRound = planRounds(loadPlayers, scope.sandbox.settings, options.seed);
  const meter = new Meter(options.durationMs);
  const watch = new SelfWatch();
  const wire = new Wire(scope, meter, watch, findings);
  // The wallet's own calls are journaled as ever, and would pile up.
  const emptyJournal = () =>
    scope.transact(async (tx) => {
      findings.addJournal(await tx.journal.read());
      await tx.journal.clear();
    });
  const upkeep = setInterval(() => {
    const { calls, errors, startMs } = meter;
    options.onProgress?.({ elapsedMs: performance.now() - startMs, calls, errors });
    // What a failed try leaves is read by the next one, or when the scope closes.
    emptyJournal().catch(() => undefined);
  }, UPKEEP_MS);

  let generator;
  try {
    await drive(nextRound, wire, options);
  } finally {
    clearInterval(upkeep);
    generator = watch.stop();
  }
  const figures = meter.figures();
  const hadFaults = Object.keys(figures.faults).length > 0;
  return {
    providers: [
      ...new Set(
        loadPlayers.flatMap(({ workloads }) => workloads.map(({ provider }) => provider.name)),
      ),
    ],
    ...figures,
    generator,
    cutShort: wire.isDead,
    audit: await auditPlayers(scope, loadPlayers, findings, hadFaults),
    movedMoney: loadPlayers.some(({ ledger }) => ledger.applied + ledger.unresolved > 0),
  };
}
