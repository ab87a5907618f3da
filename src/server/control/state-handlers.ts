import type { Delivery } from '../../core/delivery/enqueue.js';
import { suggest } from '../../core/input/suggest.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { storageKey } from '../../core/store/storage-key.js';
import type { Timer } from '../../core/store/timers.js';
import { HttpError } from '../http-error.js';
import type { Handlers, Schemas } from './control-call.js';
import { readPage } from './read-page.js';

export const stateHandlers: Handlers<
  'listCollections' | 'listRecords' | 'listDeliveries' | 'cancelDelivery'
> = {
  async listCollections({ sandbox }) {
    const counts = await sandbox.database.read<{ collection: string; count: number }>(
      'SELECT collection, COUNT(*) AS count FROM records WHERE sandbox = ? GROUP BY collection',
      [sandbox.id],
    );
    return {
      items: collectionsOf(sandbox).map(({ name, provider }) => ({
        name,
        provider,
        count: counts.find(({ collection }) => collection === name)?.count ?? 0,
      })),
    };
  },

  async listRecords({ sandbox, params: { collection }, query }) {
    const known = collectionsOf(sandbox).map(({ name }) => name);
    if (!known.includes(collection)) {
      throw new HttpError(
        404,
        `There is no collection ${collection}. ${suggest(collection, known)}`,
      );
    }
    const { rows, more } = await readPage<{
      seq: number;
      id: string;
      written_at: number;
      body: string;
    }>(
      sandbox.database,
      'SELECT seq, id, written_at, body FROM records',
      {
        'sandbox = ?': sandbox.id,
        'collection = ?': collection,
        'id = ?': query.id && storageKey(query.id),
        'group_id = ?': query.group && storageKey(query.group),
      },
      query,
    );
    const items = rows.map(({ seq, id, written_at, body }) => ({
      cursor: seq,
      id,
      writtenAtMs: written_at,
      value: JSON.parse(body) as unknown,
    }));
    return { items, more };
  },

  async listDeliveries({ sandbox }) {
    const timers = await sandbox.root.transact((tx) => tx.timers.list());
    return { items: timers.map((timer) => describeTimer(sandbox, timer)) };
  },

  async cancelDelivery({ sandbox, params: { id } }) {
    const removed = await sandbox.root.transact(
      async ({ timers }) => (await timers.remove(id)) || timers.remove(`${id} `),
    );
    if (removed) return undefined;
    throw new HttpError(404, 'No such delivery is pending. It may have been made.');
  },
};

function collectionsOf({ providers }: Sandbox): { name: string; provider: string }[] {
  const all = providers.flatMap(({ name: provider, collections }) =>
    collections.map(({ name }) => ({ name, provider })),
  );
  // Providers may share one.
  return all.filter(({ name }, index) => all.findIndex((one) => one.name === name) === index);
}

function describeTimer(sandbox: Sandbox, timer: Timer): Schemas['Delivery'] {
  const { kind, dueAtMs, playerId } = timer;
  // A job's stored id may end in a space and its scope's id, which here is empty.
  const id = timer.id.trimEnd();
  const channel = sandbox.channels.get(kind);
  if (!channel) return { id, type: 'job', kind, label: kind, dueAtMs, playerId };
  const { id: deliveryId, call, tryNumber } = timer.payload as Delivery;
  const label = sandbox.redactor.text(channel.summarise(call).label);
  return { id, type: 'call', kind, label, dueAtMs, playerId, tryNumber, deliveryId };
}
