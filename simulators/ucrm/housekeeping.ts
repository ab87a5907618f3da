import { randomUUID } from 'node:crypto';
import {
  isGatewayPage,
  send,
  timeoutMsOf,
  type Diagnosis,
  type Exchange,
  type Forgery,
  type Play,
} from '../../src/core/index.js';
import { diagnoseAbsence } from '../common/diagnose.js';
import { cancelCall, statusCall } from './build-calls.js';
import type { UcrmCall } from './call.js';
import { channel } from './channel.js';
import { signedRequest } from './encode-call.js';
import { findRecipe, refusedQueries } from './find-recipe.js';
import { bonusIdOf, hasEnded, isOpen } from './life-cycle.js';
import { grants, holds, journeys, openGrants, type Grant } from './state.js';
import { POLITE_PAUSE_MS, waitForWallet } from './wait-for.js';

function sendAside({ scope }: Play, call: UcrmCall) {
  return send(scope, channel, call, { housekeeping: true });
}

export async function ping(play: Play, thorough = false): Promise<Diagnosis> {
  const { id, currency } = play.player;
  const query = { label: 'the status query', player: { id, currency }, bonusId: randomUUID() };
  const { exchange } = await sendAside(play, { action: 'status', ...query });
  const status = exchange.response?.status ?? 0;
  const answered = `a signed query for an unknown bonus gave HTTP ${status}`;
  const { sandbox } = play.scope;
  const refused = await findRecipe(sandbox, exchange, (request) =>
    sandbox.host.http.send(request, timeoutMsOf(sandbox, channel)),
  );
  refusedQueries.set(sandbox, refused);
  if (status === 404) {
    const doubt = thorough ? await doubtRoute(play, exchange) : undefined;
    return (
      doubt ?? { state: 'ok', message: `${answered} in ${Math.round(exchange.durationMs)} ms` }
    );
  }
  if (refused) {
    const { cause } = refused;
    return { state: 'faulty', message: `${answered}, not 404. ${cause.advice}`, cause };
  }
  // A gateway's page may also tell of a crash on the unknown bonus, which is a bug for the rules.
  const telling =
    exchange.response && isGatewayPage(exchange.response) ? await forgeQuery(play) : exchange;
  return diagnoseAbsence(telling) ?? { state: 'faulty', message: `${answered}, not 404` };
}

function probe({ scope: { sandbox } }: Play, path: string, body: string, forgery?: Forgery) {
  const request = signedRequest(sandbox, path, body, forgery);
  return sandbox.host.http.send(request, timeoutMsOf(sandbox, channel));
}

function forgeQuery(play: Play): Promise<Exchange> {
  return probe(play, randomUUID(), '', { kind: 'bad-signature', how: 'wrong', times: 1 });
}

/**
 * An unknown bonus may get any 404, even the page of a missing route. But an adapter that is there
 * mostly has another answer for a wrong signature, or else for an empty grant, and neither moves money.
 */
async function doubtRoute(play: Play, query: Exchange): Promise<Diagnosis | undefined> {
  if ((await forgeQuery(play)).response?.status !== 404) return undefined;
  if ((await probe(play, 'grant', '{}')).response?.status !== 404) return undefined;
  return {
    state: 'doubtful',
    message: `${query.request.url} gave HTTP 404, as an unknown bonus should, but so did a forged query and an empty grant. Is \`walletUrl\` right?`,
  };
}

/** The player's grants in this scope. */
export async function grantsOf({ scope, player }: Play): Promise<Grant[]> {
  const listing = { group: player.id, newestFirst: true, limit: 1000 };
  const all = await scope.transact((tx) => tx.records.list(grants, listing));
  return all.filter(({ scopeId }) => scopeId === scope.id);
}

export function mayBeOpen({ status, witness }: Grant): boolean {
  return status !== 'rejected' && !hasEnded(witness.shown?.status);
}

/** A bonus that is left on an existing account would take the bets of every later scenario. */
export async function cleanUp(play: Play): Promise<void> {
  const { scope, player } = play;
  const left = await grantsOf(play);
  await scope.transact(async (tx) => {
    await tx.records.delete(journeys, player.id);
    await tx.records.delete(holds, player.id);
    for (const { id } of left) await tx.records.delete(openGrants, id);
  });
  if (scope.accountOf(player.id, player.currency).seesBonus) return;

  for (const grant of left) {
    const bonusId = bonusIdOf(grant);
    if (bonusId === undefined || !mayBeOpen(grant) || scope.halted) continue;
    const call = cancelCall(grant, bonusId, 'test_finished');
    const { reply } = await sendAside(play, {
      ...call,
      known: { ...call.known, mayHaveEnded: true },
    });
    if (reply.outcome !== 'accepted') continue;
    const isOver = async () => {
      const { state } = (await sendAside(play, statusCall(grant, bonusId))).reply;
      return !isOpen(state?.status);
    };
    await waitForWallet(scope, {
      look: isOver,
      topics: ['the end of a bonus that is left'],
      longestPauseMs: POLITE_PAUSE_MS,
    });
  }
}
