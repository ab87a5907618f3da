import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { timeoutMsOf } from '../../core/delivery/channel.js';
import { send } from '../../core/delivery/send.js';
import { editCall } from '../../core/edits/edit-call.js';
import { editParams, editsIn } from '../../core/edits/edits.js';
import { InputError } from '../../core/errors.js';
import { parseInput } from '../../core/input/parse-input.js';
import { suggest } from '../../core/input/suggest.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { allRules } from '../../core/sandbox/settings.js';
import { readRecord } from '../../core/store/records.js';
import { HttpError } from '../http-error.js';
import { drops } from '../upkeep/drops.js';
import { refuseIfInScenario } from './action-handlers.js';
import type { Handlers } from './control-call.js';
import { lastEventId, streamEvents } from './event-stream.js';
import { entryAt, newestCursor, presentEntry, readJournal } from './read-journal.js';

const POLL_MS = 20;

export const journalHandlers: Handlers<
  'listJournal' | 'streamJournal' | 'getJournalEntry' | 'resendJournalEntry' | 'listFindings'
> = {
  async listJournal({ sandbox, query }) {
    checkFilters(sandbox, query);
    const { entries, more } = await readJournal(sandbox, query);
    return { items: entries.map(presentEntry), more, dropped: await droppedFrom(sandbox) };
  },

  async streamJournal(call) {
    const { service, sandbox, query } = call;
    checkFilters(sandbox, query);
    let after = lastEventId(call) ?? query.after ?? (await newestCursor(sandbox));
    let toldThrough = 0;
    return streamEvents(call, after, async (emit) => {
      if ((await service.sandboxes.find(sandbox.name)) !== sandbox) {
        emit('reset', {});
        return 'end';
      }
      const newest = await newestCursor(sandbox);
      if (newest <= after) return 'idle';
      const { entries, more } = await readJournal(sandbox, { ...query, after, before: newest + 1 });
      const dropped = await droppedFrom(sandbox);
      if ((dropped?.throughCursor ?? 0) > Math.max(after, toldThrough)) emit('dropped', dropped);
      toldThrough = dropped?.throughCursor ?? 0;
      for (const entry of entries) emit('entry', presentEntry(entry), entry.cursor);
      // What the filters passed over is not searched again.
      after = more ? (entries.at(-1)?.cursor ?? after) : newest;
      return more ? 'more' : 'idle';
    });
  },

  getJournalEntry: async ({ sandbox, params }) =>
    presentEntry(await entryAt(sandbox, params.cursor)),

  async resendJournalEntry({ sandbox, params, exactBody }) {
    const { resend, playerId } = await entryAt(sandbox, params.cursor);
    const channel = resend && sandbox.channels.get(resend.channel);
    if (!channel) {
      throw new HttpError(409, 'Only a call from a provider to the wallet can be resent.');
    }
    if (playerId !== undefined) await refuseIfInScenario(sandbox, playerId);
    const [after, deliveryId] = [await newestCursor(sandbox), randomUUID()];
    const edits = editsIn(parseInput(z.strictObject(editParams), exactBody));
    const call = editCall(sandbox.root, channel, resend.call, edits);
    await send(sandbox.root, channel, call, { deliveryId, tryNumber: 1 });
    // Calls for one player that overlap are journaled together, when the last of them ends.
    for (let waitedMs = 0; waitedMs < timeoutMsOf(sandbox, channel); waitedMs += POLL_MS) {
      const [entry] = (await readJournal(sandbox, { after, contains: deliveryId })).entries;
      if (entry) return presentEntry(entry);
      await sleep(POLL_MS);
    }
    throw new HttpError(
      504,
      `The call was sent. Look for the delivery ${deliveryId} in the journal.`,
    );
  },

  async listFindings({ sandbox, query }) {
    checkFilters(sandbox, query);
    const { entries, more } = await readJournal(sandbox, { ...query, hasFindings: true });
    const items = entries.flatMap(
      ({ findings, cursor, provider, label, startedAtMs, playerId, runId, scenario }) =>
        findings
          .filter(({ rule }) => rule === (query.rule ?? rule))
          .map((finding) => ({
            cursor,
            ...finding,
            provider,
            label,
            startedAtMs,
            playerId,
            runId,
            scenario,
          })),
    );
    return { items, more };
  },
};

/** A misspelt name would give an empty page, which reads as "nothing happened". */
function checkFilters({ host }: Sandbox, { provider, rule }: { provider?: string; rule?: string }) {
  const insist = (what: string, given: string, known: string[]) => {
    if (!known.includes(given)) {
      throw new InputError(`${given} is not a ${what}. ${suggest(given, known)}`);
    }
  };
  // The failures of test hooks, and the calls of `http` steps, are journaled under those names.
  if (provider) {
    insist('provider', provider, [...host.providers.map(({ name }) => name), 'hooks', 'operator']);
  }
  if (rule) {
    insist(
      'rule',
      rule,
      allRules(host.providers).map(({ id }) => id),
    );
  }
}

function droppedFrom(sandbox: Sandbox) {
  return readRecord(sandbox, drops, 'journal');
}
