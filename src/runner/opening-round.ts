import type { JournalEntry } from '../core/journal/journal-entry.js';
import type { Diagnosis, Provider } from '../core/provider/provider.js';
import { playScenario } from './play-scenario.js';
import type { Played, RunContext } from './run-context.js';
import { openingRounds } from './players/player-cashier.js';
import { findProblems } from './problems/find-problems.js';
import { resultOf } from './scenario-result.js';
import { shippedNamed } from './scenario/find-scenarios.js';
import { byPreference } from './select-scenarios.js';

export interface Opening extends Played {
  provider: Provider;
  /** The title of the one problem that keeps the provider from being played at all. */
  blockedBy?: string;
}

/** Plays a provider's plainest round. `cause` is what its ping has found out about a refusal. */
export async function playOpeningRound(
  runContext: RunContext,
  provider: Provider,
  cause: Diagnosis['cause'],
): Promise<Opening | undefined> {
  const [scenario] = shippedNamed(
    `${provider.name}/opening-round`,
    byPreference(runContext.sandbox, [provider]),
  );
  if (!scenario) return undefined;
  const rounds = runContext.learned.about(openingRounds).set(provider, 'tried');
  let played = await playScenario(runContext, scenario);
  // A wallet that fails now and then is worth testing.
  if (obstacleIn(played) && played.halt?.cause !== 'silence') {
    const again = await playScenario(runContext, scenario);
    if (!obstacleIn(again)) return { ...played, provider };
    played = again;
  }
  const obstacle = obstacleIn(played);
  if (!played.halt) rounds.set(provider, 'played');
  if (!obstacle) return { ...played, provider };

  rounds.set(provider, 'blocked');
  // Whatever else is wrong will show once this is mended.
  const findings = obstacle.findings
    .filter(({ level }) => level === 'must')
    .slice(-1)
    .map((finding) => ({ ...finding, ...cause }));
  const { journal: whole, durationMs, reason } = played.result;
  const journal = [
    ...whole.slice(0, whole.indexOf(obstacle)).map((entry) => ({ ...entry, findings: [] })),
    { ...obstacle, findings },
  ];
  const result = resultOf(scenario, { journal, durationMs, reason });
  return { ...played, provider, result, blockedBy: findProblems([result])[0]?.title };
}

/** The first call that the wallet was wrong to turn down, and never took; or what ended the round. */
function obstacleIn({ result: { journal }, halt }: Played): JournalEntry | undefined {
  if (halt?.cause === 'skip') return undefined;
  const failed = journal.filter(({ findings }) => findings.some(({ level }) => level === 'must'));
  const isNeverTaken = ({ direction, deliveryId, housekeeping }: JournalEntry) =>
    direction === 'outbound' &&
    !housekeeping &&
    !journal.some((entry) => entry.deliveryId === deliveryId && entry.outcome === 'accepted');
  return (
    failed.find(isNeverTaken) ??
    (halt && (failed.find(({ outcome }) => outcome !== 'accepted') ?? failed.at(-1)))
  );
}
