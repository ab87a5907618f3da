import type { Collection } from '../../src/core/index.js';
import type { RecentCalls } from '../common/rate-limit.js';
import type { BonusStatus, Shown } from './bonus-status.js';
import type { GrantCall } from './call.js';
import type { DepositMatch } from './settings.js';
import type { ApiSchemas } from './specs.js';

const DAY_MS = 86_400_000;

export type WebhookName = ApiSchemas['BonusEvent']['event'];

/** What was on the wire, whether or not a fault kept it from UCRM. Rules judge by this. */
export interface Witness {
  shown?: Shown;
  bonusId?: string;
  /** For each kind of webhook: how many distinct ones came, and whether one came again. */
  webhooks: Partial<Record<WebhookName, { count: number; retried: boolean }>>;
  cancelSent?: boolean;
}

export interface Grant {
  id: string;
  playerId: string;
  scopeId: string;
  createdAtMs: number;
  call: GrantCall;
  /** The first four are of a grant that UCRM has not recorded, and so answers 404 about. */
  status: 'requested' | 'rejected' | 'unavailable' | 'orphaned' | BonusStatus;
  platformBonusId?: string;
  /** Of the last grant or cancel call that failed for good. */
  error?: { code: 'PLATFORM_REJECTED' | 'PLATFORM_UNAVAILABLE'; platformCode?: string };
  /** In subunits. */
  totals: { progress: string; wagered: string; won: string };
  reason?: string;
  witness: Witness;
  /** UCRM is away for webhooks of this kind, from the first that comes. */
  outage?: { event: WebhookName; forMs: number; untilMs?: number };
}

export interface Drift {
  grantId: string;
  playerId: string;
  atMs: number;
  kind: 'replayed' | 'forced' | 'not-found' | 'orphaned';
  from: Grant['status'];
  to?: BonusStatus;
}

export interface SeenWebhook {
  /** Of a `bonus.wagered`. */
  betId?: string;
  eventId: string;
  event: WebhookName;
  grantId: string;
  /** It got past any fault, and was answered with 200. */
  received: boolean;
  /** In real time. `signedAt` is the first try's X-UCRM-Timestamp. */
  tries?: { signedAt?: string; firstAtMs: number; answeredAtMs: number };
}

/** What one of a scenario's webhooks said, kept for the audit at its end. */
export interface Report {
  grantId: string;
  event: WebhookName;
  ts?: string;
  bonusId?: string;
  data: ApiSchemas['BonusEventData'];
}

/** Amounts in the base currency are subunits, as digits. */
export interface Enrichment {
  amount_base?: string;
  payout_base?: string;
  base_currency?: string;
  fx_rate_locked?: string;
}

export type IngestedEvent = ApiSchemas['EventEnvelope'] &
  ApiSchemas['Receipt'] &
  Enrichment & { scopeId: string };

export interface CrmPlayer {
  externalId: string;
  anonymousId?: string;
  firstSeenAt: string;
  lastSeenAt: string;
  eventCount: number;
}

/** A person as `/players/identify` knows them. */
export interface Identity {
  id: string;
  externalId?: string;
  createdAt: string;
  /** `conflict` is a second record of one person, left for an admin to look at. */
  status: 'active' | 'conflict';
  anonymousIds: string[];
  traits: ApiSchemas['Traits'];
}

export interface Verification {
  playerId: string;
  status: ApiSchemas['KycStatus'];
  level: ApiSchemas['KycLevel'];
  /** From the webhook that set the status. */
  data?: ApiSchemas['KycWebhook']['data'];
}

/** A deposit match that waits for the player's next deposit. */
export type Journey = DepositMatch & { grantId: string };

export const grants: Collection<Grant> = {
  name: 'ucrm.grants',
  isLive: ({ status }) => ['requested', 'pending', 'active'].includes(status),
  groupOf: ({ playerId }) => playerId,
};

/** What reconciliation asks about, by grant id. */
export const openGrants: Collection<{ grantId: string; scopeId: string }> = {
  name: 'ucrm.open-grants',
  isLive: () => true,
  groupOf: ({ scopeId }) => scopeId,
};

/** Grant ids by platform bonus id, to trace a webhook that fails to name its grant. */
export const bonusOwners: Collection<string> = { name: 'ucrm.bonus-owners' };

/** By grant id and kind. */
export const drift: Collection<Drift> = { name: 'ucrm.drift', groupOf: ({ grantId }) => grantId };

/** By event id. A sandbox has one slug. */
export const webhooks: Collection<SeenWebhook> = {
  name: 'ucrm.webhooks',
  groupOf: ({ grantId }) => grantId,
  keepMs: 30 * DAY_MS,
};

/** The first event id under which each happening was reported. */
export const happenings: Collection<string> = { name: 'ucrm.happenings', keepMs: DAY_MS };

/** By happening. */
export const reports: Collection<Report> = {
  name: 'ucrm.reports',
  groupOf: ({ grantId }) => grantId,
  keepMs: DAY_MS,
};

export const events: Collection<IngestedEvent> = {
  name: 'ucrm.events',
  groupOf: (event) => event.external_id,
  keepMs: 7 * DAY_MS,
};

export const players: Collection<CrmPlayer> = { name: 'ucrm.players' };

export const identities: Collection<Identity> = { name: 'ucrm.identities' };

/** Identity ids, by each thing that a person can be found by. */
export const identityKeys: Collection<string> = { name: 'ucrm.identity-keys' };

/** By player id. */
export const verifications: Collection<Verification> = { name: 'ucrm.kyc' };

/** The name of each KYC webhook that was received, by event id. */
export const kycWebhooks: Collection<string> = { name: 'ucrm.kyc-webhooks', keepMs: 30 * DAY_MS };

/** By player id. */
export const journeys: Collection<Journey> = { name: 'ucrm.journeys', isLive: () => true };

/** By player id: the kinds of webhook that are kept back, and those that have been. */
export const holds: Collection<{ events: WebhookName[]; held: ApiSchemas['BonusEvent'][] }> = {
  name: 'ucrm.holds',
  isLive: () => true,
};

/** The first reply's body, by operation and key. */
export const idempotentReplies: Collection<unknown> = { name: 'ucrm.idempotency', keepMs: DAY_MS };

export const recentCalls: RecentCalls = { name: 'ucrm.recent-calls', keepMs: 60_000 };
