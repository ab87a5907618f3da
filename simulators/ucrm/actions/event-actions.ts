import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  amountInput,
  check,
  defineAction,
  flag,
  formatAmount,
  InputError,
  integer,
  isBroken,
  oneOrMore,
  runDue,
  SkipScenario,
  text,
  type Play,
} from '../../../src/core/index.js';
import { recordMoneyCall } from '../../common/money-calls.js';
import { gatherEvents, isReported, whatCallsTell } from '../audit-reports.js';
import { ingest } from '../events/ingest.js';
import { checkEvents, PLAY_EVENTS, unreportedIn } from '../judging/check-events.js';
import { EVENTS_TOPIC } from '../judging/witness-events.js';
import { latestEvents, MOST_READ } from '../latest-events.js';
import { learnedIn } from '../learned.js';
import { identityOf } from '../players/identify.js';
import { rules } from '../rules.js';
import { depositMatchShape, settings } from '../settings.js';
import { journeys, players, verifications, type IngestedEvent } from '../state.js';
import { toSubunits } from '../subunits.js';
import { waitForWallet } from '../wait-for.js';
import { accountOf, inScenario, isQuiet, note, waitMsOf } from './common.js';
import { grantIdField } from './result-fields.js';

const depositMatch = defineAction({
  name: 'deposit-match',
  summary: "Have the player's next confirmed deposit lead to a bonus. Gives the id of that grant.",
  params: z.strictObject(depositMatchShape),
  result: grantIdField,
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
  params: z.strictObject({
    amount: amountInput,
    needsHook: flag.default(false).describe('With no hook, skip the scenario.'),
  }),
  result: { paid: "Whether the wallet's hook took the payment." },
  async run(given, play) {
    const { scope, player } = play;
    const { currency } = player;
    const amount = play.amount(given.amount);
    const properties = {
      amount: toSubunits(amount, currency),
      currency,
      transaction_id: randomUUID(),
    };
    const payment = { kind: 'deposit', id: properties.transaction_id, amount } as const;
    recordMoneyCall(scope, player, () => ({ ...payment, round: payment.id }), 'sent');
    const earlier = (await eventsOf(play, ['deposit_confirmed']))[0]?.ingestion_id;

    const paid = await payIn(play, formatAmount(amount, currency), properties.transaction_id);
    if (paid) {
      const hasCome = async () =>
        (await eventsOf(play, ['deposit_confirmed']))[0]?.ingestion_id !== earlier;
      const { seen } = await waitForWallet(scope, {
        look: hasCome,
        topics: topicsOf(play, ['deposit_confirmed']),
      });
      if (!seen) throw unseen(play, ['deposit_confirmed']);
    } else if (given.needsHook && inScenario(play)) {
      throw new SkipScenario('The wallet has no deposit hook.');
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
  result: {
    count: 'How many there are.',
    last: 'The newest.',
    events: 'All of them.',
    player: 'What UCRM knows of the player.',
    identity: 'The ids and traits by which it knows them.',
    kyc: 'Their identity verification.',
  },
  async run({ event: names, wait, optional }, play) {
    let found: IngestedEvent[] = [];
    const areThere = async () => (found = await eventsOf(play, names)).length >= wait;
    const { seen } = await waitForWallet(play.scope, {
      look: areThere,
      topics: topicsOf(play, names),
    });
    if (!seen && optional && inScenario(play)) throw unseen(play, names);
    const { id } = play.player;
    const known = await play.scope.transact(async (tx) => ({
      player: await tx.records.get(players, id),
      identity: await identityOf(tx, id),
      kyc: await tx.records.get(verifications, id),
    }));
    const shown = found.map(({ scopeId, ...event }) => event);
    return { count: shown.length, last: shown[0], events: shown, ...known };
  },
});

const awaitEvents = defineAction({
  name: 'await-events',
  summary:
    "In a scenario, wait until the player's finished rounds have been reported. Skips it if the wallet reports no play.",
  params: z.strictObject({
    resent: flag
      .default(false)
      .describe('Also wait a little for a request whose reply was lost to come again.'),
    needsRetries: flag
      .default(false)
      .describe(
        'Skip the scenario unless `retriesWithinMs` is set, and is within `webhookWaitMs`.',
      ),
  }),
  result: { seen: 'Whether they came.' },
  async run({ resent, needsRetries }, play) {
    const { scope } = play;
    if (!inScenario(play)) {
      throw new InputError('`await-events` works only in a scenario. Use `events`.');
    }
    const { retriesWithinMs = Infinity, webhookWaitMs } = settings.of(scope.sandbox);
    if (needsRetries && retriesWithinMs > webhookWaitMs) {
      throw new SkipScenario('It needs ucrm.retriesWithinMs, at no more than ucrm.webhookWaitMs.');
    }
    const look = async () => isReported(await gatherEvents(play));
    const { seen, waitedMs } = await waitForWallet(scope, { look, topics: [EVENTS_TOPIC] });
    const learned = learnedIn(scope);
    if (!seen && (learned.playEvents.size === 0 || learned.eventsRefused)) {
      throw unseen(play, PLAY_EVENTS);
    }

    const audit = await gatherEvents(play);
    if (audit && !scope.halted && (seen || (await whatCallsTell(play)) === 'all')) {
      const problem = `No event was seen within ${waitedMs} ms for ${unreportedIn(audit).join(' or ')}, in subunits of ${audit.currency}.`;
      await note(play, 'the wait for events', [check(rules.eventSent, seen, problem)]);
    }
    if (seen && resent) await waitForResend(play, Math.min(retriesWithinMs, webhookWaitMs));
    return { seen };
  },
});

export const eventActions = [deposit, depositMatch, readEvents, awaitEvents];

/** A wallet need not send an event again, so none is missed. */
async function waitForResend(play: Play, withinMs: number): Promise<void> {
  const { scope } = play;
  const look = async () => {
    const audit = await gatherEvents(play);
    return learnedIn(scope).replayedIn.has(scope.id) || !audit || checkEvents(audit).some(isBroken);
  };
  await waitForWallet(scope, { look, topics: ['a resent event'], withinMs });
}

function topicsOf({ scope }: Play, names: string[]): [string] {
  const isOfPlay = names.length > 0 && names.every((name) => PLAY_EVENTS.includes(name));
  return [isOfPlay || learnedIn(scope).eventsRefused ? EVENTS_TOPIC : `events ${names.join()}`];
}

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
  const { scope } = play;
  const all = await latestEvents(play);
  return all.filter(
    ({ event, scopeId }) =>
      (scopeId === scope.id || !inScenario(play)) && (names.length === 0 || names.includes(event)),
  );
}

function unseen(play: Play, names: string[]): SkipScenario {
  const what = `${names.join(' or ') || 'player'} event`;
  return new SkipScenario(
    learnedIn(play.scope).eventsRefused
      ? `UCRM has refused the wallet's events, so no ${what} was seen.`
      : `No ${what} was seen within ${waitMsOf(play)} ms.`,
  );
}
