import { amountOf, freePlay, type Scope } from '../../../src/core/index.js';
import { findPlayerToken } from '../auth/player-token.js';
import type { BetMakersCall } from '../call.js';
import { CashierClient, type BetMakersChannel } from '../cashier/calls.js';
import { isOutsideLimits } from '../cashier/stake-limit.js';
import { calls } from '../state.js';
import { explainFailure, type Explanation, type Failed } from './explain-failure.js';
import { PLAIN_AMOUNT } from './play-trial.js';

/** Finds out, by calls that leave the balance as it was, why a call is about to be blamed. */
export async function inquire(
  channel: BetMakersChannel,
  scope: Scope,
  failed: Failed,
): Promise<Explanation> {
  const { call, reply } = failed;
  const play = freePlay(scope, { ...call.player, token: await tokenOf(scope, call) });
  const client = new CashierClient(channel, play, 'is a trial');
  if (call.spoilt === 'wrong-player') return { ignoresBets: await takesUnknownBet(client, call) };

  const explanation = await explainFailure(client, failed);
  const isRefusedStake =
    call.placement && reply.verdict === 'refused' && amountOf(call.amount) > 0n;
  if (explanation.culprit || !isRefusedStake) return explanation;
  return { ...explanation, mayBeLimited: await isOutsideLimits(channel, play, call) };
}

async function tokenOf(scope: Scope, { placement, betId }: BetMakersCall): Promise<string> {
  const made = placement
    ? []
    : await scope.transact((tx) => tx.records.list(calls, { group: betId }));
  const placed = placement ?? made.find(({ call }) => call.placement)?.call.placement;
  return findPlayerToken(scope, placed?.tokenDigest ?? '');
}

/** A credit or a debit needs no bet, so a wallet that looks for none cannot check its owner. */
async function takesUnknownBet(
  client: CashierClient,
  { route, transactionType }: BetMakersCall,
): Promise<boolean> {
  if (route !== 'credit' && route !== 'debit') return false;
  const by = route === 'credit' ? PLAIN_AMOUNT : -PLAIN_AMOUNT;
  if (!(await client.shift(by, undefined, { transactionType }))) return false;
  await client.shift(-by);
  return true;
}
