import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../core/errors.js';
import type { HttpRequest } from '../../core/http/exchange.js';
import type { Provider } from '../../core/provider/provider.js';
import { realNowMs } from '../../core/real-now.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';

const POLL_MS = 25;
const LONGEST_LOOK_MS = 5000;
// A command may only ask a supervisor for the restart, and end before it begins.
const LONGEST_WAIT_FOR_STOP_MS = 3000;

/** A way to restart the wallet. */
export interface Restart {
  run(): Promise<void>;
  /** How long the wallet may then take to answer. */
  timeoutMs: number;
}

/** Restarts the wallet for one run's scenarios. */
export class Restarter {
  /** After a restart that failed, the wallet's state is anybody's guess. */
  hasFailed = false;
  /** The providers for which a restart has been seen to lose something. */
  readonly forgetful = new Set<Provider>();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly way: Restart,
  ) {}

  /** Resolves when the wallet answers as it did before, with the time at which it was seen to stop. */
  async restart(): Promise<number | undefined> {
    try {
      const usual = await this.look();
      const isUp = async () =>
        (await this.look()).every((status, index) => status === (usual[index] ?? status));
      let stopByMs = Infinity;
      const stopping = until(
        async () => !(await isUp()),
        () => stopByMs,
      ).then((hasStopped) => (hasStopped ? realNowMs() : undefined));
      await this.way.run().then(
        () => (stopByMs = Date.now() + LONGEST_WAIT_FOR_STOP_MS),
        (error: unknown) => {
          stopByMs = 0;
          throw error;
        },
      );
      const stoppedAtMs = await stopping;
      const { timeoutMs } = this.way;
      const backByMs = Date.now() + timeoutMs;
      if (await until(isUp, () => backByMs)) return stoppedAtMs;
      throw new InputError(
        `The wallet did not answer again within ${timeoutMs} ms of the \`restart\` command. Check that the command starts it, or raise \`restartTimeoutMs\`.`,
      );
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  /** The statuses of requests that move no money. The hooks' one needs the wallet's database too. */
  private async look(): Promise<(number | undefined)[]> {
    const { settings, host } = this.sandbox;
    const { hooks, providers, unknownPlayerId = '0' } = settings;
    const get = (url: string, headers = {}): HttpRequest => ({
      method: 'GET',
      url,
      headers,
      body: '',
    });
    const requests = Object.values(providers).map(({ walletUrl }) => get(walletUrl));
    if (hooks) {
      const url = `${hooks.url.replace(/\/$/, '')}/players/${encodeURIComponent(unknownPlayerId)}`;
      requests.push(get(url, hooks.token ? { Authorization: `Bearer ${hooks.token}` } : {}));
    }
    const exchanges = await Promise.all(
      requests.map((one) => host.http.send(one, LONGEST_LOOK_MS)),
    );
    return exchanges.map(({ response }) => response?.status);
  }
}

async function until(holds: () => Promise<boolean>, deadlineMs: () => number): Promise<boolean> {
  while (!(await holds())) {
    if (Date.now() >= deadlineMs()) return false;
    await sleep(POLL_MS);
  }
  return true;
}
