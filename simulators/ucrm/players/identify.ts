import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../../src/core/index.js';
import type { ApiSchemas } from '../specs.js';
import { identities, identityKeys, players, type Identity } from '../state.js';
import { normalPhone } from './check-identification.js';

type Match = ApiSchemas['IdentityMatch'];

const MOST_ANONYMOUS_IDS = 100;

/** Finds or creates the person, and merges in what is told. Gives the ids if it could be several. */
export async function identify(
  tx: Transaction,
  sent: ApiSchemas['Identification'],
): Promise<Match | { candidateIds: string[] }> {
  const { external_id: externalId, anonymous_id: anonymousId, traits = {} } = sent;
  const keys = keysOf({ externalId, traits });
  const candidates = await findCandidates(tx, keys, externalId);
  const externalIds = new Set(candidates.flatMap(({ found }) => found.externalId ?? []));
  if (externalIds.size > 1) return { candidateIds: candidates.map(({ found }) => found.id) };

  const owner = anonymousId === undefined ? undefined : await find(tx, `anonymous ${anonymousId}`);
  // A device that a known person has used does not make the next person the same.
  const visitor = owner && (keysOf(owner).length === 0 || keys.length === 0) ? owner : undefined;
  const [oldest, ...others] = candidates
    .map(({ found }) => found)
    .sort((left, right) => left.createdAt.localeCompare(right.createdAt));
  const before = oldest ?? visitor ?? newIdentity(new Date(tx.nowMs).toISOString());

  if (visitor && visitor.id !== before.id) await tx.records.delete(identities, visitor.id);
  for (const other of others) {
    await tx.records.put(identities, other.id, { ...other, status: 'conflict' });
  }
  const anonymousIds = new Set([...before.anonymousIds, ...(anonymousId ? [anonymousId] : [])]);
  const custom = traits.custom && { custom: { ...before.traits.custom, ...traits.custom } };
  const merged: Identity = {
    ...before,
    externalId: before.externalId ?? [...externalIds][0] ?? externalId,
    anonymousIds: [...anonymousIds].slice(-MOST_ANONYMOUS_IDS),
    traits: { ...before.traits, ...traits, ...custom },
  };
  await tx.records.put(identities, merged.id, merged);

  // An address that the person has replaced no longer finds them.
  for (const { key } of keysOf(before)) await tx.records.delete(identityKeys, key);
  for (const { key } of keysOf(merged)) await tx.records.put(identityKeys, key, merged.id);
  if (anonymousId) await tx.records.put(identityKeys, `anonymous ${anonymousId}`, merged.id);

  const matchedBy = candidates[0]?.by ?? (visitor ? 'promoted_anonymous' : 'created');
  return {
    player_id: merged.id,
    matched_by: matchedBy,
    is_new: matchedBy === 'created',
    merged_anonymous_ids: merged.anonymousIds,
  };
}

export function identityOf(tx: Transaction, externalId: string): Promise<Identity | undefined> {
  return find(tx, `external_id ${externalId}`);
}

/** What a person can be found by, the strongest first. */
function keysOf({ externalId, traits }: Pick<Identity, 'externalId' | 'traits'>) {
  const { email, phone, telegram_id, wallet } = traits;
  const values = [
    ['external_id', externalId],
    ['email', email?.toLowerCase()],
    ['phone', phone && normalPhone(phone)],
    ['telegram_id', telegram_id],
    ['wallet', wallet && JSON.stringify([wallet.network, wallet.address])],
  ] as const;
  return values.flatMap(([by, value]) => (value ? [{ by, key: `${by} ${value}` }] : []));
}

async function findCandidates(
  tx: Transaction,
  keys: ReturnType<typeof keysOf>,
  externalId: string | undefined,
) {
  const candidates: { by: Match['matched_by']; found: Identity }[] = [];
  for (const { by, key } of keys) {
    let found = await find(tx, key);
    if (!found && by === 'external_id') found = await adoptFromEvents(tx, externalId ?? '');
    const id = found?.id;
    if (found && !candidates.some((one) => one.found.id === id)) candidates.push({ by, found });
  }
  return candidates;
}

/** An event creates a player too, who gets an identity when one is first asked for. */
async function adoptFromEvents(tx: Transaction, externalId: string) {
  const player = await tx.records.get(players, externalId);
  if (!player) return undefined;
  const anonymousIds = player.anonymousId === undefined ? [] : [player.anonymousId];
  const identity = { ...newIdentity(player.firstSeenAt), externalId, anonymousIds };
  await tx.records.put(identities, identity.id, identity);
  await tx.records.put(identityKeys, `external_id ${externalId}`, identity.id);
  return identity;
}

async function find({ records }: Transaction, key: string): Promise<Identity | undefined> {
  const id = await records.get(identityKeys, key);
  return id === undefined ? undefined : records.get(identities, id);
}

function newIdentity(createdAt: string): Identity {
  return { id: randomUUID(), createdAt, status: 'active', anonymousIds: [], traits: {} };
}
