import { randomUUID } from 'node:crypto';
import type { LoadChannel, Play, Round, TrackedCall, Traffic } from '../../src/core/index.js';
import { grantBody, USUAL_LIFE_MS } from './build-calls.js';
import { isDuplicate, type GrantCall, type UcrmCall, type UcrmReply } from './call.js';
import { channel } from './channel.js';
import { rules } from './rules.js';
import { toSubunits } from './subunits.js';

const loadChannel: LoadChannel<UcrmCall, UcrmReply> = {
  // Under load a 429 is an answer to be counted, and is not waited out.
  channel: { ...channel, transmit: undefined },
  applied(reply) {
    if (reply.outcome === 'accepted' || isDuplicate(reply)) return 'yes';
    return reply.outcome === 'refused' ? 'no' : 'maybe';
  },
  outcomeOf: (reply, { action }) =>
    isDuplicate(reply) || (action === 'status' && reply.httpStatus === 404)
      ? 'accepted'
      : reply.outcome,
};

interface Bonus {
  call: GrantCall;
  granted: UcrmReply['granted'];
}

/**
 * A campaign and its reconciliation: one grant for each player, then status queries. What a second
 * bonus or a bet does to the first is the operator's policy, so neither could be audited.
 */
export const traffic: Traffic = {
  playsApart: true,
  addUpRule: rules.parallelCallsAddUp,
  open(play) {
    const { id, currency } = play.player;
    // A bonus would stay on an existing account, and only the hooks show its money.
    let isDue = play.scope.accountOf(id, currency).seesBonus;
    let bonus: Bonus | undefined;
    return Promise.resolve(async (round) => {
      if (isDue) {
        isDue = false;
        bonus = await grant(play, round);
      } else if (bonus && round.drawsDuplicate()) await repeat(bonus, round);
      else await query({ id, currency }, bonus, round);
    });
  },
};

async function grant({ scope, player }: Play, round: Round): Promise<Bonus | undefined> {
  const { id, currency } = player;
  const amount = round.stake * 10n;
  const config = { amount: toSubunits(amount, currency), currency };
  const offer = { amount, config, multiplier: 30, expiresInMs: USUAL_LIFE_MS };
  // It is recorded, as the wallet's webhooks will name it.
  const call = await scope.transact(async (tx) => {
    const body = grantBody(
      tx,
      randomUUID(),
      player,
      { ...offer, type: 'no_deposit', basis: 'bonus' },
      { kind: 'campaign', ref: randomUUID() },
    );
    const made: GrantCall = { action: 'grant', label: 'a grant', player: { id, currency }, body };
    await channel.open?.(tx, made);
    return made;
  });
  const tracked = round.track(loadChannel, call, rules.duplicateGrantRefused);
  await tracked.insist(({ retriable }) => !retriable);
  const reply = tracked.replies.find(({ granted }) => granted) ?? tracked.replies.at(-1);
  await scope.transact((tx) => channel.conclude(tx, call, reply, Infinity));

  judge(tracked, round, 'a grant');
  const granted = reply?.granted;
  const isCertain = tracked.applied !== 'yes' || (granted && granted.status !== 'pending');
  round.book(amount, isCertain ? tracked.applied : 'maybe');
  return tracked.applied === 'yes' ? { call, granted } : undefined;
}

async function repeat({ call }: Bonus, round: Round): Promise<void> {
  const tracked = round.track(loadChannel, { ...call, label: 'a repeat of a grant' });
  await tracked.insist(({ retriable }) => !retriable);
  const reply = tracked.replies.at(-1);
  if (reply && reply.outcome !== 'failed' && !isDuplicate(reply)) {
    tracked.blame(rules.duplicateGrantRefused, `${answerOf(reply)}, not with 409 DUPLICATE_GRANT`);
  }
}

async function query(
  player: GrantCall['player'],
  bonus: Bonus | undefined,
  round: Round,
): Promise<void> {
  const granted = bonus?.granted;
  // Until it is credited, a bonus may be described in any way.
  const isKnown = granted !== undefined && granted.status !== 'pending';
  const bonusId = isKnown ? granted.platform_bonus_id : randomUUID();
  const label = isKnown ? 'a status query' : 'a status query for an unknown bonus';
  const tracked = round.track(loadChannel, { action: 'status', label, player, bonusId });
  await tracked.insist(({ retriable }) => !retriable);
  const reply = tracked.replies.at(-1);
  if (!reply || reply.outcome === 'failed') judge(tracked, round, label);
  else if (isKnown ? reply.outcome === 'refused' : reply.httpStatus !== 404) {
    tracked.blame(isKnown ? rules.statusAnswered : rules.unknownBonusNotFound, answerOf(reply));
  }
}

function judge(tracked: TrackedCall<UcrmReply>, round: Round, label: string): void {
  const reply = tracked.replies.at(-1);
  if (!reply || tracked.applied === 'yes') return;
  if ((reply.httpStatus ?? 0) >= 500) tracked.blame(rules.noServerError, answerOf(reply));
  else if (reply.outcome !== 'refused') return;
  else if (reply.code === 'TEMPLATE_NOT_SUPPORTED') round.notice(`${label} ${answerOf(reply)}`);
  else tracked.blame(rules.grantAccepted, answerOf(reply));
}

function answerOf({ httpStatus = 0, code = '' }: UcrmReply): string {
  return `was answered with HTTP ${httpStatus} ${code}`.trimEnd();
}
