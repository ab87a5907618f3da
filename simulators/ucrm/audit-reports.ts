import {
  isBroken,
  subunitOf,
  type Check,
  type JournalEntry,
  type Play,
  type Scope,
} from '../../src/core/index.js';
import type { CallsTell } from './call.js';
import { grantsOf } from './housekeeping.js';
import { checkEnding, checkExpiredMoney } from './judging/check-ending.js';
import {
  checkEvents,
  moneyEventsAmong,
  PLAY_EVENTS,
  unreportedIn,
  type EventAudit,
} from './judging/check-events.js';
import { checkWageringDone } from './judging/check-figures.js';
import { checkAgainstBets, checkAgainstGrant } from './judging/check-reports.js';
import { checkSportsEvents, SPORTS_EVENTS } from './judging/check-sports-events.js';
import { checkTime } from './judging/check-times.js';
import { movementsOf } from './judging/played-money.js';
import { latestEvents, MOST_READ } from './latest-events.js';
import { learnedIn } from './learned.js';
import { rules } from './rules.js';
import { reports } from './state.js';
import { requiredWagering, worthOf } from './terms.js';
import { waitForWallet } from './wait-for.js';

const LONGEST_LAST_WAIT_MS = 1000;

export async function whatCallsTell({ scope }: Play): Promise<CallsTell> {
  const journal = await scope.transact((tx) => tx.journal.read());
  const calls = journal.filter(({ direction }) => direction !== 'inbound');
  const repeatRules = [
    rules.grantIdempotent,
    rules.reusedIdMovesNothing,
    rules.distinctGrantsApplied,
  ].map(({ id }) => id);
  const findings = calls.flatMap((entry) => entry.findings);
  if (findings.some(({ rule, detail }) => detail !== undefined || repeatRules.includes(rule))) {
    return 'nothing';
  }
  return calls.some((entry) => isOfSportsbook(scope, entry)) ? 'part' : 'all';
}

/** The wallet has moved other sums than it was asked to, so what should follow from them is unknown. */
export async function hasMoneyStrayed(play: Play): Promise<boolean> {
  const { scope, player } = play;
  if (scope === scope.sandbox.root || !scope.accountOf(player.id, player.currency).diverged) {
    return false;
  }
  return (await whatCallsTell(play)) === 'nothing';
}

/** The events that have come so far, with the player's calls. Gives nothing if those cannot be relied on. */
export async function gatherEvents(play: Play): Promise<EventAudit | undefined> {
  const { scope, player } = play;
  const movements = movementsOf(scope, player);
  const own = movements?.filter(({ isOwn }) => isOwn) ?? [];
  if (!movements || own.length === 0) return undefined;
  const hasPast = !scope.accountOf(player.id, player.currency).seesBonus;
  const limit = hasPast ? Math.min(MOST_READ, 50 + 4 * own.length) : MOST_READ;
  const latest = await latestEvents(play, limit);
  const told = moneyEventsAmong(latest.filter(({ scopeId }) => scopeId === scope.id));
  const sends = learnedIn(scope).playEvents;
  for (const { name } of told) if (PLAY_EVENTS.includes(name)) sends.add(name);
  return { events: told, movements, currency: player.currency, sends, hasPast };
}

/** There is nothing left to wait for: each round has been reported, or one has been reported wrongly. */
export function isReported(audit: EventAudit | undefined): boolean {
  return !audit || unreportedIn(audit).length === 0 || checkEvents(audit).some(isBroken);
}

/**
 * Holds what the wallet has told UCRM during a scenario against the grants and the money. Only a
 * scenario that is about UCRM waits a little for the last events.
 */
export async function auditReports(play: Play, isSubject: boolean): Promise<void> {
  const { scope, player } = play;
  let audit = await gatherEvents(play);
  if (isSubject && !isReported(audit) && !scope.halted) {
    const look = async () => isReported((audit = await gatherEvents(play)));
    const topics: [string] = ['the last events'];
    if (!learnedIn(scope).missed.has(topics[0])) {
      await waitForWallet(scope, { look, topics, withinMs: LONGEST_LAST_WAIT_MS });
    }
  }
  const ofEvents = audit ? checkEvents(audit) : [];
  const isSuspect = isSubject || ofEvents.some(isBroken);
  const tell = isSuspect ? await whatCallsTell(play) : 'all';
  const dated = audit?.events.filter(({ atMs }) => !audit?.hasPast || atMs > Date.now()) ?? [];
  const checks = [
    ...(tell === 'all' ? ofEvents : []),
    ...dated.slice(0, 1).flatMap(({ name, atMs }) => checkTime(name, atMs)),
    ...(tell === 'part' ? await checkSports(play) : []),
    ...(isSubject ? await checkBonuses(play, tell) : []),
  ];
  // Findings on one entry are taken for one fault, and these may be of several.
  const broken = checks.filter(isBroken);
  const distinct = new Map(
    broken.toReversed().map((one) => [`${one.rule.id} ${one.kind ?? ''}`, one]),
  );
  const notes = [
    checks.filter((one) => !isBroken(one)),
    ...[...distinct.values()].map((one) => [one]),
  ];
  for (const some of notes.filter(({ length }) => length > 0)) {
    await scope.note({
      provider: 'ucrm',
      label: 'the audit of the reports',
      playerId: player.id,
      checks: some,
    });
  }
}

async function checkSports(play: Play): Promise<Check[]> {
  const {
    scope,
    player: { id, currency },
  } = play;
  const journal = await scope.transact((tx) => tx.journal.read());
  const latest = await latestEvents(play);
  return checkSportsEvents(
    latest.filter(({ event, scopeId }) => scopeId === scope.id && SPORTS_EVENTS.includes(event)),
    {
      calls: journal.filter((entry) => isOfSportsbook(scope, entry)),
      currency,
      hasPast: !scope.accountOf(id, currency).seesBonus,
    },
  );
}

function isOfSportsbook({ sandbox }: Scope, { provider }: JournalEntry): boolean {
  return sandbox.providers.some(({ name, role }) => name === provider && role === 'sportsbook');
}

async function checkBonuses(play: Play, tell: CallsTell): Promise<Check[]> {
  const { scope, player } = play;
  const { currency } = player;
  const account = scope.accountOf(player.id, currency);
  const own = tell === 'all' ? movementsOf(scope, player)?.filter(({ isOwn }) => isOwn) : undefined;
  const granted = (await grantsOf(play)).filter(({ status }) => status !== 'rejected');
  const checks: Check[] = [];
  for (const grant of granted) {
    const { call, id: group, witness } = grant;
    const sent = await scope.transact((tx) =>
      tx.records.list(reports, { group, limit: MOST_READ }),
    );
    checks.push(
      ...sent.slice(0, 1).flatMap(({ event, ts = '' }) => checkTime(event, Date.parse(ts))),
    );
    if (tell === 'nothing') continue;
    const worth = worthOf(call) / subunitOf(currency);
    const required = requiredWagering(call.body.template);
    const wagering = { currency, mostStaked: account.mostStaked, movements: own, worth, required };
    checks.push(
      ...sent.flatMap((report) => checkAgainstGrant(grant, report)),
      ...checkAgainstBets(sent, wagering, granted.length > 1),
      ...(witness.shown?.status === 'completed' ? checkWageringDone(wagering) : []),
      ...(grant === granted[0] ? checkEnding(grant, account) : []),
      ...(own && granted.length === 1 ? checkExpiredMoney(grant, account, own) : []),
    );
  }
  return checks;
}
