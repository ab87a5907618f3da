import type { Transaction } from '../../src/core/index.js';
import { isDuplicate, type StatusCall, type UcrmCall, type UcrmReply } from './call.js';
import { applyEvent, hasEnded, isOpen, isRecorded, recordDrift, saveGrant } from './life-cycle.js';
import { takeTotals, witnessBonusId, witnessStatus } from './life-cycle.js';
import { planNightly } from './plan-nightly.js';
import { drift, grants, openGrants, type Grant } from './state.js';

export const RETRY_DELAYS_MS = [1000, 4000, 16_000];

/** What UCRM makes of one try of a call to the adapter. */
export async function conclude(
  tx: Transaction,
  call: UcrmCall,
  reply: UcrmReply = { outcome: 'failed', retriable: true },
  tryNumber: number,
): Promise<{ retryInMs: number } | undefined> {
  const retryInMs = RETRY_DELAYS_MS[tryNumber - 1];
  if (reply.retriable && retryInMs !== undefined) return { retryInMs };

  const grantId = call.action === 'status' ? call.grantId : call.body.grant_id;
  const grant = grantId === undefined ? undefined : await tx.records.get(grants, grantId);
  if (!grant || (call.action === 'cancel' && call.mismatch)) return undefined;
  if (call.action === 'grant') await concludeGrant(tx, grant, reply);
  else if (call.action === 'status') await concludeStatus(tx, grant, call, reply);
  // The status waits for `bonus.cancelled`, or for reconciliation.
  else grant.error = errorOf(reply);
  await saveGrant(tx, grant);
  return undefined;
}

export function errorOf({ outcome, code }: UcrmReply): Grant['error'] {
  if (outcome === 'accepted') return undefined;
  const kind = outcome === 'refused' ? 'PLATFORM_REJECTED' : 'PLATFORM_UNAVAILABLE';
  return { code: kind, platformCode: code };
}

async function concludeGrant(tx: Transaction, grant: Grant, reply: UcrmReply): Promise<void> {
  if (isRecorded(grant)) return;
  const from = grant.status;
  grant.error = errorOf(reply);
  if (reply.granted) {
    const status = reply.granted.status === 'pending' ? 'pending' : 'active';
    grant.status = status;
    grant.platformBonusId = reply.granted.platform_bonus_id;
    await witnessBonusId(tx, grant, grant.platformBonusId);
    witnessStatus(grant, { status, by: 'its grant reply' });
    await tx.records.put(openGrants, grant.id, { grantId: grant.id, scopeId: tx.scopeId });
    // Of copies that raced, a refusal may have been heard before the success.
    await tx.records.delete(drift, `${grant.id} orphaned`);
    await planNightly(tx);
  } else if (from === 'orphaned') {
    return;
  } else if (isDuplicate(reply) || grant.witness.bonusId !== undefined) {
    grant.status = 'orphaned';
    await recordDrift(tx, grant, { kind: 'orphaned', from });
  } else grant.status = reply.outcome === 'refused' ? 'rejected' : 'unavailable';
}

async function concludeStatus(
  tx: Transaction,
  grant: Grant,
  { known, reconciles }: StatusCall,
  { state, httpStatus }: UcrmReply,
): Promise<void> {
  const from = grant.status;
  // Until it is credited a bonus may show any status, so only `active` is taken as its word.
  if (state && (known?.shown?.status !== 'pending' || state.status === 'active')) {
    witnessStatus(grant, { status: state.status, by: 'a status reply' });
  }
  if (!reconciles || !isRecorded(grant)) return;
  if (httpStatus === 404) await recordDrift(tx, grant, { kind: 'not-found', from });
  // A webhook may have ended the grant while the query was under way, and it never reopens.
  if (!state || (hasEnded(from) && isOpen(state.status))) return;

  takeTotals(grant, state);
  const to = state.status;
  if (to === from || to === 'pending') return;
  const replayed = applyEvent(grant, to === 'active' ? 'bonus.credited' : `bonus.${to}`);
  // Completion rests on wagering that UCRM has not seen, so no replay can account for it.
  const kind = replayed && to !== 'completed' ? 'replayed' : 'forced';
  grant.status = to;
  await recordDrift(tx, grant, { kind, from, to });
}
