import {
  amountOf,
  enqueue,
  ROOT_SCOPE,
  subunitOf,
  type Transaction,
} from '../../../src/core/index.js';
import { grantBody, matchOf, USUAL_LIFE_MS, uuidFrom } from '../build-calls.js';
import { channel } from '../channel.js';
import { settings } from '../settings.js';
import type { ApiSchemas } from '../specs.js';
import { grants, journeys, type Journey } from '../state.js';
import { fromSubunits } from '../subunits.js';

/** Small enough that the largest percentage of it can still be sent. */
const LARGEST_DEPOSIT_SUBUNITS = 1e14;

/** Grants a deposit match, if the player is on a journey or the config puts everyone on one. */
export async function matchDeposit(
  tx: Transaction,
  playerId: string,
  { amount: subunits, currency, transaction_id }: ApiSchemas['DepositEvent']['properties'],
): Promise<void> {
  const journey = await takeJourney(tx, playerId, transaction_id);
  if (!journey || subunits > LARGEST_DEPOSIT_SUBUNITS) return;
  const { grantId, percent, multiplier, basis } = journey;
  const largestCap = fromSubunits(Number.MAX_SAFE_INTEGER, currency);
  const cap = journey.cap === undefined ? undefined : amountOf(journey.cap);
  const deposit = fromSubunits(subunits, currency);
  const match = matchOf(currency, deposit, percent, (cap ?? 0n) > largestCap ? undefined : cap);
  if (match.amount < subunitOf(currency) || (await tx.records.get(grants, grantId))) return;

  const player = { id: playerId, currency };
  const offer = {
    type: 'deposit_match',
    multiplier,
    basis,
    expiresInMs: USUAL_LIFE_MS,
    ...match,
  } as const;
  const body = grantBody(tx, grantId, player, offer, { kind: 'journey', ref: uuidFrom(grantId) });
  await enqueue(tx, channel, { action: 'grant', label: 'the deposit match', player, body });
}

async function takeJourney(
  tx: Transaction,
  playerId: string,
  paymentId: string,
): Promise<Journey | undefined> {
  const own = await tx.records.get(journeys, playerId);
  if (own) {
    await tx.records.delete(journeys, playerId);
    return own;
  }
  const { depositMatch, adapterSlug } = settings.of(tx.sandbox);
  if (!depositMatch || tx.scopeId !== ROOT_SCOPE) return undefined;
  // A deposit that is reported twice gives one grant id, and so one bonus.
  return { ...depositMatch, grantId: uuidFrom(JSON.stringify([adapterSlug, playerId, paymentId])) };
}
