import { SkipScenario } from '../core/errors.js';
import { NO_CONNECTION } from '../core/http/exchange.js';
import type { JournalEntry } from '../core/journal/journal-entry.js';
import { freePlay } from '../core/provider/play.js';
import type { Diagnosis, Provider } from '../core/provider/provider.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import { HookFailure } from './players/hooks-client.js';
import type { PlayerSource } from './players/enrolled-player.js';

/** Its message names the provider, unless the cause is one that all of them share. */
interface Connection extends Diagnosis {
  /** The test hooks gave no player. */
  hooksFailed?: boolean;
}

/** Gets a player and makes a harmless call, which no rule is held against. */
export async function checkConnection(
  sandbox: Sandbox,
  source: PlayerSource,
  provider: Provider,
  thorough = false,
): Promise<Connection> {
  const scope = await sandbox.openScope();
  let outcome: Diagnosis | HookFailure;
  try {
    outcome = await provider.ping(
      freePlay(scope, await source.pingPlayer(scope, provider)),
      thorough,
    );
  } catch (error) {
    if (error instanceof HookFailure) outcome = error;
    else if (error instanceof SkipScenario) {
      outcome = { state: 'misconfigured', message: error.message };
    } else throw error;
  }

  const inbound = (await scope.close()).filter(({ direction }) => direction === 'inbound');
  const connection =
    outcome instanceof HookFailure
      ? ofHook(sandbox, provider, outcome, inbound)
      : ofPing(sandbox, provider, outcome);
  const message = connection.message.replace(/(?<![.?])$/, '.');
  const { cause } = connection;
  return {
    ...connection,
    cause: cause && { ...cause, advice: sandbox.redactor.text(cause.advice) },
    message: sandbox.redactor.text(message),
  };
}

function ofPing(
  sandbox: Sandbox,
  { title, settings }: Provider,
  { state, message, cause }: Diagnosis,
): Connection {
  if (state !== 'unreachable') return { state, cause, message: `${title}: ${message}` };
  const { walletUrl } = settings.of(sandbox);
  const place = message.startsWith(NO_CONNECTION)
    ? new URL(walletUrl).origin
    : `${title}: ${walletUrl}`;
  return { state, message: `${place} cannot be reached: ${message}. Is the wallet running?` };
}

function ofHook(
  { host }: Sandbox,
  { title }: Provider,
  { message, unserved }: HookFailure,
  inbound: JournalEntry[],
): Connection {
  const state = unserved?.silent ? 'unreachable' : 'misconfigured';
  if (!unserved?.path.endsWith('/launch')) {
    const advice = unserved?.silent ? 'Is the wallet running?' : (unserved?.advice ?? '');
    return { state, message: `${message} ${advice}`.trimEnd(), hooksFailed: true };
  }
  // A launch hook that fails has often had its own call refused, or has made it elsewhere.
  const refusal = inbound.flatMap(({ findings }) => findings).find(({ level }) => level === 'must');
  const hint = refusal
    ? `The wallet's own call was refused: ${refusal.message}`
    : `Does the wallet call ${title} at ${host.publicUrl}? The config's \`port\` has to be the one that it calls.`;
  return { state, message: `${title}: ${message} ${hint}` };
}
