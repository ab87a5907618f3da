import { SkipScenario } from '../core/errors.js';
import { freePlay } from '../core/provider/play.js';
import type { Diagnosis, Provider } from '../core/provider/provider.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import { HookFailure } from './players/hooks-client.js';
import type { PlayerSource } from './players/seated-player.js';

/** Gets a player and makes one harmless call, which no rule is held against. */
export async function checkConnection(
  sandbox: Sandbox,
  source: PlayerSource,
  provider: Provider,
): Promise<Diagnosis> {
  const scope = await sandbox.openScope();
  let diagnosis: Diagnosis;
  try {
    diagnosis = await provider.ping(freePlay(scope, await source.visitor(scope, provider)));
    if (diagnosis.state === 'unreachable') {
      diagnosis.message = `${provider.settings.of(sandbox).walletUrl} cannot be reached: ${diagnosis.message}`;
    }
  } catch (error) {
    if (!(error instanceof HookFailure || error instanceof SkipScenario)) throw error;
    const silent = error instanceof HookFailure && error.silent;
    diagnosis = { state: silent ? 'unreachable' : 'misconfigured', message: error.message };
  }

  // A launch hook that fails has often had its own call to the simulator refused.
  const inbound = (await scope.close()).filter(({ direction }) => direction === 'inbound');
  const cause = inbound.flatMap(({ findings }) => findings).find(({ level }) => level === 'must');
  const because =
    cause && diagnosis.state !== 'ok' ? ` The wallet's own call was refused: ${cause.message}` : '';
  return {
    ...diagnosis,
    message: sandbox.redactor.text(diagnosis.message.replace(/(?<![.?])$/, '.') + because),
  };
}
