import { setTimeout as sleep } from 'node:timers/promises';
import { SkipScenario } from '../../core/errors.js';
import { drain } from '../../core/sandbox/run-timers.js';
import type { StepOf } from '../scenario/scenario.js';
import { haltOf, type ScenarioContext } from '../scenario-context.js';

const MOST_ROUNDS = 30;
// The pauses between rounds grow to about ten seconds in all, since some commands are slow to act.
const PAUSE_GROWTH = 1.3;
// The auditor takes only so many calls together, and makes further ones wait for it.
const LONGEST_JOINT_AUDIT_MS = 30_000;

export const NEEDS_RESTART =
  'It needs a `restart` command in the config file, and a run that is not through --server.';

/** Restarts the wallet, and checks that the balances have survived. `playRound` plays `during`. */
export async function playRestart(
  context: ScenarioContext,
  { during, origin }: StepOf<'restart'>,
  playRound: () => Promise<void>,
): Promise<void> {
  const { scope, scenario, restarter } = context;
  if (!restarter) throw new SkipScenario(NEEDS_RESTART);
  const accounts = [...context.players.values()].map(({ account }) => account);
  const note = { provider: scenario.provider.name, origin };

  await playRound();
  if (haltOf(context)) return;
  await scope.note({ ...note, label: 'the restart of the wallet', checks: [] });
  const restarting = restarter.restart().finally(() => (scope.outage = undefined));
  const ended = restarting.then(
    () => undefined,
    () => scope.halt('skip', 'The wallet could not be restarted.'),
  );
  const outage = (scope.outage = { ended, hasCutCalls: false });

  const isStillUp = () => scope.outage !== undefined && !outage.hasCutCalls;
  const playOn = async () => {
    for (let round = 1; round < MOST_ROUNDS && isStillUp(); round++) {
      await playRound();
      await Promise.race([ended, sleep(PAUSE_GROWTH ** round, undefined, { ref: false })]);
    }
    await ended;
    await drain(scope);
  };
  if (during.length > 0) {
    // No balance can be read meanwhile, so these calls and their resends are audited as one burst.
    const playing = Promise.resolve().then(playOn);
    const auditable = ended.then(() =>
      Promise.race([
        Promise.allSettled([playing]),
        sleep(LONGEST_JOINT_AUDIT_MS, undefined, { ref: false }),
      ]),
    );
    const overlapAll = () => auditable.then(() => ({ record: () => Promise.resolve() }));
    await Promise.all(accounts.map((account) => account.audit(overlapAll)));
    await playing;
  }

  scope.walletStoppedAtMs = await restarting;
  if (scope.walletStoppedAtMs === undefined) {
    context.notices.add(
      'The wallet was never seen to stop. Does the `restart` command restart it?',
    );
  }
  if (haltOf(context)) return;
  const checks = (await Promise.all(accounts.map((account) => account.verify()))).flat();
  await scope.note({ ...note, label: 'the audit after the restart', checks });
}
