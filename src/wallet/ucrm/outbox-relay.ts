import { setMaxListeners } from 'node:events';
import type { Sql } from '../database/database.js';
import { logFailure } from '../log-failure.js';
import { startBackgroundTask, type BackgroundTask } from '../start-background-task.js';
import {
  claimMessages,
  packEvents,
  postponeMessage,
  removeMessage,
  type Message,
} from './outbox.js';
import type { UcrmSender } from './ucrm-sender.js';

const relayEveryMs = 100;
const packEveryMs = 200;
const maxInFlight = 64;
/** Twice the time that a try may take. */
const leaseMs = 10_000;
const warnEveryMs = 3_600_000;

/** Delivers the outbox, at least once. Any number of processes may do so side by side. */
export function startOutboxRelay(sql: Sql, sender: UcrmSender): BackgroundTask {
  const stopping = new AbortController();
  setMaxListeners(maxInFlight, stopping.signal);
  /** The last delivery of each bonus, which the next one waits for so that they go in order. */
  const lanes = new Map<string, Promise<void>>();
  let inFlight = 0;
  let warnedAtMs = -Infinity;

  function warnOfLoss() {
    if (Date.now() - warnedAtMs < warnEveryMs) return;
    warnedAtMs = Date.now();
    console.warn(
      'The wallet is giving up messages that UCRM does not take. Check its address and keys.',
    );
  }

  async function deliver(message: Message) {
    const isTaken = await sender.send(sender.address(message), stopping.signal);
    const delayMs = sender.retryDelaysMs[message.tries];
    if (isTaken) {
      await removeMessage(sql, message);
    } else if (stopping.signal.aborted) {
      await postponeMessage(sql, message, 0);
    } else if (delayMs === undefined) {
      await removeMessage(sql, message);
      warnOfLoss();
    } else {
      await postponeMessage(sql, { ...message, tries: message.tries + 1 }, delayMs);
    }
  }

  const relay = startBackgroundTask(relayEveryMs, async () => {
    for (const message of await claimMessages(sql, maxInFlight - inFlight, leaseMs)) {
      inFlight += 1;
      const delivery = Promise.resolve(lanes.get(message.lane))
        .then(() => deliver(message))
        .catch(logFailure)
        .finally(() => {
          if (inFlight === maxInFlight) relay.hurry();
          inFlight -= 1;
          if (lanes.get(message.lane) === delivery) lanes.delete(message.lane);
        });
      lanes.set(message.lane, delivery);
    }
  });

  const packer = startBackgroundTask(packEveryMs, async () => {
    if ((await packEvents(sql)) > 0) warnOfLoss();
  });

  return {
    hurry: relay.hurry,
    async stop() {
      await Promise.all([packer.stop(), relay.stop()]);
      stopping.abort();
      await Promise.all(lanes.values());
    },
  };
}
