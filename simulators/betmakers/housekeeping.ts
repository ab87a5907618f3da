import {
  formatAmount,
  isBroken,
  type Diagnosis,
  type Exchange,
  type Play,
} from '../../src/core/index.js';
import { diagnoseAbsence, missingRoute } from '../common/diagnose.js';
import { walletToken } from './auth/wallet-token.js';
import { whyNotInCents } from './call.js';
import { channel } from './channel.js';
import { CashierClient } from './cashier/calls.js';
import { SMALL_STAKE } from './cashier/measure.js';
import { describeReply } from './decode-reply.js';
import { settings } from './settings.js';
import { bets } from './state.js';

const MOST_SEARCHED = 500;

/** Releases the holds that a scenario has left on an existing player, as when it was cut short. */
export async function cleanUp(play: Play): Promise<void> {
  const { scope, player } = play;
  // A player that the hooks made is never used again.
  if (scope.accountOf(player.id, player.currency).seesBonus) return;
  const listing = { group: player.id, newestFirst: true, limit: MOST_SEARCHED };
  const recent = await scope.transact((tx) => tx.records.list(bets, listing));
  const client = new CashierClient(channel, play, 'was left pending');
  for (const bet of recent) {
    if (bet.scopeId !== scope.id || bet.status !== 'pending' || scope.halted) continue;
    await scope.transact((tx) => tx.records.put(bets, bet.id, { ...bet, status: 'rejected' }));
    await client.refund(bet);
  }
}

/** BetMakers has no call that only reads, so this reserves a little and refunds it. */
export async function ping(play: Play): Promise<Diagnosis> {
  const { scope, player } = play;
  const misfit = whyNotInCents(player.currency);
  if (misfit) return { state: 'faulty', message: misfit };
  const grant =
    settings.of(scope.sandbox).clientId === undefined ? undefined : await walletToken(scope);
  if (grant && grant.token === undefined) return diagnoseToken(grant.exchange, grant.problem);

  const client = new CashierClient(channel, play, 'tests the connection');
  const reserve = await client.reserve(SMALL_STAKE);
  const { failure, durationMs } = reserve.exchange;
  // Even with no reply, or behind a gateway's error, the stake may have been held.
  const mayHold = failure?.kind !== 'unreachable' && reserve.reply.verdict !== 'refused';
  const last = mayHold ? await client.refund(reserve.bet) : reserve;
  const absence = diagnoseAbsence(reserve.exchange);
  if (absence) return absence;
  const problem = [...reserve.checks, ...last.checks].find(isBroken)?.problem;
  const stake = formatAmount(SMALL_STAKE, player.currency);
  if (reserve.reply.verdict === 'accepted' && last.reply.verdict === 'accepted' && !problem) {
    return {
      state: 'ok',
      message: `a stake of ${stake} was reserved in ${Math.round(durationMs)} ms, and refunded`,
    };
  }
  if (reserve.reply.verdict === 'accepted') {
    const refusal = `the refund of a reserve of ${stake} ${describeReply(last.reply)}`;
    return { state: 'faulty', message: problem ?? refusal };
  }
  const advice = 'Do both sides have the same credentials, and has the player a token?';
  const message = problem ?? `a reserve of ${stake} ${describeReply(reserve.reply)}. ${advice}`;
  const isUnauthorised = [401, 403].includes(reserve.reply.status ?? 0);
  return { state: 'faulty', message, cause: isUnauthorised ? { advice } : undefined };
}

function diagnoseToken(exchange: Exchange, problem: string): Diagnosis {
  const status = exchange.response?.status ?? 0;
  if ([404, 405].includes(status)) return missingRoute(exchange);
  if ([400, 401, 403].includes(status)) {
    const hint = 'Are `clientId` and `clientSecret` those that the wallet expects, in JSON?';
    return { state: 'misconfigured', message: `${problem} ${hint}` };
  }
  return diagnoseAbsence(exchange) ?? { state: 'faulty', message: problem };
}
