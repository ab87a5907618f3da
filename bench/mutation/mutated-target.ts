import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { openReference, type Target } from '../../src/target/target.js';
import type { WalletProcessReply } from '../../src/target/wallet-process.js';
import { type Mutant, WALLET_BUNDLE } from './mutants.js';

// A busy machine must not make a wallet late.
const DEADLINE_MS = 20_000;

export interface MutatedTarget {
  sandbox: Target['sandbox'];
  /** The switches of the mutants that the wallet has executed since this was last called. */
  takeCoverage: () => Promise<string[]>;
}

/**
 * Runs the wallet in a process of its own, since a mutant may loop or crash. With no mutant it is the
 * correct wallet. `signal` kills it.
 */
export async function withMutatedTarget<Result>(
  mutant: Mutant | undefined,
  signal: AbortSignal | undefined,
  use: (target: MutatedTarget) => Promise<Result>,
): Promise<Result> {
  const child = fork(WALLET_BUNDLE, {
    execArgv: [],
    env: { ...process.env, __STRYKER_ACTIVE_MUTANT__: mutant?.switchId },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  const kill = () => child.kill('SIGKILL');
  signal?.addEventListener('abort', kill);
  const ask = async <Reply>(message: Parameters<ChildProcess['send']>[0]) => {
    child.send(message, () => undefined);
    const [reply] = (await Promise.race([once(child, 'message'), exited.then(() => [])])) as [
      Reply?,
    ];
    if (reply === undefined) throw new Error('its process ended.');
    return reply;
  };

  let target: Target | undefined;
  try {
    target = await openReference({ host: '127.0.0.1' }, async (options) => {
      const reply = await ask<WalletProcessReply>(options);
      if ('problem' in reply) throw new Error(reply.problem);
      // With no address, the calls would go to the example config's.
      if (!/^http:\/\/127\.0\.0\.1:\d+$/.test(reply.url)) throw new Error('it gave no address.');
      return { url: reply.url, close: () => Promise.resolve() };
    });
    const { sandbox } = target;
    for (const section of Object.values(sandbox.settings.providers)) {
      Object.assign(section, { deadlineMs: DEADLINE_MS });
    }
    return await use({ sandbox, takeCoverage: () => ask<string[]>('coverage') });
  } finally {
    kill();
    await exited;
    await target?.close();
  }
}
