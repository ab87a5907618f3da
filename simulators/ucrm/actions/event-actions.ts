import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { SkipScenario } from '../../../src/core/errors.js';
import { amountInput } from '../../../src/core/input/amount-input.js';
import { flag, integer, oneOrMore, text } from '../../../src/core/input/fields.js';
import { formatAmount } from '../../../src/core/money/amount.js';
import { defineAction } from '../../../src/core/provider/action.js';
import type { Play } from '../../../src/core/provider/play.js';
import { runDue } from '../../../src/core/sandbox/run-timers.js';
import { ingest } from '../events/ingest.js';
import { depositMatchShape } from '../settings.js';
import { events, journeys, players, type IngestedEvent } from '../state.js';
import { toSubunits } from '../subunits.js';
import { waitFor } from '../wait-for.js';
import { accountOf, inScenario, isQuiet, waitMsOf } from './common.js';

const MOST_READ = 1000;

const depositMatch = defineAction({
  name: 'deposit-match',
  summary: "Have the player's next confirmed deposit lead to a bonus. Gives the id of that grant.",
  params: z.strictObject(depositMatchShape),
  async run(match, { scope, player }) {
    const grantId = randomUUID();
    await scope.transact((tx) => tx.records.put(journeys, player.id, { ...match, grantId }));
    return { id: grantId };
  },
});

const deposit = defineAction({
  name: 'deposit',
  summary:
    "Pay in through the wallet's deposit hook, and await its event. With no hook, only make the event.",
  params: z.strictObject({ amount: amountInput }),
  async run(given, play) {
    const { scope, player } = play;
    const { currency } = player;
    const amount = play.amount(given.amount);
    const properties = {
      amount: toSubunits(amount, currency),
      currency,
      transaction_id: randomUUID(),
    };
    const earlier = (await eventsOf(play, ['deposit_confirmed']))[0]?.ingestion_id;

    const paid = await payIn(play, formatAmount(amount, currency), properties.transaction_id);
    if (paid) {
      const isReported = async () =>
        (await eventsOf(play, ['deposit_confirmed']))[0]?.ingestion_id !== earlier;
      if (!(await waitFor(scope, waitMsOf(play), isReported))) {
        throw unseen(play, ['deposit_confirmed']);
      }
    } else {
      const timestamp = new Date().toISOString();
      await scope.transact((tx) =>
        ingest(tx, { event: 'deposit_confirmed', external_id: player.id, timestamp, properties }),
      );
    }
    await runDue(scope, player.id);
    return { paid };
  },
});

const readEvents = defineAction({
  name: 'events',
  summary: "Read the player's events, newest first, and what UCRM knows of the player.",
  params: z.strictObject({
    event: oneOrMore(text).default([]).describe('Only events with one of these names.'),
    wait: integer(0, MOST_READ).default(0).describe('First wait, in real time, for this many.'),
    optional: flag.default(false).describe('If they do not come, skip the scenario.'),
  }),
  async run({ event: names, wait, optional }, play) {
    let found: IngestedEvent[] = [];
    const areThere = async () => (found = await eventsOf(play, names)).length >= wait;
    if (!(await waitFor(play.scope, waitMsOf(play), areThere)) && optional && inScenario(play)) {
      throw unseen(play, names);
    }
    const player = await play.scope.transact((tx) => tx.records.get(players, play.player.id));
    const shown = found.map(({ scopeId, ...event }) => event);
    return { count: shown.length, last: shown[0], events: shown, player };
  },
});

export const eventActions = [deposit, depositMatch, readEvents];

/** A deposit is no call of a provider's, so the auditor steps over it. */
async function payIn(play: Play, amount: string, paymentId: string): Promise<boolean> {
  const { player } = play;
  if (!player.deposit) return false;
  const account = accountOf(play);
  const resumes = account.balances !== undefined && (await isQuiet(play));
  account.suspend();
  const paid = await player.deposit(amount, paymentId);
  if (resumes) await account.resume();
  return paid;
}

async function eventsOf(play: Play, names: string[]): Promise<IngestedEvent[]> {
  const { scope, player } = play;
  const listing = { group: player.id, newestFirst: true, limit: MOST_READ };
  const all = await scope.transact((tx) => tx.records.list(events, listing));
  return all.filter(
    ({ event, scopeId }) =>
      (scopeId === scope.id || !inScenario(play)) && (names.length === 0 || names.includes(event)),
  );
}

function unseen(play: Play, names: string[]): SkipScenario {
  return new SkipScenario(
    `No ${names.join(' or ') || 'player'} event was seen within ${waitMsOf(play)} ms.`,
  );
}
